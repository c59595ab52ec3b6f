namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 7.5.3 and 8.3.</summary>
internal static class SubgradeAudit
{
    private static Stress Highest => ProcedureLimits.SubgradeStages[^1];

    public static void Run(AuditSheet sheet, TestCourse course, SubgradeResult result)
    {
        var plate = course.Record.Plate;
        if (plate != Plate.Mm762)
        {
            var millimetres = PrintedUnit.Millimetres;
            sheet.Differs(
                TestRules.KsPlate, millimetres.Print(plate.Diameter.Millimetres), millimetres.Print(Plate.Mm762.Diameter.Millimetres));
        }

        OfPreload(sheet, course);
        OfStages(sheet, course);
        List<RecordedStage> stages = course.Zero is { } zero ? [zero, .. course.FirstLoading] : course.FirstLoading;
        foreach (var stage in course.EndedInFailure ? stages[..^1] : stages)
        {
            OfRate(sheet, course, stage);
        }

        if (result.Modulus is null)
        {
            var (reached, needed) = ((course.Peak.Settlement - result.Origin).Millimetres, SubgradeResult.ReferenceSettlement.Millimetres);
            sheet.Say(TestRules.KsReached, Severity.Note, Phrase.Of(
                $"There is no ks: the readings end {reached:0.00} mm beyond the origin and do not pass through {needed} mm.",
                $"Es ergibt sich kein ks: Die Messwerte enden {reached:0.00} mm ab dem Nullpunkt und durchlaufen {needed} mm nicht."));
        }
    }

    private static void OfPreload(AuditSheet sheet, TestCourse course)
    {
        var (seen, tolerance) = (ProcedureAudit.Preload(course), Highest * ProjectChoices.HeldWithin);
        var isAsInExample = seen is { } stress && Allowed.Around(ProcedureLimits.ExampleSubgradePreload, tolerance).Includes(stress);
        var allowed = Allowed.Around(ProcedureLimits.SubgradePreload, tolerance);
        sheet.Measure(TestRules.KsPreload, seen, allowed, course.Zero, isAsInExample ? Severity.Note : Severity.Violation);
    }

    private static void OfStages(AuditSheet sheet, TestCourse course)
    {
        var tolerance = Highest * ProjectChoices.StageWithin;
        foreach (var prescribed in ProcedureLimits.SubgradeStages)
        {
            if (!course.WasCutShort || prescribed < course.Peak.Intended)
            {
                var stage = prescribed == Highest ? course.Peak : TestCourse.Nearest(course.FirstLoading, prescribed);
                sheet.Measure(TestRules.KsStages, stage.Intended.Megapascals, Allowed.Around(prescribed, tolerance), stage);
            }
        }
    }

    private static void OfRate(AuditSheet sheet, TestCourse course, RecordedStage stage)
    {
        if ((stage.Reading.Hold?.LastMinute ?? LastMinute(course, stage)) is not { } rate)
        {
            sheet.Skip(TestRules.KsRate);
        }
        else if (!ProcedureLimits.HasSettled(rate))
        {
            var unit = PrintedUnit.MillimetresPerMinute;
            var limit = unit.Print(ProcedureLimits.SettledPerMinute.Millimetres);
            sheet.Differs(TestRules.KsRate, unit.Print(rate.Millimetres), Phrase.Of($"less than {limit}", $"weniger als {limit}"), stage);
        }
    }

    /// <summary>
    /// From a stage's timed readings: back to the last one that is a minute old, since shorter spans show only the gauge's steps.
    /// </summary>
    private static Length? LastMinute(TestCourse course, RecordedStage stage)
    {
        var minute = TimeSpan.FromMinutes(1);
        for (var i = stage.Index - 1; i >= stage.FirstIndex; i--)
        {
            if (stage.Reading.Time - course.Readings[i].Time is { } span && span >= minute - ProjectChoices.HoldGrace)
            {
                return (stage.Settlement - course.Readings[i].Settlement).Abs() * (minute / span);
            }
        }

        return null;
    }
}
