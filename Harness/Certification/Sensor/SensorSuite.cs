using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>The checks of an instrument, to which we are the host.</summary>
internal static class SensorSuite
{
    private static readonly Phrase Streams = new("The instrument streams, and takes no request.", "Das Gerät sendet ohne Anfrage.");
    private static readonly Phrase NoSuchRule = new("No such rule is confirmed for this protocol.", "Für dieses Protokoll nicht belegt.");
    private static readonly Phrase NoLimits = new("DIN 18134 sets no limits for oil pressure.", "DIN 18134 regelt den Öldruck nicht.");
    private static readonly Phrase Moves = new("Left out by --moving.", "Durch --moving ausgelassen.");

    public static Suite For(SensorTarget target, long seed)
    {
        var limits = SensorLimits.Of(target);
        var dialect = Dialect.Of(target);
        var port = new SensorPort(target, dialect);
        Criterion Checked(string id, string clause, Phrase subject, Func<SensorExchange, Outcome> probe, Phrase? whyOmitted = null) =>
            new(id, clause, subject, () => port.Probe(probe)) { WhyOmitted = whyOmitted };

        var (frames, values) = (new FrameChecks(target, dialect, seed), new ValueChecks(target, dialect, limits));
        var (isGauge, isPressure) = (target.Kind.Role == InstrumentRole.Gauge, target.Kind.Role == InstrumentRole.Pressure);
        var ofStream = dialect.Streams ? Streams : null;
        Criterion[] criteria =
        [
            new("reply", Criterion.Protocol, new Phrase("A reading on request", "Ein Messwert auf Anfrage"), () =>
                port.Probe(values.JudgeReply).EndRunUnlessPassed()),
            Checked("plausible", Criterion.Interface, new("A value within the range", "Ein Wert im Messbereich"), values.JudgeRange),
            Checked("known-value", Criterion.Interface, new("One known value", "Ein bekannter Wert"), values.JudgeKnownValue,
                target.Expected is null ? new Phrase("Give --expect to check a known value.", "Nur mit --expect.") : null),
            Checked("steady", Criterion.Interface, new("A steady value", "Ein ruhiger Wert"),
                values.JudgeSteadiness, target.Moves ? Moves : null),
            Checked("consistent", Criterion.Protocol, new("One value, however it is asked for", "Derselbe Wert auf jede Anfrage"),
                new ConsistencyCheck(dialect, limits).Judge, dialect.OtherRequests.Count == 0 ? NoSuchRule : null),
            Checked("framing", Criterion.Protocol, new("Whole frames, and nothing else", "Ganze Telegramme, sonst nichts"),
                frames.JudgeFraming),
            Checked("split-request", Criterion.Protocol, new("A request that arrives in pieces", "Eine Anfrage in Stücken"),
                FrameChecks.JudgeSplitRequest, ofStream ?? (dialect.RequestEnd is null ? NoSuchRule : null)),
            Checked("frame-gaps", Criterion.Protocol, new("Gaps in a frame", "Pausen in einem Telegramm"),
                frames.JudgeGaps, dialect.BrokenOff.Count == 0 ? NoSuchRule : null),
            Checked("error-replies", Criterion.Protocol, new("Refusal of a wrong request", "Ablehnung falscher Anfragen"),
                frames.JudgeRefusals, dialect.WrongRequests.Count == 0 ? NoSuchRule : null),
            Checked("foreign-frames", Criterion.Protocol, new("Damaged frames, and those for others", "Gestörte und fremde Telegramme"),
                sensor => frames.JudgeSilence(sensor, dialect.ForeignFrames), dialect.ForeignFrames.Count == 0 ? NoSuchRule : null),
            Checked("broadcast", Criterion.Protocol, new("Silence to a broadcast", "Schweigen auf einen Rundruf"),
                sensor => frames.JudgeSilence(sensor, dialect.Broadcasts), dialect.Broadcasts.Count == 0 ? NoSuchRule : null),
            Checked("response-time", Criterion.Interface, new("Time to reply", "Antwortzeit"), frames.JudgeResponseTime, ofStream),
            Checked("endurance", Criterion.Interface, new("Many requests in a row", "Viele Anfragen in Folge"),
                values.JudgeEndurance, ofStream),
            Checked("resolution", isGauge ? "5.6" : "5.5", new("Resolution", "Auflösung"),
                values.JudgeResolution, isPressure ? NoLimits : null),
            new("annex-a", isGauge ? "A.4.2" : "A.4.1", new Phrase("Calibration", "Kalibrierung"), () => Calibrate(target, port))
            {
                WhyOmitted = isPressure ? NoLimits : target.Calibrate is null ? WithoutReference(isGauge) : null,
            },
            Checked("garbage", Criterion.Protocol, new("Recovery after garbage", "Erholung nach Störzeichen"),
                frames.JudgeRecovery, target.Line.IsTcp ? NoSuchRule : null),
        ];
        return new Suite("sensor", seed, criteria) { Conditions = ConditionsOf(target, limits), Release = port.Close };
    }

