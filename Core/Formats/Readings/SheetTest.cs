using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>Reads one test of a sheet: its set-up, its stages, the roles of its columns, and the account of all that.</summary>
/// <param name="test">Its rows.</param>
/// <param name="scope">What the file states about it.</param>
/// <param name="given">What the options and the site file say.</param>
internal sealed class SheetTest(TestPart test, FigureScope scope, TestSetup given)
{
    private const double PistonRounding = 0.02;
    private const string UnitAdvice = " Or give it after a colon, as in --columns \"stress=A:kPa,settlement=B:mm\".";

    private static readonly Field[] SetUpFields =
        [ReadingFields.Plate, ReadingFields.Lever, ReadingFields.Origin, ReadingFields.Seed];

    private readonly RoleLog _roles = new();

    public FiledTest Read(string id, int testsInFile)
    {
        var table = test.Table with { Columns = test.Table.Columns.ConvertAll(Reinterpreted), UnitAdvice = UnitAdvice };
        var plates = scope.Of(sheet => sheet.Plates, plate => plate.Statement);
        var levers = scope.Of(sheet => sheet.Levers, lever => lever.Statement);
        var setup = StatedSetup.Complete(given, table, plates, levers);
        var stages = StageRows.Of(table, setup.Kind ?? TestKind.StrainModulus, _roles);
        table = stages.Table;
        if (table.Rows.Count > Bounds.MostReadings)
        {
            var limit = $"{Bounds.MostReadings} readings in a test, and no held loads to pick stages from";
            throw table.Sheet.PastLimit(table.Rows[Bounds.MostReadings].Line, limit);
        }

        var loads = new LoadColumns(table, new LoadScaling(setup.PlateOrUsual, JackFor(table)), _roles);
        var stresses = loads.Read();
        var plateSource = given.Plate is not null ? FigureSource.Given
            : setup.Plate is not null ? FigureSource.Stated
            : loads.ConfirmsPlate ? FigureSource.Derived
            : FigureSource.Assumed;
        RefuseDoubtfulPlate(plateSource, plates, table, loads.Source, stresses, setup);

        var loaded = new LoadedTable(table, stresses, loads.Source, setup, _roles)
        {
            StatedTestCount = testsInFile == 1 && scope.Own.TestCounts is [var count] ? count.Figures[0].Value : null,
        };
        var columns = new SettlementColumns(loaded, levers.Find(lever => !lever.IsClear));
        var settlements = columns.Read();
        SettlementLimits.Check(table, settlements.Columns[0], setup.PlateOrUsual, stresses, settlements.Travel);
        UnloadingOrder.RefuseIfInDoubt(table, stresses, loads.Source, settlements.Columns[0]);
        CheckLoadFactors(table, loads.Source, settlements.Columns);

        var rows = new ReadingRows(stages, stresses, loads.Intended, settlements, _roles).Read();
        var account = AccountOf(table, setup, plateSource, columns) with { TestCount = testsInFile };
        var results = scope.Nearest(scope.Own.Results, result => result.Statement);
        var findings = _roles.Findings.ConvertAll(finding => finding with { ReadingIndex = rows.Indexes[finding.ReadingIndex ?? 0] });
        return new FiledTest(RecordOf(id, table, setup, rows.Readings) with { Account = account }, table.Sheet.Place, rows.Lines)
        {
            Warnings = [.. table.Warnings.Distinct()],
            Review = findings.Count + results.Count == 0
                ? null
                : result => [.. findings, .. results.Select(stated => stated.Review(result, account)).OfType<Finding>()],
        };
    }

    /// <summary>Ø heads a mean as well as a diameter; and a gauge may count in divisions whose size the sheet states.</summary>
    private Column Reinterpreted(Column column)
    {
        var isChosenByUser = test.Table.Columns.Exists(other => other.IsChosen && ReadingFields.IsSettlement(other));
        if (!isChosenByUser && column.Field == ReadingFields.Plate && !column.Heading.Says(Terms.Plate)
            && column.Heading.Says(Terms.Mean)
            && test.Table.Values(column) is var values && Series.Find(values, row => Math.Abs(values[row] - values[0]) > 0) >= 0)
        {
            return column with { Field = ReadingFields.Gauge, IsGuess = true };
        }

        return column.Field == ReadingFields.Gauge && column.Unit is null
            && scope.Of(sheet => sheet.Divisions, statement => statement) is [var stated] && SheetFigures.DivisionIn(stated) is { } size
                ? column with { Unit = new Unit(Invariant($"{size} mm"), 1, Series.Tidy(1 / size)) }
                : column;
    }

