using System.Buffers;
using System.Globalization;
using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Certification;

/// <summary>
/// The lines by which a program steps the rig's clock. Time and bytes share one stream, so their order is the order in which the
/// program wrote them, however busy the machine is.
/// </summary>
internal sealed class ClockProtocol(SteppedRig rig)
{
    public const int LongestLine = 64 * 1024;

    private const decimal MostSeconds = 86_400;

    /// <summary>A long step is taken in parts, between which the test's time limit is looked at.</summary>
    private static readonly TimeSpan LongestPart = TimeSpan.FromSeconds(5);

    private TimeSpan? _stepEnd;

    /// <summary>Whether a step awaits its answer from <see cref="ContinueStep"/>. No further line is taken until then.</summary>
    public bool IsStepping => _stepEnd is not null;

    /// <returns>What is wrong with the line, or <see langword="null"/>.</returns>
    public Phrase? Obey(string line) => line.Split([' ', '\t', '\r'], StringSplitOptions.RemoveEmptyEntries) switch
    {
        [] => null,
        ["step", var seconds] => BeginStep(seconds),
        ["send", var name, .. var hex] => LineNamed(name) is { } to ? Send(to, string.Concat(hex)) : NoSuchLine(name),
        ["baud", var name, var rate] => LineNamed(name) is { } of ? SetBaudRate(of, rate) : NoSuchLine(name),
        _ => new Phrase(
            "Write step SECONDS, send LINE HEX or baud LINE RATE.", "Erlaubt sind step SEKUNDEN, send LEITUNG HEX und baud LEITUNG RATE."),
    };

    /// <summary>Lets time pass until the step is over or bytes wait for the program, whichever comes first.</summary>
    /// <returns>The answer, or <see langword="null"/> if the step goes on.</returns>
    public string? ContinueStep()
    {
        if (!rig.HasBytes)
        {
            var left = _stepEnd!.Value - rig.Clock.Now;
            rig.Clock.Advance(rig.QuietPartOf(TimeSpan.Min(left, LongestPart)));
        }

        if (!rig.HasBytes && rig.Clock.Now < _stepEnd)
        {
            return null;
        }

        _stepEnd = null;
        var answer = new StringBuilder();
        foreach (var line in rig.Lines.Where(line => line.HasBytes))
        {
            answer.Append(CultureInfo.InvariantCulture, $"data {line.Name} {Convert.ToHexStringLower(line.Take())}\n");
        }

        var seconds = (decimal)rig.Clock.Now.Ticks / TimeSpan.TicksPerSecond;
        return answer.Append(CultureInfo.InvariantCulture, $"time {seconds:0.0000000}\n").ToString();
    }

    private static Phrase? Send(SteppedLine line, string hex)
    {
        var bytes = new byte[hex.Length / 2];
        if (hex.Length % 2 != 0 || Convert.FromHexString(hex, bytes, out _, out _) != OperationStatus.Done)
        {
            return new Phrase(
                "Write each byte as two hexadecimal digits, as in send gauge 310d.",
                "Jedes Byte braucht zwei Hexadezimalziffern, wie in send gauge 310d.");
        }

        line.Hear(bytes);
        return null;
    }

    private static Phrase? SetBaudRate(SteppedLine line, string text)
    {
        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var rate) || rate == 0)
        {
            return new Phrase("Give a whole number, as in baud gauge 2400.", "Die Rate ist eine ganze Zahl, wie in baud gauge 2400.");
        }

        line.UseBaudRate(rate);
        return null;
    }

    private Phrase? BeginStep(string text)
    {
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) || seconds is < 0 or > MostSeconds)
        {
            return Phrase.Of(
                $"Give from 0 to {MostSeconds} seconds with a decimal point, as in step 0.25.",
                $"Ein Schritt dauert 0 bis {MostSeconds} Sekunden und hat einen Dezimalpunkt, wie in step 0.25.");
        }

        // Rounded up, so that a program which steps towards a deadline always gets there.
        _stepEnd = rig.Clock.Now + TimeSpan.FromTicks((long)Math.Ceiling(seconds * TimeSpan.TicksPerSecond));
        return null;
    }

    private SteppedLine? LineNamed(string name) => rig.Lines.FirstOrDefault(line => line.Name == name);

    private Phrase NoSuchLine(string name)
    {
        var known = string.Join(", ", rig.Lines.Select(line => line.Name));
        var shown = Capture.Excerpt(name);
        return Phrase.Of($"This test has no line {shown}. Use one of: {known}.", $"Der Versuch hat keine Leitung {shown}, nur: {known}.");
    }
}
