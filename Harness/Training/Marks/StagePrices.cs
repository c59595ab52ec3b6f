using PlateLoadSim.Engine;

namespace PlateLoadSim.Training;

/// <summary>The audit names a broken rule once. This prices it by how many stages broke it, and how badly.</summary>
internal static class StagePrices
{
    /// <summary>The last minute of a ks stage that is just short of one has the loading in it, so its rate says too much.</summary>
    private const double NearlyMinute = 0.9;

    public static void Set(Marking marking, TestCourse course)
    {
        if (course.Record.Kind == TestKind.SubgradeReaction)
        {
            SetForKs(marking, course);
            return;
        }

        List<RecordedStage> stages = [.. course.FirstLoading, .. course.Unloading, .. course.Reloading];
        var needed = ProcedureLimits.HoldOn(course.Record.Layer ?? TestedLayer.Soil);
        marking.WeighHolds(TestRules.HoldTime, Holds(stages), needed);
        marking.Price(TestRules.PreloadTime, Prices.SmallSlip);
        marking.Price(TestRules.StageCount, Prices.MissingStage * (ProcedureLimits.FewestStages - course.FirstLoading.Count));

        // Whether the settlement limit is reached cannot be told more closely than the gauge is right.
        var plainlyBeyond = course.Limits!.MaximumSettlement + ApparatusLimits.GaugeError;
        var isCloseCall = course.FirstLoading.SkipLast(1).All(stage => stage.Settlement <= plainlyBeyond);
        marking.Price(TestRules.MaximumSettlement, isCloseCall ? Prices.SmallSlip : 0);

        var secondsOver = stages.Where(stage => stage.Stress > stage.Previous?.Stress).Select(stage => SecondsOver(course, stage));
        marking.Price(TestRules.LoadChangeTime, secondsOver.Where(seconds => seconds > 0).Select(Prices.SlowChange));

        var strayed =
            stages.Where(stage => !ProcedureAudit.WasLetDown(course, stage)).Select(stage => Strayed(stage) / course.HoldTolerance);
        marking.Price(TestRules.LoadHeld, strayed.Where(multiple => multiple > 1).Select(Prices.BeyondLimit));
    }

    private static void SetForKs(Marking marking, TestCourse course)
    {
        var stages = course.FirstLoading.Prepend(course.Zero).OfType<RecordedStage>();
        marking.Price(TestRules.KsRate, stages.Select(PriceIfUnsettled));
        marking.FailIfUnheld(Holds(course.FirstLoading), ProcedureLimits.SubgradeHold.Time);
    }

    private static int PriceIfUnsettled(RecordedStage stage)
    {
        var (rate, heldShare) = (stage.Reading.Hold!.Value.LastMinute!.Value, stage.Held / ProcedureLimits.SubgradeHold.Time);
        return ProcedureLimits.HasSettled(rate) ? 0
            : heldShare is >= NearlyMinute and < 1 ? Prices.SmallSlip
            : Prices.BeyondLimit(rate / ProcedureLimits.SettledPerMinute);
    }

    private static List<TimeSpan> Holds(List<RecordedStage> stages) => stages.ConvertAll(stage => stage.Held!.Value);

    private static double SecondsOver(TestCourse course, RecordedStage stage)
    {
        var change = course.Readings[stage.FirstIndex].Hold!.Value.Start - stage.Previous!.Reading.Time!.Value;
        return (change - ProcedureLimits.LongestLoadChange).TotalSeconds;
    }

    private static Stress Strayed(RecordedStage stage)
    {
        var hold = stage.Reading.Hold!.Value;
        return new[] { hold.Highest - stage.Stress, stage.Stress - hold.Lowest }.Max();
    }
}
