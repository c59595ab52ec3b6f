namespace PlateLoadSim.Engine;

/// <summary>Where one cycle lies among a record's readings.</summary>
/// <param name="Number">From 1.</param>
/// <param name="First">The index at which loading starts. After the first cycle, this is the last point of the unloading before.</param>
/// <param name="Peak">The index at which loading ends.</param>
/// <param name="Last">The index at which unloading ends; <paramref name="Peak"/> if there is none.</param>
public readonly record struct LoadCycle(int Number, int First, int Peak, int Last)
{
    /// <summary>Finds the cycles from the reversals of the load.</summary>
    internal static List<LoadCycle> FindIn(ReadOnlySpan<Reading> readings)
    {
        var slack = Stress.Zero;
        foreach (var reading in readings)
        {
            slack = Stress.FromMegapascals(Math.Max(slack.Megapascals, reading.Stress.Megapascals * ProjectChoices.HeldWithin));
        }

        var cycles = new List<LoadCycle>(2);
        for (var first = 0; first < readings.Length - 1;)
        {
            var peak = EndOfRun(readings, first, slack, direction: 1);
            var last = EndOfRun(readings, peak, slack, direction: -1);
            cycles.Add(new LoadCycle(cycles.Count + 1, first, peak, last));
            first = last;
        }

        return cycles;
    }

    private static int EndOfRun(ReadOnlySpan<Reading> readings, int start, Stress slack, int direction)
    {
        var (end, extreme) = (start, readings[start].Stress * direction);
        while (end + 1 < readings.Length && readings[end + 1].Stress * direction >= extreme - slack)
        {
            var stress = readings[++end].Stress * direction;
            extreme = stress > extreme ? stress : extreme;
        }

        return end;
    }
}
