using System.Text;
using PlateLoadSim.Bench;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Certification;

/// <summary>Judges when a sensor answers, and when it stays silent.</summary>
internal sealed class FrameChecks(SensorTarget target, Dialect dialect, long seed)
{
    private const int Samples = 10;
    private const int RequestsToRecover = 3;

    /// <summary>None of these can spell a command, even on a line that drops the eighth bit.</summary>
    private static readonly byte[] Noise = [.. "#%&^_`|~"u8, 0xA3, 0xDE, 0xFC, 0xFE];

    /// <summary>Far longer than the gap that ends a frame.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(50);

    /// <summary>How long to listen for what a sensor sends of its own accord.</summary>
    private static readonly TimeSpan AfterLastReply = TimeSpan.FromSeconds(0.5);

    /// <summary>What the way to us may add to a pause between two bytes. A USB converter or a network holds bytes back.</summary>
    private static readonly (TimeSpan Pty, TimeSpan Other) Jitter = (TimeSpan.FromMilliseconds(4), TimeSpan.FromMilliseconds(45));

    private static readonly Phrase Silence = new("silence", "Schweigen");

    private static readonly Phrase JoinsPieces = new(
        "It answers a request that pauses half way. RTU drops such a frame, but this is no fail, as the CRC still guards it.",
        "Es beantwortet eine Anfrage, die mittendrin stockt. RTU verwirft solche Telegramme; da die CRC sie sichert, gilt es hier.");

    public static Phrase AtMost(TimeSpan time) => Phrase.Of($"at most {Print(time)}", $"höchstens {Print(time)}");

    public static Outcome TooSlow(TimeSpan taken, TimeSpan limit) => Outcome.Fail(
        $"A reply took {Print(taken)}; required: {AtMost(limit)} (--reply-within).",
        $"Eine Antwort dauerte {Print(taken)}; gefordert: {AtMost(limit)} (--reply-within).") with
    {
        Limit = AtMost(limit),
        Measured = Print(taken),
        MayBeStarvation = true,
    };

    /// <returns><see langword="null"/> if nothing follows the last reply.</returns>
    public static Outcome? Surplus(SensorExchange sensor, TimeSpan? within = null)
    {
        if (sensor.Line.Listen(within ?? Quiet) is not [_, ..] bytes)
        {
            return null;
        }

        var surplus = BadReplyException.Show(bytes);
        var failure = Outcome.Fail($"It sent {surplus} after the end of its reply.", $"Nach dem Ende der Antwort kam noch {surplus}.");
        return failure with { Limit = Silence, Measured = Phrase.Of($"{surplus}") };
    }

    public static Outcome JudgeSplitRequest(SensorExchange sensor)
    {
        sensor.Line.Splits = true;
        sensor.Occasion = new Phrase("Asked byte by byte", "Byteweise gefragt");
        sensor.Read();
        var outcome = Outcome.Pass(new Phrase("It waits for the whole request.", "Es wartet die ganze Anfrage ab."));
        return Surplus(sensor) ?? outcome.Showing(new Phrase("one reply", "eine Antwort"));
    }

    public Outcome JudgeFraming(SensorExchange sensor)
    {
        for (var sample = 1; sample <= Samples; sample++)
        {
            sensor.Read();
            if (!dialect.Streams && Surplus(sensor, sample < Samples ? Quiet / 2 : AfterLastReply) is { } failure)
            {
                return failure;
            }
        }

        return Outcome.Pass($"All {Samples} replies are whole frames.", $"Alle {Samples} Antworten sind ganze Telegramme.")
            .Showing(new Phrase("no byte after a reply", "kein Byte nach einer Antwort"));
    }

    /// <summary>A pause ends a frame. So a reply must have none, and a request that breaks off must be forgotten.</summary>
    public Outcome JudgeGaps(SensorExchange sensor)
    {
        var pauses = new List<TimeSpan>();
        while (pauses.Count < 2 * Samples)
        {
            sensor.Read();
            pauses.Add(sensor.Line.LongestPause);
        }

        // A busy host stretches some pauses and hides others, but not most of them.
        var pause = pauses.Order().ElementAt(Samples);
        var limit = dialect.FrameSilence + (SerialConnection.IsPseudoTerminal(sensor.Line.Name) ? Jitter.Pty : Jitter.Other);
        var outcome = pause <= limit ? JudgeSilence(sensor, dialect.BrokenOff) : Outcome.Fail(
            $"Its replies pause for {Print(pause)}, which ends a frame; required: {AtMost(limit)}.",
            $"Die Antworten stocken für {Print(pause)}, was ein Telegramm beendet; gefordert: {AtMost(limit)}.") with
        {
            MayBeStarvation = true,
        };
        if (pause <= limit && outcome.Verdict != Verdict.Pass)
        {
            return outcome;
        }

        var remark = outcome.Verdict == Verdict.Pass && AnswersAcrossPause(sensor) ? JoinsPieces : (Phrase?)null;
        return outcome.Adding(remark) with { Limit = AtMost(limit), Measured = Print(pause), LimitSetBy = LimitSource.Project };
    }

    public Outcome JudgeRefusals(SensorExchange sensor)
    {
        foreach (var request in dialect.WrongRequests)
        {
            sensor.Occasion = request.What;
            if (request.Ask(sensor.Device) is { } seen)
            {
                var failure = Outcome.Fail(
                    $"{request.What} gets {seen} in place of {request.Refusal}.", $"{request.What} ergibt {seen} statt {request.Refusal}.");
                return failure with { Limit = request.Refusal, Measured = seen };
            }
        }

        sensor.Occasion = new Phrase("After the wrong requests", "Nach den falschen Anfragen");
        sensor.Read();
        var outcome = Outcome.Pass(new Phrase(
            "It refuses as the protocol says, and goes on answering.", "Es lehnt protokollgemäß ab und antwortet weiter."));
        return outcome with
        {
            Limit = Phrase.Join("; ", dialect.WrongRequests.Select(request => request.Refusal).Distinct()),
            Measured = Phrase.Of($"all {dialect.WrongRequests.Count} as required", $"alle {dialect.WrongRequests.Count} wie gefordert"),
        };
    }

