namespace PlateLoadSim.Engine;

/// <summary>Reconciles the cycle numbers that a record gives with its loads.</summary>
internal static class RecordedCycles
{
    /// <summary>
    /// The numbers decide whether a small dip of the load ends a cycle. They cannot overrule a clear reversal, or invent one.
    /// </summary>
    public static List<LoadCycle> In(Reading[] readings)
    {
        var cycles = LoadCycle.FindIn(readings);
        if (FirstContradiction(readings, cycles) is not { } found)
        {
            return cycles;
        }

        cycles = LoadCycle.FindIn(readings, everyReversal: true);
        return FirstContradiction(readings, cycles) is null ? cycles : throw found;
    }

    private static EvaluationException? FirstContradiction(Reading[] readings, List<LoadCycle> cycles)
    {
        foreach (var cycle in cycles)
        {
            for (var i = cycle.First + 1; i <= cycle.Last; i++)
            {
                // People count an unloading to the cycle before it or to the one after, and the preload to none.
                var next = i > cycle.Peak && cycle.Number < cycles.Count ? cycle.Number + 1 : cycle.Number;
                var previous = readings[i].Settlement == Length.Zero ? 0 : cycle.Number;
                if (readings[i].Cycle is { } recorded && (recorded < previous || recorded > next))
                {
                    return new EvaluationException(
                        FormattableString.Invariant(
                            $"the reading is given as cycle {recorded}, but the loads put it in cycle {cycle.Number}. ")
                        + "A cycle is a loading with the unloading after it. Correct the numbers, or leave them out.",
                        i);
                }
            }
        }

        return null;
    }
}