    private JackCurve? JackFor(Table table)
    {
        var stated = scope.Of(sheet => sheet.Pistons, statement => statement);
        var areas = Series.Of(stated.Count, i => SheetFigures.PistonIn(stated[i])!.Value);
        int FirstOtherThan(double area) => Series.Find(areas, i => Math.Abs(areas[i] / area - 1) > PistonRounding);
        if (given.PistonSquareCentimetres is { } area)
        {
            if (FirstOtherThan(area) is >= 0 and var at)
            {
                table.Warnings.Add(stated[at].Refuse(Invariant($"{stated[at].Quoted} gives way to the given {area} cm².")).Message);
            }

            return JackCurve.WithPiston(area, isGiven: true);
        }

        // With two figures for the jack there is none, and oil pressure is refused until the option says which.
        return scope.Calibrations.Count > 0 ? scope.Calibrations is [var calibrated] ? calibrated : null
            : areas.Length > 0 && FirstOtherThan(areas[0]) < 0 ? JackCurve.WithPiston(areas[0], isGiven: false)
            : null;
    }

    private void CheckLoadFactors(Table table, Column load, List<Column> settlements)
    {
        foreach (var stated in scope.Of(sheet => sheet.LoadFactors, factor => factor.Statement))
        {
            var role = _roles.With(ColumnRole.Increment).Contains(settlements[0]) ? "increment" : ColumnChoice.RoleOf(settlements[0]);
            stated.Check(table, load, column => ColumnChoice.For(column, role, settlements));
        }
    }

    private static void RefuseDoubtfulPlate(
        FigureSource source, List<StatedPlate> stated, Table table, Column load, double[] stresses, TestSetup setup)
    {
        if (source is FigureSource.Assumed or FigureSource.Stated)
        {
            AssumedPlate.RefuseIfHinted(stated, setup.PlateOrUsual, source == FigureSource.Assumed);
        }

        if (source == FigureSource.Assumed)
        {
            new AssumedPlate(load, stresses, setup).RefuseIfLoadsDiffer(table);
        }
    }

    private TestRecord RecordOf(string id, Table table, TestSetup setup, List<Reading> readings)
    {
        var origin = StatedSetup.Constant(table, ReadingFields.Origin, -Bounds.LargestOriginMm, Bounds.LargestOriginMm);
        var record = setup.AddTo(new TestRecord(id, setup.PlateOrUsual, readings)
        {
            Arm = setup.Arm,
            SubgradeOrigin = origin is { } millimetres ? Length.FromMillimetres(millimetres) : null,
            Simulation = StatedSetup.SimulationIn(table),
        });
        foreach (var key in scope.DetailKeys)
        {
            record = scope.Of(sheet => sheet.DetailsOf(key), detail => detail.Statement) is [var first, ..] ? first.AddTo(record) : record;
        }

        return record;
    }

    private SheetAccount AccountOf(Table table, TestSetup setup, FigureSource plateSource, SettlementColumns columns)
    {
        var constants = table.Columns.FindAll(column => Array.IndexOf(SetUpFields, column.Field) >= 0);
        foreach (var column in constants)
        {
            _roles.Use(column, ColumnRole.SetUp);
        }

        if (test.Name is not null && table.First(ReadingFields.Test) is { } names)
        {
            _roles.Use(names, ColumnRole.Test);
        }

        return new SheetAccount(setup.PlateOrUsual, plateSource)
        {
            Columns = _roles.Columns(),
            Lever = columns.Lever,
            LeverSource = given.Arm is not null ? FigureSource.Given
                : setup.Arm is not null ? FigureSource.Stated
                : columns.ShowsLever ? FigureSource.Derived
                : FigureSource.Assumed,
            Steps = [.. test.Steps.Concat(_roles.Steps).Distinct()],
            Ignored = [.. _roles.IgnoredIn(table).Concat(test.Ignored).Concat(scope.Own.Ignored).Distinct()],
        };
    }
}
