using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>All that one sheet states outside its readings, sorted by what it is about.</summary>
internal sealed class SheetFigures
{
    private const int MostListed = 12;

    private readonly List<Phrase> _unusedTables = [];
    private readonly ILookup<string, SheetDetail> _details;

    /// <summary>Takes the jack's calibration tables, and reads the rest of the sheet as statements.</summary>
    public SheetFigures(SheetSurvey survey)
    {
        foreach (var table in survey.Leftover().Count > 2 ? survey.Find(JackCurve.CalibrationLayout) : [])
        {
            if (JackCurve.CalibratedBy(table) is { } jack)
            {
                Calibrations.Add(jack);
            }
            else
            {
                _unusedTables.Add(RoleLog.Lines(table.Rows[0].Line, table.Rows[^1].Line));
            }
        }

        survey.TakeOtherColumns();
        var finder = new StatementFinder(survey.Sheet, survey.Leftover());
        (Survey, Statements, Unlabelled) = (survey, finder.Find(), finder.Unlabelled);
        Plates = [.. Statements.SelectMany(StatedPlate.In)];
        Plates.AddRange(FurtherPlates());
        Plates.AddRange(PlatesInPassing.In(survey));
        Levers = StatedLever.In(Statements);
        Pistons = Statements.FindAll(statement => PistonIn(statement) is not null);
        Divisions = Statements.FindAll(statement => DivisionIn(statement) is not null);
        LoadFactors = [.. Statements.Select(StatedLoadFactor.In).OfType<StatedLoadFactor>()];
        TestCounts = Statements.FindAll(statement => statement.Figures is [var only] && only.Label.Says(Terms.TestCount));
        Results = [.. Statements.SelectMany(StatedResult.In)];
        _details = Statements.Select(SheetDetail.In).OfType<SheetDetail>().ToLookup(detail => detail.Key);
        foreach (var statement in Pistons.Concat(Divisions))
        {
            statement.IsUsed = true;
        }
    }

    public SheetSurvey Survey { get; }

    public List<Statement> Statements { get; }

    public List<StatedPlate> Plates { get; }

    public List<StatedLever> Levers { get; }

    public List<Statement> Pistons { get; }

    public List<Statement> Divisions { get; }

    public List<JackCurve> Calibrations { get; } = [];

    public List<StatedLoadFactor> LoadFactors { get; }

    /// <summary>Each has one figure, as "Number of tests: 2" does.</summary>
    public List<Statement> TestCounts { get; }

    public List<StatedResult> Results { get; }

    public IEnumerable<string> DetailKeys => _details.Select(group => group.Key);

    /// <summary>The rows of numbers that are in no table and have no label.</summary>
    public List<Row> Unlabelled { get; }

    /// <summary>The figures and blocks of numbers that were given no meaning.</summary>
    public List<Phrase> Ignored => field ??= ListIgnored();

    /// <summary>In cm²: from an area, a diameter, or a factor such as 0.2 kN/bar.</summary>
    public static double? PistonIn(Statement statement)
    {
        foreach (var figure in statement.Figures)
        {
            var isOfJack = figure.Label.Says(Terms.Jack) && !figure.Label.Says(Terms.Other) && !figure.Label.Says(Terms.Plate);
            var isDiameter = figure.Label.Says(Terms.Diameter) || figure.Label.Words is [.., "d"];
            var area = KilonewtonsPerBar(figure) is { } factor ? 100 * factor
                : !isOfJack ? null
                : isDiameter && figure.SquareCentimetres is null ? Math.PI * figure.Millimetres * figure.Millimetres / 400
                : figure.SquareCentimetres;
            if (area is >= Bounds.SmallestPistonCm2 and <= Bounds.LargestPistonCm2)
            {
                return area;
            }
        }

        return null;
    }

    /// <summary>In mm, as in "1 division = 0.01 mm".</summary>
    public static double? DivisionIn(Statement statement) =>
        statement.Figures.Find(figure => figure.Label.Says(Terms.Division) && figure.Millimetres is > 0 and < 1)?.Millimetres;

    public List<SheetDetail> DetailsOf(string key) => [.. _details[key]];

    /// <summary>From "0.2 kN/bar", "5 bar/kN" or "1 bar = 0.2 kN".</summary>
    private static double? KilonewtonsPerBar(StatedFigure figure) => figure switch
    {
        { Rest.Words: ["kn", "bar", ..] } or { Label.Words: [.., "kn", "bar"] } => figure.Value,
        { Rest.Words: ["bar", "kn", ..] } or { Label.Words: [.., "bar", "kn"] } => 1 / figure.Value,
        { Rest.Words: ["bar", var load, "kn", ..] } when figure.Statement.Spells($"bar=") => Heading.NumberIn(load) / figure.Value,
        _ => null,
    };

    /// <summary>A bare number beside or below a stated plate may be that of another test.</summary>
    private List<StatedPlate> FurtherPlates()
    {
        var further = new List<StatedPlate>();
        foreach (var plate in Plates.Take(MostListed).Where(plate => plate.Plate is not null))
        {
            var (line, column) = (plate.Statement.Line, plate.Statement.Column);
            var near = Unlabelled.SelectMany(row => row.Line == line ? row.Cells[column..] : row.Line == line + 2 ? [row[column]] : []);
            var sizes = near.Select(cell => cell.Number ?? cell.Numeral?.Value ?? 0).Where(PlateFigure.IsUsualSize);
            var others = sizes.Where(size => size != plate.Plate!.Diameter.Millimetres && !IsValue(line, size));
            further.AddRange(others.Select(size => new StatedPlate(plate.Statement, null) { Hint = size, IsUnlabelled = true }));
        }

        return further;
    }

    private bool IsValue(int line, double number) =>
        Statements.Exists(statement => statement.Line == line && statement.Figures.Exists(figure => figure.Value == number));

    private List<Phrase> ListIgnored()
    {
        var ignored = new List<Phrase>(_unusedTables);
        for (int first = 0, last; first < Unlabelled.Count; first = last + 1)
        {
            last = first;
            while (last + 1 < Unlabelled.Count && Unlabelled[last + 1].Position == Unlabelled[last].Position + 1)
            {
                last++;
            }

            var lines = RoleLog.Lines(Unlabelled[first].Line, Unlabelled[last].Line);
            ignored.Add(Phrase.Of($"other numbers in {lines}", $"weitere Zahlen in {lines}"));
        }

        foreach (var statement in Statements.Where(statement => !statement.IsUsed && statement.Figures.Count > 0 && !IsCaption(statement)))
        {
            ignored.Add(Phrase.Of($"{statement.Quoted} in line {statement.Line}", $"{statement.Quoted} in Zeile {statement.Line}"));
        }

        var more = ignored.Count - MostListed;
        return more > 1 ? [.. ignored[..MostListed], Phrase.Of($"{more} more", $"{more} weitere")] : ignored;
    }

    private static bool IsCaption(Statement statement) => new Cell(statement.Line, statement.Text) is var cell
        && (TestName.InCaption(cell) is not null || LoadPhase.In(cell) is { Number: > 0 });
}
