namespace PlateLoadSim.Engine;

/// <summary>What is wrong with a record by any method.</summary>
internal static class RecordAudit
{
    public static void OfInterruption(AuditSheet sheet, TestRecord record)
    {
        if (record.WordedInterruption is { } cause)
        {
            var message = Phrase.Of($"The test broke off: {cause}", $"Der Versuch brach ab: {cause}");
            sheet.Say(record.Method.Under(TestRules.Interrupted), Severity.Violation, message);
        }
    }

    /// <summary>Each of several gauges has to stay within the range, and not only their mean.</summary>
    public static void OfGaugeRange(AuditSheet sheet, TestRecord record, Length? range, Severity severity)
    {
        if (range is not { } limit)
        {
            return;
        }

        var furthest = 0.0;
        foreach (var reading in record.Readings)
        {
            furthest = Math.Max(furthest, (reading.Gauges?.Each.Max() ?? reading.Settlement).Millimetres);
        }

        var within = Allowed.AtMost(limit.Millimetres, PrintedUnit.Millimetres);
        sheet.Measure(record.Method.Under(TestRules.WithinGaugeRange), furthest, within, stage: null, severity);
    }

    /// <summary>Whether the plate had come to rest when a stage was read.</summary>
    public static void OfRate(AuditSheet sheet, Rule rule, HoldRule hold, Reading[] readings, RecordedStage stage, Severity severity)
    {
        if ((stage.Reading.Hold?.LastMinute ?? LastMinute(readings, stage)) is not { } rate)
        {
            sheet.Skip(rule);
        }
        else if (hold.SettledPerMinute is { } slowEnough && !hold.HasSettled(rate))
        {
            var unit = PrintedUnit.MillimetresPerMinute;
            var limit = unit.Print(slowEnough.Millimetres);
            sheet.Differs(rule, unit.Print(rate.Millimetres), Phrase.Of($"less than {limit}", $"weniger als {limit}"), stage, severity);
        }
    }

    /// <summary>If the settlement falls as the load rises, by more than a gauge may err, one of the two readings is wrong.</summary>
    public static void OfFallingSettlement(AuditSheet sheet, TestMethod method, RecordedStage stage)
    {
        if (stage.Previous is not { } previous || stage.Stress <= previous.Stress)
        {
            return;
        }

        var grown = Allowed.AtLeast(previous.Settlement.Millimetres, PrintedUnit.Millimetres, ApparatusLimits.GaugeError.Millimetres);
        if (!sheet.Measure(method.Under(TestRules.SettlementFalls), stage.Settlement.Millimetres, grown, stage, Severity.Note))
        {
            sheet.Doubt(stage.Cycle, new Phrase("the settlement falls as the load rises", "die Setzung nimmt bei steigender Last ab"));
        }
    }

    /// <summary>
    /// From a stage's timed readings: back to the last one that is a minute old, since shorter spans show only the gauge's steps.
    /// </summary>
    private static Length? LastMinute(Reading[] readings, RecordedStage stage)
    {
        var minute = TimeSpan.FromMinutes(1);
        for (var i = stage.Index - 1; i >= stage.FirstIndex; i--)
        {
            if (stage.Reading.Time - readings[i].Time is { } span && span >= minute - ProjectChoices.HoldGrace)
            {
                return (stage.Settlement - readings[i].Settlement).Abs() * (minute / span);
            }
        }

        return null;
    }
}
