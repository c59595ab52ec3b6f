using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>The stresses of a test: from its stresses, else its loads, else its oil pressures. The other such columns must agree.</summary>
internal sealed class LoadColumns(Table table, LoadScaling scaling, RoleLog roles)
{
    /// <summary>The largest preload of clause 7.4, with room for the pump. A row up to here is no loading stage.</summary>
    public const double PreloadMegapascals = 0.0125;

    /// <summary>Twice what the standard asks of any plate. A "pressure" above it may well be that of the oil.</summary>
    public const double MostUsualMegapascals = 1;

    /// <summary>Ten times what the standard asks of any plate.</summary>
    private const double MostMegapascals = 5;

    /// <summary>A test that ends below this stress is less likely than a pressure that is not the oil's.</summary>
    private const double LeastUsualMegapascals = 0.05;

    /// <summary>A pressure that gives this stress through the sheet's piston may be the oil's, however low it is.</summary>
    private const double LeastPeakMegapascals = 0.18;

    /// <summary>How far below zero a drifting load cell may read, as a share of the maximum.</summary>
    private const double MostTension = 0.02;

    private List<Column> _columns = table.Columns.FindAll(ReadingFields.IsLoad);
    private LoadCrossCheck? _others;

    /// <summary>The column that the stresses come from.</summary>
    public Column Source { get; private set; } = table.Columns.Find(ReadingFields.IsLoad)!;

    /// <summary>Whether a load and a stress bear out the plate.</summary>
    public bool ConfirmsPlate => _others?.ConfirmsPlate == true;

    /// <summary>In MPa, where the sheet gives them beside the actual ones.</summary>
    public double[]? Intended => _others?.Intended;

    public static ColumnRole RoleOf(Column column) => column.Field == ReadingFields.Load ? ColumnRole.Load
        : column.Field == ReadingFields.Oil ? ColumnRole.OilPressure
        : ColumnRole.Stress;

    /// <returns>In MPa.</returns>
    public double[] Read()
    {
        if (_columns.Count > 1)
        {
            KeepIfAny(column => column.Unit is not null);
            KeepIfAny(column => !_columns.Exists(total => total != column && IsIncrement(column, total)));
        }

        _columns = _columns.ConvertAll(column => IsOil(column) ? column with { Field = ReadingFields.Oil } : column);
        Source = _columns.Count == 1 ? _columns[0] : _columns.MinBy(RankOf)!;
        var stresses = Corrected(StressesOf(table.Numbers(Source)));
        RefuseImplausible(stresses);
        roles.Use(Source, RoleOf(Source));
        if (_columns.Count > 1)
        {
            if (IsIntended(Source))
            {
                table.Warn(Source.Title, $"the intended loads under {Source.Name} are taken as the actual ones.");
            }

            _others = new LoadCrossCheck(table, Source, stresses, scaling, roles);
            foreach (var other in _columns.Where(column => column != Source))
            {
                _others.Check(other, IsIntended(other));
            }
        }

        return stresses;
    }

    /// <summary>"Pressure" alone may be that of the plate or that of the oil.</summary>
    private static bool IsBarePressure(Column column) =>
        column.Field == ReadingFields.Stress && column.Unit is not null && !column.Says(Terms.Stress) && !column.Heading.Says(Terms.Plate);

    private void KeepIfAny(Predicate<Column> test) => _columns = _columns.FindAll(test) is { Count: > 0 } kept ? kept : _columns;

    private double PeakOf(Column column) => Series.Largest(table.Values(column));

    private bool IsIntended(Column column) => !column.Says(Terms.Actual) && !column.IsChosen
        && (column.Says(Terms.Intended) || _columns.Exists(other => other.Field == column.Field && other.Says(Terms.Actual)));

    private bool IsIncrement(Column column, Column total) =>
        column.Field == total.Field && Increments.FactorFrom(table.Values(total), table.Values(column)) is { } factor
        && Math.Abs(factor - 1) < Increments.Slack;

    /// <summary>The lowest is best.</summary>
    private int RankOf(Column column)
    {
        var isOfNoUse = !Series.Varies(table.Values(column)) || (column.Field == ReadingFields.Oil && scaling.Jack is null);
        var byField = column.Field == ReadingFields.Stress ? 0 : column.Field == ReadingFields.Load ? 1 : 2;
        return (isOfNoUse ? 100 : 0) + (IsIntended(column) ? 20 : 0) + (column.IsGuess ? 10 : 0) + byField;
    }

