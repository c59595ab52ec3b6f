namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 7.5.2: the loads of a strain modulus test after its first peak.</summary>
internal static class LaterCyclesAudit
{
    public static void Run(AuditSheet sheet, TestCourse course, TestResult result)
    {
        // A test with one cycle has no second curve to doubt, unless the ground or the rig put an end to it.
        if (course.Reloading.Count > 0 || course.WasCutShort)
        {
            sheet.CountStages(2, course.Reloading.Count, ReloadingAudit.StagesNeeded(course));
        }

        if (course.WasCutShort)
        {
            sheet.Skip(TestRules.UnloadingStages, TestRules.ReloadPeak, TestRules.ReloadStages);
            if (result.Ev2 is null)
            {
                sheet.Say(TestRules.SecondCycle, Severity.Note, new Phrase(
                    "The test ended before a second loading could give Ev2.",
                    "Der Versuch endete, bevor eine Zweitbelastung Ev2 liefern konnte."));
            }

            return;
        }

        OfUnloading(sheet, course);
        sheet.Confirm(TestRules.SecondCycle, result.Ev2 is not null);
        if (result.Ev2 is null)
        {
            sheet.Skip(TestRules.ReloadPeak, TestRules.ReloadStages);
        }
        else
        {
            OfReloadPeak(sheet, course);
            ReloadingAudit.Run(sheet, course);
            OfThirdCycle(sheet, course, result.Cycles.Count);
        }
    }

    private static void OfUnloading(AuditSheet sheet, TestCourse course)
    {
        var (zero, tolerance) = (course.Zero?.Stress ?? Stress.Zero, course.StageTolerance);
        List<RecordedStage> stages = course.Unloading.Count > 0 ? course.Unloading : [course.Peak];
        foreach (var share in ProcedureLimits.UnloadingShares)
        {
            // On very soft ground the share lies no higher than the preload.
            var prescribed = course.Peak.Stress * share;
            if (!Compare.AtMost(prescribed, zero + tolerance))
            {
                var nearest = TestCourse.Nearest(stages, prescribed);
                sheet.Measure(TestRules.UnloadingStages, nearest.Stress.Megapascals, Allowed.Around(prescribed, tolerance), nearest);
            }
        }

        var end = Allowed.AtMost((zero + tolerance).Megapascals, PrintedUnit.Megapascals);
        sheet.Measure(TestRules.UnloadingStages, stages[^1].Stress.Megapascals, end, stages[^1]);
    }

    private static void OfReloadPeak(AuditSheet sheet, TestCourse course)
    {
        // Where the last stage but one was an overshoot, either its intended or its actual load will do.
        var (penultimate, peak) = (course.Peak.Previous!, course.Reloading[^1]);
        var (lowest, highest) = (penultimate.Intended - course.StageTolerance, penultimate.Stress + course.StageTolerance);
        var allowed = new Allowed(lowest.Megapascals, highest.Megapascals, PrintedUnit.Megapascals);
        var seen = allowed.Includes(peak.Stress.Megapascals) ? peak.Stress : peak.Intended;
        sheet.Measure(TestRules.ReloadPeak, seen.Megapascals, allowed, peak);
    }

    /// <summary>The third cycle stands in a note of the standard, so nothing about it is a violation.</summary>
    private static void OfThirdCycle(AuditSheet sheet, TestCourse course, int cycles)
    {
        if (course.ThirdLoading is [.., var peak])
        {
            var same = Allowed.Around(course.Reloading[^1].Stress, course.StageTolerance);
            sheet.Measure(TestRules.ThirdCycle, peak.Stress.Megapascals, same, stage: null, Severity.Note);
        }

        // The peak follows "the second loading stage" at once, so the first two stages may come before it.
        var highestBefore = course.FirstLoading[1].Stress + course.StageTolerance;
        if (cycles > 3 || course.ThirdLoading.SkipLast(1).Any(stage => !Compare.AtMost(stage.Intended, highestBefore)))
        {
            sheet.Say(TestRules.ThirdCycle, Severity.Note, new Phrase(
                "After the second cycle only the third cycle's peak is used: the standard has no further stages or cycles.",
                "Nach dem zweiten Zyklus zählt nur die Höchstlast des dritten: Weitere Stufen oder Zyklen sieht die Norm nicht vor."));
        }
    }
}
