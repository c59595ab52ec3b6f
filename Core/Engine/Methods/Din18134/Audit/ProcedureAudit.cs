namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 7.4 and 7.5: what both kinds of test share.</summary>
internal static class ProcedureAudit
{
    public static void Run(AuditSheet sheet, TestCourse course, TestResult result)
    {
        RecordAudit.OfInterruption(sheet, course.Record);
        if (result.Subgrade is { } subgrade)
        {
            SubgradeAudit.Run(sheet, course, subgrade);
        }
        else
        {
            FirstLoadingAudit.Run(sheet, course);
            TimingAudit.Run(sheet, course);
            LaterCyclesAudit.Run(sheet, course, result);
        }

        OfOvershoots(sheet, course, course.FirstLoading);
        OfOvershoots(sheet, course, course.Reloading);
        OfFailure(sheet, course);
        OfFallingSettlement(sheet, course);
    }

    /// <summary>The stress of the zero reading, unless the record merely lists that reading at no stress, as example 9.1 does.</summary>
    public static double? Preload(TestCourse course) =>
        course.Zero is { } zero && (zero.Reading.Hold is not null || !course.Scale.AreSame(zero.Stress, Stress.Zero))
            ? zero.Stress.Megapascals
            : null;

    /// <summary>Whether a load that had gone too high was let back down before it was read.</summary>
    public static bool WasLetDown(TestCourse course, RecordedStage stage) =>
        stage.IsOvershoot && stage.Reading.Hold.HasValue
        && !Compare.AtMost(stage.Reading.Hold.Value.Highest, stage.Stress + course.HoldTolerance);

    private static void OfOvershoots(AuditSheet sheet, TestCourse course, List<RecordedStage> loading)
    {
        foreach (var stage in loading)
        {
            var reached = WasLetDown(course, stage) ? stage.Reading.Hold!.Value.Highest : stage.Previous?.Stress ?? stage.Stress;
            var kept = Allowed.AtLeast(reached.Megapascals, PrintedUnit.Megapascals);
            if (sheet.Measure(TestRules.OvershootHeld, stage.Stress.Megapascals, kept, stage) && stage.IsOvershoot)
            {
                OfNote(sheet, stage);
            }
        }
    }

    private static void OfNote(AuditSheet sheet, RecordedStage stage)
    {
        var intended = PrintedUnit.Megapascals.Print(stage.Intended.Megapascals);
        var (severity, message) = string.IsNullOrWhiteSpace(stage.Reading.Note)
            ? (Severity.Violation, Phrase.Of(
                $"The load went past the intended {intended}, and the note that this requires is missing.",
                $"Die vorgesehenen {intended} wurden überschritten; der geforderte Vermerk fehlt."))
            : (Severity.Note, Phrase.Of(
                $"The load went past the intended {intended}. It was held and noted, as required.",
                $"Die vorgesehenen {intended} wurden überschritten. Die Last wurde wie gefordert gehalten und vermerkt."));
        sheet.Say(TestRules.OvershootNoted, severity, message, stage);
    }

    private static void OfFailure(AuditSheet sheet, TestCourse course)
    {
        if (course.Runaway is { } runaway && runaway.Index < course.Peak.Index)
        {
            sheet.Say(TestRules.ImminentFailure, Severity.Violation, new Phrase(
                "The settlement ran away, which shows imminent failure, yet loading went on.",
                "Die Setzung nahm rasch zu, was einen Grundbruch ankündigt; dennoch wurde weiter belastet."), runaway);
        }
        else if (course.EndedInFailure)
        {
            sheet.Say(TestRules.ImminentFailure, Severity.Note, new Phrase(
                "Loading ended because the ground was close to failure.",
                "Die Belastung endete, weil der Boden dem Grundbruch nahe war."), course.Peak);
        }

        var ground = course.Record.Conditions;
        var wasUnexpected = course.EndedInFailure ? true : ground.UnexpectedBehaviour;
        if (wasUnexpected != false)
        {
            var depth = wasUnexpected is null ? null : ground.DugDepth?.Metres;
            sheet.Measure(TestRules.DugUp, depth, Allowed.AtLeast(course.Record.Plate.Diameter.Metres, PrintedUnit.Metres));
        }
    }

    private static void OfFallingSettlement(AuditSheet sheet, TestCourse course)
    {
        foreach (var stage in course.FirstLoading.Concat(course.Reloading))
        {
            RecordAudit.OfFallingSettlement(sheet, course.Record.Method, stage);
        }
    }
}