    /// <summary>A bare pressure is the oil's if it is too high for a plate, and a load or a piston leads from it to the stress.</summary>
    private bool IsOil(Column column)
    {
        if (!IsBarePressure(column))
        {
            return false;
        }

        var peak = PeakOf(column);
        var (isTooHigh, fitsJack) = (peak > MostUsualMegapascals, scaling.FromOil(peak) >= LeastUsualMegapascals);
        if (column.IsChosen)
        {
            var isCalledOil = ReadingFields.Layout.ColumnFor(column.Index, column.Title).Field == ReadingFields.Oil;
            return isTooHigh && fitsJack && (scaling.Jack!.IsGiven || isCalledOil);
        }

        if (_columns.Find(other => other != column && other.Field != ReadingFields.Oil && other.Unit is not null) is not { } other)
        {
            return fitsJack && (isTooHigh || scaling.Jack!.IsGiven) && _columns.Count == 1;
        }

        // Beside a load, a pressure that is only a little too high more likely shows a smaller plate.
        var mayShowPlate = other.Field == ReadingFields.Load && scaling.Jack is null && peak < 2 * MostUsualMegapascals;
        return isTooHigh && !mayShowPlate && peak > (1 + LoadCrossCheck.MostMiss) * scaling.ToMegapascals(other, PeakOf(other));
    }

    private double[] StressesOf(double[] values)
    {
        var peak = Series.IndexOfLargest(values);
        var isTooHigh = values[peak] > MostUsualMegapascals;
        string AsStress() => ColumnChoice.For(Source with { Field = ReadingFields.Stress });
        if (Source.Field == ReadingFields.Oil)
        {
            var mayShowStress = !Source.IsChosen && !isTooHigh && scaling.FromOil(values[peak]) < LeastUsualMegapascals;
            if (scaling.Jack is not { } jack || mayShowStress)
            {
                throw table.Refuse(Source.Title, $"{Source.Name} is the pressure in the jack, which is not the stress below the plate. "
                    + "Give --piston-area in cm², or add the jack's calibration table. "
                    + $"If its scale shows the plate's stress, give {AsStress()}.");
            }

            jack.RefuseBeyondCalibration(table, Source, values);
            roles.Steps.Add(jack.Step);
        }

        var looksLikeKilopascals = Source.Unit!.Size >= 1 && values[peak] > 10 * MostMegapascals;
        if (isTooHigh && IsBarePressure(Source) && !Source.IsChosen && !looksLikeKilopascals && table.First(ReadingFields.Load) is null)
        {
            throw table.Refuse(table.CellAt(Source, peak), Invariant($"{Source.Name} reaches {values[peak]:0.##} MPa, ")
                + "which is more than plates are loaded to. If it is the oil's pressure, give --piston-area in cm²; "
                + $"if it is the stress below the plate, give {AsStress()}.");
        }

        var fromOil = scaling.FromOil(values[peak]);
        if (IsBarePressure(Source) && !Source.IsChosen && _columns.Count == 1 && !isTooHigh && fromOil >= LeastPeakMegapascals)
        {
            throw table.Refuse(Source.Title, $"{Source.Name} may be the stress below the plate, or the oil's pressure in the stated jack. "
                + Invariant($"{AsStress()} gives a highest stress of {values[peak]:0.###} MPa; ")
                + Invariant($"{ColumnChoice.For(Source with { Field = ReadingFields.Oil })} gives {fromOil:0.###} MPa."));
        }

        return scaling.ToMegapascals(Source, values);
    }

    private double[] Corrected(double[] stresses)
    {
        if (Source.Factor is not { } factor || factor == 1)
        {
            return stresses;
        }

        roles.Steps.Add(Phrase.Of($"the loads are multiplied by {factor:0.####}", $"die Lasten sind mit {factor:0.####} multipliziert"));
        return Series.Of(stresses.Length, row => Series.Tidy(stresses[row] * factor));
    }

    private void RefuseImplausible(double[] stresses)
    {
        var (name, larger, smaller) = Source.Field == ReadingFields.Load ? ("load", "kN", "N") : ("stress", "MPa", "kPa");
        var (peak, isInLarger) = (Series.IndexOfLargest(stresses), Source.Unit!.Size >= 1);
        if (Series.Find(stresses, row => stresses[row] > MostMegapascals) is >= 0 and var high)
        {
            var tooHigh = Invariant($"is more than the limit of {MostMegapascals} MPa. Correct the value.");
            throw Refuse(high, isInLarger ? LooksLike(smaller) : tooHigh);
        }

        if (Series.Find(stresses, row => stresses[row] < -MostTension * Math.Abs(stresses[peak])) is >= 0 and var negative)
        {
            throw Refuse(negative, "is negative, but a plate cannot pull. Write compression as positive.");
        }

        if (stresses[peak] is > 0 and < PreloadMegapascals)
        {
            var tooLow = $"is the highest, but no more than a preload on a {scaling.Plate}. Check the unit.";
            throw Refuse(peak, isInLarger ? tooLow : LooksLike(larger));
        }

        string LooksLike(string unit) =>
            $"looks like {unit}, but the column says {Source.Unit}. Rename it to {name}_{unit}, or correct the value.";

        Exception Refuse(int row, string problem) =>
            table.Refuse(table.CellAt(Source, row), $"the {name} {table.CellAt(Source, row).Text} {problem}");
    }
}
