namespace PlateLoadSim.Engine;

/// <summary>Holds a record's gauges against each other. Its settlement is their mean, so a faulty one spoils every figure.</summary>
internal static class GaugeAudit
{
    /// <summary>Between the two peaks the gauges may part by this many mm, and by this share of the second loading's settlement.</summary>
    private const double LeastDriftMm = 0.1, DriftShare = 0.2;

    /// <summary>The second peak repeats the first if it reaches this share of its stress.</summary>
    private const double RepeatShare = 0.7;

    public static void Run(AuditSheet sheet, TestRecord record, IReadOnlyList<LoadCycle> cycles)
    {
        if (record.Readings is [{ Gauges: { Count: > 1 and var count } }, ..]
            && record.Readings.All(reading => reading.Gauges?.Count == count)
            && (FirstFault([.. record.Readings], cycles, count) ?? Drift(record.Readings, cycles)) is { } trouble)
        {
            sheet.Say(record.Method.Under(TestRules.FaultyGauge), Severity.Violation, Phrase.Of(
                $"{trouble} The settlement is the mean of all gauges, so the figures cannot be trusted.",
                $"{trouble} Die Setzung ist das Mittel aller Messuhren; die Ergebnisse sind daher nicht verlässlich."));
            sheet.Doubt(cycle: 2, new Phrase("the gauges disagree", "die Messuhren widersprechen einander"));
        }
    }

    private static Phrase? FirstFault(Reading[] readings, IReadOnlyList<LoadCycle> cycles, int count)
    {
        var stages = new List<RecordedStage>();
        foreach (var cycle in cycles)
        {
            var first = cycle.Number == 1 ? cycle.First : cycle.First + 1;
            stages.AddRange(RecordedStage.Among(readings, cycle.Number, first, cycle.Last, previous: null));
        }

        var gauges = new double[count][];
        for (var gauge = 0; gauge < count; gauge++)
        {
            gauges[gauge] = [.. stages.Select(stage => stage.Reading.Gauges![gauge].Millimetres)];
        }

        if (GaugeCheck.Faults(gauges) is not [var fault, ..])
        {
            return null;
        }

        var (number, stress, inCycle) = (fault.Gauge + 1, stages[fault.Stage].Stress.Megapascals, stages[fault.Stage].Cycle);
        return Phrase.Of(
            $"Gauge {number} does not follow the others at {stress:0.000} MN/m² in cycle {inCycle}.",
            $"Messuhr {number} folgt den anderen bei {stress:0.000} MN/m² im Zyklus {inCycle} nicht.");
    }

    /// <summary>A plate tilts under new load. Under a load that it has borne before, it lies as it lay then.</summary>
    private static Phrase? Drift(IReadOnlyList<Reading> readings, IReadOnlyList<LoadCycle> cycles)
    {
        if (cycles is not [var first, var second, ..])
        {
            return null;
        }

        var (firstPeak, secondPeak) = (readings[first.Peak], readings[second.Peak]);
        if (secondPeak.Stress / firstPeak.Stress is < RepeatShare or > 1 + ProjectChoices.StageWithin)
        {
            return null;
        }

        var changes = secondPeak.Gauges!.Since(firstPeak.Gauges!).Each;
        var apart = (changes.Max() - changes.Min()).Millimetres;
        var reloading = (secondPeak.Settlement - readings[second.First].Settlement).Abs().Millimetres;
        return Compare.AtMost(apart, LeastDriftMm + DriftShare * reloading) ? null : Phrase.Of(
            $"The gauges part by {apart:0.00} mm from the first peak to the second: one drifts, or the plate tips.",
            $"Die Messuhren laufen zwischen den Höchstlasten um {apart:0.00} mm auseinander: Eine driftet, oder die Platte kippt.");
    }
}
