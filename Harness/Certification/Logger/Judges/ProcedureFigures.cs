using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>The limit and the measured value of a rule that the audit has found met, for the report.</summary>
internal static class ProcedureFigures
{
    private static readonly Phrase AsInFirstLoading =
        new("those of the first loading but its last", "die der Erstbelastung ohne die letzte");

    /// <summary>Where the standard says "about" or "constant", the figure is the project's.</summary>
    public static LimitSource LimitSetBy(Rule rule) =>
        rule == TestRules.StageCount || rule == TestRules.SecondCycle || rule == TestRules.LoadChangeTime
            ? LimitSource.Standard
            : LimitSource.Project;

    public static Outcome Met(Rule rule, LoggerRun run)
    {
        var outcome = Outcome.Pass($"The rule is met.", $"Die Regel ist eingehalten.");
        return run.FirstLoading.Count > 2 && Of(rule, run) is var (limit, measured)
            ? outcome with { Limit = limit, Measured = measured }
            : outcome;
    }

    private static (Phrase Limit, Phrase Measured) Of(Rule rule, LoggerRun run)
    {
        var (limits, stresses) = (run.Case.Limits, run.Stages.Select(stage => stage.Truth.Stress).ToList());
        var first = stresses[..run.FirstLoading.Count];
        List<Stress> unloading = [.. stresses.Skip(first.Count).TakeWhile((stress, i) => stress < stresses[first.Count + i - 1])];
        var (peak, later) = (first[^1], stresses[(first.Count + unloading.Count)..]);
        List<Stress> second = [.. later.TakeWhile((stress, i) => i == 0 || stress > later[i - 1])];
        var (increments, stageWithin) = (first.Zip(first.Skip(1), (low, high) => high - low).ToList(), peak * ProjectChoices.StageWithin);
        var strayed = run.Stages.Max(stage => stage.Hold!.Value.Highest - stage.Hold.Value.Lowest);
        var rising = run.Stages.Where((_, i) => i > 0 && stresses[i] > stresses[i - 1]);
        return rule.Id switch
        {
            "preload-stress" => (Around([limits.Preload], limits.MaximumStress * ProjectChoices.HeldWithin), Print(first[0])),
            "stage-count" => (Allowed.AtLeast(ProcedureLimits.FewestStages, PrintedUnit.Number).InWords(), Count(increments)),
            "equal-increments" => (
                Around([(peak - first[0]) / increments.Count], (peak - first[0]) / increments.Count * ProjectChoices.EqualWithin),
                Print(increments.Min(), increments.Max())),
            "maximum-stress" => (Around([limits.MaximumStress], limits.MaximumStress * ProjectChoices.StageWithin), Print(peak)),
            "load-held" => (
                Allowed.AtMost(peak.Megapascals * ProjectChoices.HeldWithin, PrintedUnit.Megapascals).InWords(), Print(strayed)),
            "unloading-stages" => (
                Around([.. ProcedureLimits.UnloadingShares.Select(share => peak * share), first[0]], stageWithin), Print([.. unloading])),
            "second-cycle" => (new Phrase("enough stages for a parabola", "genügend Stufen für eine Parabel"), Count(second)),
            "reload-peak" => (Around([first[^2]], stageWithin), Print([.. second.TakeLast(1)])),
            "load-change-time" => (
                Allowed.LoadChange.InWords(), PrintedUnit.Seconds.Print(rising.Max(stage => stage.Pumping + stage.Pauses).TotalSeconds)),
            _ => (AsInFirstLoading, Print([.. second])),
        };
    }

    private static Phrase Count(List<Stress> stages) => PrintedUnit.Number.Print(stages.Count);

    private static Phrase Around(Stress[] stresses, Stress tolerance) => Phrase.Of($"{Print(stresses)} ± {Print(tolerance)}");

    private static Phrase Print(params Stress[] stresses)
    {
        var figures = stresses.Select(stress => Phrase.Of($"{stress.Megapascals:0.####}")).DefaultIfEmpty(Phrase.Of($"–"));
        return Phrase.Of($"{Phrase.Join("; ", figures)} MN/m²");
    }
}
