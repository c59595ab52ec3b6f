namespace PlateLoadSim.Engine;

/// <summary>Where one cycle lies among a record's readings.</summary>
/// <param name="Number">From 1.</param>
/// <param name="First">The index at which loading starts. After the first cycle, this is the last point of the unloading before.</param>
/// <param name="Peak">The index at which loading ends.</param>
/// <param name="Last">The index at which unloading ends; <paramref name="Peak"/> if there is none.</param>
public readonly record struct LoadCycle(int Number, int First, int Peak, int Last)
{
    internal static Phrase NameOfLoading(int number) => number switch
    {
        1 => new Phrase("First loading", "Erstbelastung"),
        2 => new Phrase("Second loading", "Zweitbelastung"),
        3 => new Phrase("Third loading", "Drittbelastung"),
        _ => Phrase.Of($"Loading {number}", $"{number}. Belastung"),
    };

    /// <summary>Finds the cycles from the reversals of the load.</summary>
    /// <param name="readings">In the order of the test.</param>
    /// <param name="everyReversal">Whether even a small dip, such as an overshoot that was let back down, ends a loading.</param>
    internal static List<LoadCycle> FindIn(ReadOnlySpan<Reading> readings, bool everyReversal = false)
    {
        var scale = new LoadScale(readings);
        var cycles = new List<LoadCycle>(2);
        for (var first = 0; first < readings.Length - 1;)
        {
            var peak = EndOfRun(readings, first, scale, everyReversal, Math.Max);
            var last = EndOfRun(readings, peak, scale, everyReversal, Math.Min);
            cycles.Add(new LoadCycle(cycles.Count + 1, first, peak, last));
            first = last;
        }

        return cycles;
    }

    /// <returns>The index of the last reading at the furthest load that is reached before the load turns round.</returns>
    private static int EndOfRun(
        ReadOnlySpan<Reading> readings, int start, LoadScale scale, bool everyReversal, Func<double, double, double> further)
    {
        var (end, furthest) = (start, readings[start].Stress);
        for (var i = start + 1; i < readings.Length; i++)
        {
            var stress = readings[i].Stress;
            furthest = Stress.FromMegapascals(further(stress.Megapascals, furthest.Megapascals));
            if (scale.AreSame(stress, furthest))
            {
                end = i;
            }
            else if (everyReversal || scale.IsReversal(furthest, stress))
            {
                break;
            }
        }

        return end;
    }
}
