using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>Refuses settlements that no plate on any ground would show.</summary>
internal static class SettlementLimits
{
    /// <summary>As a share of the plate's diameter. Ground has failed long before.</summary>
    private const double MostSettlement = 1.0 / 6;

    /// <summary>Ground that seems stiffer than this, in MPa, was measured in a larger unit than its column says.</summary>
    private const double StiffestGround = 20_000, StiffestInFineUnits = 1000;

    /// <summary>A plate does not move against the load by this share of its settlement, and so many mm.</summary>
    private const double MostSetback = 0.15, MostSetbackMm = 0.3;

    /// <summary>A gauge is stuck if it stands still over two stages that raise the load by this share of the highest.</summary>
    private const double StillLoadShare = 0.3;

    /// <summary>And if the first loading moved it by so many of its last digits for such a rise.</summary>
    private const double LeastMissedDigits = 50;

    public static void Check(Table table, Column column, Plate plate, double[] stresses, double[] settlements)
    {
        var most = MostSettlement * plate.Diameter.Millimetres;
        if (Series.Find(settlements, row => !(Math.Abs(settlements[row]) <= most)) is >= 0 and var deep)
        {
            throw table.Refuse(table.CellAt(column, deep), Invariant(
                $"a settlement of {settlements[deep]:G6} mm under {column.Name} is past the limit of {most:0} mm for a {plate}. ")
                + "If the gauge counts in 1/100 mm, say so in the heading; or correct the value.");
        }

        if (!ReadingFields.IsOurOwn(table))
        {
            RefuseSetback(table, column, stresses, settlements);
            RefuseStandstill(table, column, stresses, settlements);
            UnwrittenZero.RefuseIfLikely(table, column, stresses, settlements);
        }

        var peak = Series.IndexOfLargest(stresses);
        var modulus = 1.5 * plate.Radius.Millimetres * stresses[peak] / settlements[peak];
        if (settlements[peak] > 0 && modulus > (column.Unit!.Size < 1 ? StiffestInFineUnits : StiffestGround))
        {
            throw table.Refuse(table.CellAt(column, peak), Invariant(
                $"a settlement of {settlements[peak]:G3} mm is too small for any ground. The column says {column.Unit}: check that unit."));
        }
    }

    /// <summary>A single gauge has no other to show that it sticks, so the load has to.</summary>
    private static void RefuseStandstill(Table table, Column column, double[] stresses, double[] settlements)
    {
        var (highest, digit) = (Series.Largest(stresses), 2 * Rounding.HalfLastPlace(settlements));
        var leastRise = highest * Math.Max(StillLoadShare, LeastMissedDigits * digit / Series.Largest(settlements));
        for (int row = 1, first = 0, rises = 0; row < stresses.Length; row++)
        {
            var standsStill = settlements[row] == settlements[first] && stresses[row] >= stresses[row - 1];
            (first, rises) = standsStill ? (first, rises + (stresses[row] > stresses[row - 1] ? 1 : 0)) : (row, 0);
            if (rises > 1 && stresses[row] - stresses[first] >= leastRise)
            {
                var problem = Invariant($"{column.Name} stands still while the stress rises from {stresses[first]:0.###} ")
                    + Invariant($"to {stresses[row]:0.###} MPa. A gauge that sticks gives too high a modulus.");
                if (!column.IsChosen)
                {
                    throw table.Refuse(table.CellAt(column, first + 1), $"{problem} Check the gauge and repeat the test. "
                        + $"If the readings are true, give {ColumnChoice.For(column)}.");
                }

                table.Warn(table.CellAt(column, first + 1), problem);
                return;
            }
        }
    }

    private static void RefuseSetback(Table table, Column column, double[] stresses, double[] settlements)
    {
        var most = Math.Max(MostSetbackMm, MostSetback * Series.Largest(settlements));
        string Move(int row) => Invariant($"from {settlements[row - 1]:0.###} to {settlements[row]:0.###} mm");

        bool Rises(int row) => row > 0 && stresses[row] >= stresses[row - 1] && settlements[row - 1] - settlements[row] > most;
        if (Series.Find(settlements, Rises) is >= 0 and var risen)
        {
            throw table.Refuse(table.CellAt(column, risen), $"the settlement goes back {Move(risen)}, though no load was taken off. "
                + "Correct a mistyped value here or in the row before. If the gauge was zeroed again, add what it showed.");
        }

        // Failing ground sinks under a falling load, but not once the load is half off.
        var half = Series.Largest(stresses) / 2;
        bool Sinks(int row) => row > 0 && stresses[row] < Math.Min(half, stresses[row - 1])
            && settlements[row] - settlements[row - 1] > most;
        if (Series.Find(settlements, Sinks) is >= 0 and var sunk)
        {
            throw table.Refuse(table.CellAt(column, sunk), $"the settlement grows {Move(sunk)}, though load was taken off. "
                + "Correct a mistyped value here or in the row before. If another test begins here, write its name above this row.");
        }
    }
}
