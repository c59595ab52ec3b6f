using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>A later loading that is counted from a new zero, but has no row for that zero, would give too high a modulus.</summary>
internal static class UnwrittenZero
{
    /// <summary>A settlement that goes back by no more than so many of its last digits may be noise.</summary>
    private const double NoiseDigits = 2.5;

    /// <summary>Of the deepest settlement. Ground that creeps can go on rising by some of this under the next load.</summary>
    private const double LagShare = 0.05;

    public static void RefuseIfLikely(Table table, Column column, double[] stresses, double[] settlements)
    {
        if (column.Field == ReadingFields.Increment)
        {
            return;
        }

        var noise = NoiseDigits * 2 * Rounding.HalfLastPlace(settlements);
        var mostLag = Math.Max(ApparatusLimits.GaugeError.Millimetres, LagShare * settlements.Max());
        var restStress = Math.Max(LoadColumns.PreloadMegapascals, stresses[0]);
        for (var row = 2; row + 1 < stresses.Length; row++)
        {
            var startsLoading = stresses[row - 1] <= restStress && stresses[row] > restStress && stresses[row + 1] > stresses[row];
            if (!startsLoading || settlements[row - 1] <= noise || !Series.Any(0, row, earlier => stresses[earlier] > restStress))
            {
                continue;
            }

            var goesBack = settlements[row - 1] - settlements[row] > Math.Max(noise, mostLag);
            if ((goesBack || IsCalledZeroed(table.Rows[row])) && StartsNearerZero(stresses, settlements, row))
            {
                RefuseUnlessChosen(table, column, row, settlements[row - 1]);
            }
        }
    }

    private static bool IsCalledZeroed(Row row) =>
        row.Captions.Concat(row.Cells).Any(cell => cell.IsText && cell.Heading.Says(Terms.Zeroed));

    /// <summary>Whether the line through the loading's first two stages leads back nearer to zero than to the reading before.</summary>
    private static bool StartsNearerZero(double[] stresses, double[] settlements, int first)
    {
        var slope = (settlements[first + 1] - settlements[first]) / (stresses[first + 1] - stresses[first]);
        var start = settlements[first] - slope * (stresses[first] - stresses[first - 1]);
        return start < settlements[first - 1] / 2;
    }

    private static void RefuseUnlessChosen(Table table, Column column, int row, double before)
    {
        var cell = table.CellAt(column, row);
        var problem = Invariant($"this loading seems to be counted from a new zero, and not from the {before:0.###} mm before it. ")
            + "If so, add its zero reading above this row, with the caption \"Second loading\" above that.";
        if (!column.IsChosen)
        {
            throw table.Refuse(cell, $"{problem} If the readings are true as they stand, give {ColumnChoice.For(column)}.");
        }

        table.Warn(cell, problem);
    }
}