    private static Phrase WithoutReference(bool isGauge)
    {
        var option = isGauge ? "--gauge-blocks" : "--reference-port";
        return Phrase.Of($"Give {option} to calibrate.", $"Nur mit {option}.");
    }

    /// <summary>The calibration opens the port for itself.</summary>
    private static Outcome Calibrate(SensorTarget target, SensorPort port)
    {
        port.Close();
        var result = Calibration.Of(target.Calibrate!());
        var decisive = result.Checks.Where(check => check.Verdict == result.Verdict).Select(check => check.Message);
        return new Outcome(result.Verdict, Phrase.Join(" ", decisive)) { Limit = new Phrase("those of Annex A", "die des Anhangs A") };
    }

    private static Conditions ConditionsOf(SensorTarget target, SensorLimits limits) => new(Scope(target, limits))
    {
        Clock = new Phrase("Real time, measured on the host", "Echtzeit, am Rechner gemessen"),
        Protocols = [new SpokenProtocol(target.Kind.Role, target.Kind.Name, target.Line.ToString())],
        Tolerances =
        [
            new(new Phrase("Measuring range", "Messbereich"), limits.Print(limits.Range)),
            new(new Phrase("Scatter of a steady value", "Streuung eines ruhigen Werts"), limits.AtMost(limits.Scatter)),
            new(new Phrase("Time to reply", "Antwortzeit"), FrameChecks.AtMost(target.ReplyWithin)),
        ],
    };

    private static Phrase Scope(SensorTarget target, SensorLimits limits)
    {
        var (name, plate) = (target.Kind.Name, target.Plate.Diameter.Millimetres);
        var instrument = target.Kind.Role switch
        {
            InstrumentRole.Gauge => Phrase.Of(
                $"a {name} gauge with a lever ratio of {target.Arm.LeverRatio:0.###}",
                $"eine Messuhr ({name}) beim Hebelverhältnis {target.Arm.LeverRatio:0.###}"),
            InstrumentRole.LoadCell =>
                Phrase.Of($"a {name} load cell on the {plate} mm plate", $"einen Kraftaufnehmer ({name}) auf der {plate}-mm-Platte"),
            _ => Phrase.Of($"a {name} pressure transmitter", $"einen Druckaufnehmer ({name})"),
        };
        var accuracy = target.Calibrate is not null ? new Phrase("calibrated to Annex A", "kalibriert nach Anhang A")
            : target.Expected is { } known
                ? Phrase.Of($"with its accuracy checked at {limits.Print(known)} only", $"geprüft nur bei {limits.Print(known)}")
            : new Phrase("with its accuracy not checked", "Richtigkeit nicht geprüft");
        return Phrase.Of($"{instrument}, {accuracy}");
    }
}
