namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 7.5.2: the second loading repeats the stages of the first, up to the last but one.</summary>
internal static class ReloadingAudit
{
    public static void Run(AuditSheet sheet, TestCourse course)
    {
        // Where the loading ends, short of its last stage or beyond it, is left to the rule on the peak.
        var reached = course.Reloading[^1].Stress + course.StageTolerance;
        var due = StagesToRepeat(course).FindAll(stage => Compare.AtMost(stage.Intended, reached) && !WasPassedByOvershoot(course, stage));
        var made = course.Reloading[..^1].FindAll(stage => stage.Intended <= course.Peak.Previous!.Stress);
        var missing = due.FindAll(first =>
            first != course.Peak.Previous && !course.Reloading.Exists(second => AreSame(course, first, second)));
        var foreign = made.FindAll(second => !course.FirstLoading.Exists(first => AreSame(course, first, second)));
        if (missing.Count > 0)
        {
            var stresses = PrintedUnit.List(missing.Select(stage => stage.Intended));
            sheet.Say(TestRules.ReloadStages, Severity.Violation, Phrase.Of(
                $"The second loading lacks stages of the first: {stresses}.",
                $"Der Zweitbelastung fehlen Laststufen der Erstbelastung: {stresses}."));
        }
        else
        {
            // Stages that lie closer together than the tolerance stand in for each other, and only their number shows a gap.
            sheet.Measure(TestRules.ReloadStages, course.Reloading.Count, Allowed.AtLeast(due.Count, PrintedUnit.Number));
        }

        foreach (var stage in foreign)
        {
            sheet.Say(TestRules.ReloadForeignStage, Severity.Violation, new Phrase(
                "The second loading has a stage that the first does not.",
                "Die Zweitbelastung hat eine Laststufe, die es in der Erstbelastung nicht gibt."), stage);
        }
    }

    /// <summary>How many stages the second loading has in a test that is made as prescribed.</summary>
    public static int StagesNeeded(TestCourse course)
    {
        var repeated = StagesToRepeat(course);
        return Math.Max(repeated.Count(stage => !WasPassedByOvershoot(course, stage)), ProcedureLimits.FewestStages - 1);
    }

    /// <summary>A load that was let back down made no stage of its own.</summary>
    private static List<RecordedStage> StagesToRepeat(TestCourse course)
    {
        var stages = course.FirstLoading;
        return [.. stages[..^1].Where((stage, i) => stages[i + 1].Stress > stage.Stress)];
    }

    /// <summary>A load that has gone too high is kept, so the stages that it has passed cannot be made.</summary>
    private static bool WasPassedByOvershoot(TestCourse course, RecordedStage first) => course.Reloading.Exists(second =>
        second.IsOvershoot
        && !Compare.AtMost(first.Stress, second.Intended + course.Scale.Slack)
        && Compare.AtMost(first.Stress, second.Stress + course.Scale.Slack));

    /// <summary>Where either stage was an overshoot, its intended and its actual load will both do.</summary>
    private static bool AreSame(TestCourse course, RecordedStage first, RecordedStage second)
    {
        var (lowest, highest) = (first.Intended - course.StageTolerance, first.Stress + course.StageTolerance);
        var allowed = new Allowed(lowest.Megapascals, highest.Megapascals, PrintedUnit.Megapascals);
        return allowed.Includes(second.Stress.Megapascals) || allowed.Includes(second.Intended.Megapascals);
    }
}
