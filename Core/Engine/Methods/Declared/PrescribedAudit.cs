namespace PlateLoadSim.Engine;

/// <summary>Holds a record against a method that is known by its plates, stages and holds alone.</summary>
internal static class PrescribedAudit
{
    /// <summary>Whatever the stages are.</summary>
    /// <param name="sheet">Takes the findings.</param>
    /// <param name="test">The record.</param>
    /// <param name="hold"><see langword="null"/> where the method gives no number. A plate that still moves then gets only a note.</param>
    public static void OfRecord(AuditSheet sheet, StagedRecord test, HoldRule? hold)
    {
        var record = test.Record;
        RecordAudit.OfInterruption(sheet, record);
        RecordAudit.OfGaugeRange(sheet, record, record.Apparatus.GaugeRange, Severity.Violation);
        GaugeAudit.Run(sheet, record, test.Cycles);
        if (!record.Method.Plates.Contains(record.Plate))
        {
            var size = PrintedUnit.Millimetres.Print(record.Plate.Diameter.Millimetres);
            sheet.Differs(MethodRules.Plate, size, record.Method.PlatesInWords());
        }

        if (test.EndedInFailure)
        {
            sheet.Say(MethodRules.GaveWay, Severity.Note, new Phrase(
                "Loading ended because the ground gave way. The last reading enters no figure.",
                "Die Belastung endete, weil der Boden nachgab. Die letzte Ablesung geht in kein Ergebnis ein."), test.Peak);
        }

        foreach (var stage in test.FirstLoading.SkipLast(test.EndedInFailure ? 1 : 0).Concat(test.Reloading))
        {
            OfHold(sheet, test, stage, hold);
            RecordAudit.OfFallingSettlement(sheet, record.Method, stage);
        }
    }

    public static void OfStages(AuditSheet sheet, StagedRecord test, PrescribedProgramme programme)
    {
        var loading = LoadingDue(test, programme);
        OfRun(sheet, test, LoadCycle.NameOfLoading(1), loading, test.FirstLoading);
        sheet.CountStages(1, test.FirstLoading.Count, loading.Count);

        // How a single cycle is unloaded changes no figure.
        if (programme.Reloading.Count > 0)
        {
            OfRun(sheet, test, new Phrase("Unloading", "Entlastung"), programme.Unloading, test.Unloading);
            OfRun(sheet, test, LoadCycle.NameOfLoading(2), programme.Reloading, test.Reloading);
            sheet.CountStages(2, test.Reloading.Count, programme.Reloading.Count);
        }
    }

    /// <summary>How many stages of the first loading are missing from a record, or foreign to the programme.</summary>
    public static int Departures(StagedRecord test, PrescribedProgramme programme)
    {
        var (missing, foreign) = Differences(test, LoadingDue(test, programme), test.FirstLoading);
        return missing.Count + foreign.Count;
    }

    /// <summary>A loading that ends at a settlement owes no stage above its last, or only the next if it has not settled enough.</summary>
    private static IReadOnlyList<Stress> LoadingDue(StagedRecord test, PrescribedProgramme programme)
    {
        if (programme.EnoughSettlement is null)
        {
            return programme.Loading;
        }

        var reached = test.Peak.Intended + Tolerance(test, programme.Loading);
        var passed = programme.Loading.Count(stress => Compare.AtMost(stress, reached));
        var isEnough = programme.IsEnough(test.FirstLoading.Count, test.Peak.Settlement);
        return [.. programme.Loading.Take(isEnough ? passed : passed + 1)];
    }

    private static void OfRun(AuditSheet sheet, StagedRecord test, Phrase run, IReadOnlyList<Stress> due, List<RecordedStage> made)
    {
        var (missing, foreign) = Differences(test, due, made);
        if (missing.Count > 0 && !test.WasCutShort)
        {
            var stresses = PrintedUnit.List(missing);
            sheet.Say(MethodRules.Stages, Severity.Violation, Phrase.Of(
                $"{run}: the record lacks the stages at {stresses}.", $"{run}: Der Aufzeichnung fehlen die Laststufen bei {stresses}."));
        }

        if (foreign.Count > 0)
        {
            var stresses = PrintedUnit.List(foreign);
            sheet.Say(MethodRules.Stages, Severity.Violation, Phrase.Of(
                $"{run}: the method has no stages at {stresses}.", $"{run}: Das Verfahren hat keine Laststufen bei {stresses}."));
        }
    }

    private static (List<Stress> Missing, List<Stress> Foreign) Differences(
        StagedRecord test, IReadOnlyList<Stress> due, List<RecordedStage> made)
    {
        var tolerance = Tolerance(test, due);
        bool AreSame(Stress one, Stress other) => Compare.AtMost((one - other).Abs(), tolerance);

        var aims = made.Where(stage => !(test.EndedInFailure && stage == test.Peak)).Select(stage => stage.Intended).ToList();
        return (
            [.. due.Where(stress => !aims.Exists(aim => AreSame(aim, stress)))],
            aims.FindAll(aim => !due.Any(stress => AreSame(aim, stress))));
    }

    /// <summary>The project's usual share of the highest load, but so little that no reading can count for two stages.</summary>
    private static Stress Tolerance(StagedRecord test, IReadOnlyList<Stress> stages) =>
        stages.Zip(stages.Skip(1), (one, next) => (next - one).Abs() / 3).Append(test.Peak.Stress * ProjectChoices.StageWithin).Min();

    private static void OfHold(AuditSheet sheet, StagedRecord test, RecordedStage stage, HoldRule? hold)
    {
        if (hold is { SettledPerMinute: null, Time: var time })
        {
            var sincePrevious = stage.Reading.Time - stage.Previous?.Reading.Time;
            var held = stage.Held ?? (sincePrevious > TimeSpan.Zero ? sincePrevious : null);
            sheet.Measure(MethodRules.HoldTime, held?.TotalSeconds, Allowed.HoldOf(time), stage);
        }
        else
        {
            var severity = hold is null ? Severity.Note : Severity.Violation;
            RecordAudit.OfRate(sheet, MethodRules.Rate, hold ?? ProjectChoices.UntilSteady, test.Readings, stage, severity);
        }
    }
}
