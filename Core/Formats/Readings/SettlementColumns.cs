using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>The settlements of a table since its zero reading: from its settlement columns, or else from its gauges and the lever.</summary>
/// <param name="table">The readings.</param>
/// <param name="stresses">Those of its rows, in MPa.</param>
/// <param name="setup">The plate and the arm.</param>
internal sealed class SettlementColumns(Table table, double[] stresses, TestSetup setup)
{
    /// <summary>As a share of the plate's diameter. Ground has failed long before.</summary>
    private const double MostSettlement = 1.0 / 6;

    /// <summary>Ground that seems stiffer than this, in MPa, was measured in a larger unit than its column says.</summary>
    private const double StiffestGround = 20_000;
    private const double StiffestInFineUnits = 1000;

    /// <summary>A plate does not rise by this share of its settlement, and so many mm, unless load is taken off.</summary>
    private const double MostRise = 0.15;
    private const double MostRiseMm = 0.3;

    private readonly int _peak = Series.IndexOfLargest(stresses);

    /// <summary>Our own files, which alone name their kind, hold settlements exactly as they were recorded.</summary>
    private bool IsOurOwn => table.First(ReadingFields.Kind) is not null;

    private bool HasZeroRow => stresses[0] <= StressColumns.PreloadMegapascals && !IsOurOwn;

    /// <returns>In mm.</returns>
    public double[] Read()
    {
        var (direct, gauges) = (table.All(ReadingFields.Settlement), table.All(ReadingFields.Gauge));
        var hasGauges = gauges.Exists(column => column.Unit is not null);
        if (direct.Count == 0 || (hasGauges && direct.TrueForAll(column => column.Unit is null)))
        {
            if (setup.Arm is null)
            {
                if (StatedSetup.TitleAboutLever(table) is { } title)
                {
                    throw table.Refuse(title.FirstFilled, "this title speaks of the lever, but does not give hP/hM as one number. "
                        + "Give --lever with the factor from reading to settlement, or write \"Lever ratio 2\".");
                }

                table.Warn(gauges[0].Title, "the gauge's readings are taken as settlements. If the arm has a fulcrum, give --lever.");
            }

            return Plausible(gauges[0], MeanOf(gauges, setup.Arm?.LeverRatio ?? 1));
        }

        var settlements = Plausible(direct[0], MeanOf(direct, 1));
        if (hasGauges && setup.Arm is { } arm)
        {
            RefuseDisagreement(direct[0], settlements, MeanOf(gauges, 1), arm.LeverRatio);
        }
        else if (setup.Arm is { LeverRatio: not 1 } && table.First(ReadingFields.Lever) is null)
        {
            table.Warn(direct[0].Title, "the lever ratio is not applied to settlements. If these are a gauge's readings, head them reading_mm.");
        }

        return settlements;
    }

    private double[] MeanOf(List<Column> columns, double lever)
    {
        columns = ParallelGauges.ToAverage(table, columns);
        var mean = new double[stresses.Length];
        foreach (var column in columns)
        {
            var travel = Travel(column);
            for (var row = 0; row < mean.Length; row++)
            {
                mean[row] += travel[row];
            }
        }

        for (var row = 0; row < mean.Length && (columns.Count > 1 || lever != 1); row++)
        {
            mean[row] = Series.Tidy(mean[row] / columns.Count * lever);
        }

        return mean;
    }

    /// <summary>How far one column has moved from its zero reading, downward.</summary>
    private double[] Travel(Column column)
    {
        var values = table.Numbers(column);
        var (zero, countsDown) = (HasZeroRow ? values[0] : 0, values[_peak] < values[0]);
        if (countsDown && column.Field == ReadingFields.Settlement)
        {
            throw table.Refuse(table.CellAt(column, _peak), "the settlement falls as the load grows, which gives no positive modulus. "
                + "If this is a gauge that counts down, head the column reading_mm.");
        }

        var startsFarOut = countsDown ? values[0] > 0 : values[0] < 0 || values[0] > values[_peak] - values[0];
        if (!HasZeroRow && startsFarOut && column.Field == ReadingFields.Gauge)
        {
            throw table.Refuse(table.CellAt(column, 0), "the gauge does not count up from zero, and its zero reading is missing. "
                + "Add it as the first row, at no load or the preload.");
        }

        if (zero != 0 && column.Field == ReadingFields.Settlement)
        {
            table.Warn(table.CellAt(column, 0), Invariant($"{zero} mm is taken as the zero reading, and subtracted from every settlement."));
        }

        for (var row = 0; row < values.Length && (zero != 0 || countsDown); row++)
        {
            values[row] = Series.Tidy(countsDown ? zero - values[row] : values[row] - zero);
        }

        return values;
    }

    private double[] Plausible(Column column, double[] settlements)
    {
        var plate = setup.PlateOrUsual;
        var most = MostSettlement * plate.Diameter.Millimetres;
        if (Series.Find(settlements, row => !(Math.Abs(settlements[row]) <= most)) is >= 0 and var deep)
        {
            throw table.Refuse(table.CellAt(column, deep), Invariant(
                $"a settlement of {settlements[deep]:G6} mm is past the limit of {most:0} mm for a {plate}. ")
                + "If the gauge counts in 1/100 mm, say so in the heading; or correct the value.");
        }

        RefuseRise(column, settlements);
        var modulus = 1.5 * plate.Radius.Millimetres * stresses[_peak] / settlements[_peak];
        return settlements[_peak] > 0 && modulus > (column.Unit!.Size < 1 ? StiffestInFineUnits : StiffestGround)
            ? throw table.Refuse(table.CellAt(column, _peak), Invariant(
                $"a settlement of {settlements[_peak]:G3} mm is too small for any ground. The column says {column.Unit}: check that unit."))
            : settlements;
    }

    private void RefuseRise(Column column, double[] settlements)
    {
        var most = Math.Max(MostRiseMm, MostRise * Series.Largest(settlements));
        bool Rises(int row) => row > 0 && stresses[row] >= stresses[row - 1] && settlements[row - 1] - settlements[row] > most;
        if (!IsOurOwn && Series.Find(settlements, Rises) is >= 0 and var risen)
        {
            throw table.Refuse(table.CellAt(column, risen), Invariant(
                $"the settlement goes back from {settlements[risen - 1]:0.###} to {settlements[risen]:0.###} mm, though no load was taken off. ")
                + "Correct a mistyped value here or in the row before. If the gauge was zeroed again, add what it showed.");
        }
    }

    private void RefuseDisagreement(Column column, double[] settlements, double[] readings, double lever)
    {
        var slack = 0.01 * Series.Largest(settlements) + Series.Rounding(settlements) + lever * Series.Rounding(readings);
        if (Series.Find(settlements, row => Math.Abs(readings[row] * lever - settlements[row]) > slack) is >= 0 and var off)
        {
            throw table.Refuse(table.CellAt(column, off), Invariant(
                $"the reading of {readings[off]:0.###} mm times the lever ratio {lever} is not the settlement of {settlements[off]:0.###} mm. ")
                + "Correct the ratio or the value.");
        }
    }
}