    /// <summary>A good request follows each frame. Its reply shows that the sensor has dealt with the frame, however slow it is.</summary>
    public Outcome JudgeSilence(SensorExchange sensor, IReadOnlyList<UnansweredFrame> frames)
    {
        sensor.Line.KeepsInput = true;
        foreach (var (what, frame) in frames)
        {
            sensor.Occasion = Phrase.Of($"{what}, and then a good request", $"{what}, dann eine gültige Anfrage");
            if ((ReplyTo(frame, sensor, Quiet) ?? ReplyTo(frame, sensor, target.ReplyWithin * 2, isLastTry: true)) is [_, ..] reply)
            {
                var failure = Outcome.Fail($"{what} is answered.", $"{what} wird beantwortet.");
                return failure with { Limit = Silence, Measured = Phrase.Of($"{ByteText.Format(reply)}") };
            }
        }

        var outcome = Outcome.Pass(
            $"It stays silent to {frames.Count} such frames, and answers the next request each time.",
            $"Es schweigt auf {frames.Count} solche Telegramme und beantwortet jeweils die nächste Anfrage.");
        return Surplus(sensor) ?? outcome.Showing(Silence);
    }

    public Outcome JudgeResponseTime(SensorExchange sensor)
    {
        var slowest = TimeSpan.Zero;
        for (var sample = 0; sample < Samples && slowest <= target.ReplyWithin; sample++)
        {
            sensor.Read();
            slowest = TimeSpan.Max(slowest, sensor.Line.ReplyTime);
        }

        var inTime = Outcome.Pass(
            $"The slowest of {Samples} replies took {Print(slowest)}.",
            $"Die langsamste von {Samples} Antworten dauerte {Print(slowest)}.");
        return slowest > target.ReplyWithin
            ? TooSlow(slowest, target.ReplyWithin)
            : inTime with { Limit = AtMost(target.ReplyWithin), Measured = Print(slowest) };
    }

    public Outcome JudgeRecovery(SensorExchange sensor)
    {
        var (dice, mostRequests) = (new Dice(seed, "garbage"), 0);
        foreach (var length in new[] { (int)dice.Between(3, 8), (int)dice.Between(280, 320) })
        {
            var noise = Enumerable.Range(0, length).Select(_ => dice.OneOf<byte>(Noise));
            sensor.Device.Send([.. noise, .. Encoding.Latin1.GetBytes(dialect.RequestEnd ?? "")]);
            Thread.Sleep(target.Line.ByteTime * length + Quiet);
            sensor.Occasion = Phrase.Of(
                $"At the third request after {length} bytes of garbage", $"Bei der dritten Anfrage nach {length} Störzeichen");
            mostRequests = Math.Max(mostRequests, RequestsUntilAnswered(sensor));
        }

        var message = new Phrase(
            "It answers again after a short and a long run of garbage.", "Es antwortet nach wenigen und nach vielen Störzeichen wieder.");
        return Outcome.Pass(message) with
        {
            Limit = Phrase.Of($"a reply by request {RequestsToRecover}", $"Antwort spätestens auf Anfrage {RequestsToRecover}"),
            Measured = Phrase.Of($"a reply to request {mostRequests}", $"Antwort auf Anfrage {mostRequests}"),
            LimitSetBy = LimitSource.Project,
        };
    }

    private static Phrase Print(TimeSpan time) => Phrase.Of($"{time.TotalMilliseconds:0} ms");

    private static int RequestsUntilAnswered(SensorExchange sensor)
    {
        for (var requests = 1; ; requests++)
        {
            try
            {
                sensor.Device.WaitForQuiet();
                sensor.Read();
                return requests;
            }
            catch (BadReplyException) when (requests < RequestsToRecover)
            {
                // The garbage may have spoilt this request.
            }
        }
    }

    private bool AnswersAcrossPause(SensorExchange sensor)
    {
        if (dialect.RequestToPauseIn is not { } request)
        {
            return false;
        }

        sensor.Line.Write(request.AsSpan(0, request.Length / 2));
        Thread.Sleep(target.Line.ByteTime * request.Length + Quiet * 2);
        sensor.Line.Write(request.AsSpan(request.Length / 2));
        return sensor.Line.HasInput(target.ReplyWithin) && sensor.Line.Listen(Quiet).Length > request.Length;
    }

    /// <returns>
    /// No bytes if it stayed silent and answered the good request. <see langword="null"/> if that request went wrong, which a sensor that
    /// lacked processor time may cause by answering late, or by taking both frames for one.
    /// </returns>
    private byte[]? ReplyTo(byte[] frame, SensorExchange sensor, TimeSpan patience, bool isLastTry = false)
    {
        sensor.Line.Write(frame);
        var heard = sensor.Line.Listen(patience + target.Line.ByteTime * frame.Length);

        // A converter that echoes is no device that answers.
        if (heard.AsSpan().StartsWith(frame) ? heard.Length > frame.Length : heard.Length > 0)
        {
            return heard;
        }

        try
        {
            sensor.Read();
            return [];
        }
        catch (BadReplyException) when (!isLastTry)
        {
            sensor.Device.WaitForQuiet(target.ReplyWithin, atMost: target.Options.Timeout);
            return null;
        }
    }
}
