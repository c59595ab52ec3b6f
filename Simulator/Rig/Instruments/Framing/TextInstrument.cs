using System.Globalization;
using System.Runtime.CompilerServices;

namespace PlateLoadSim.Rig;

/// <summary>An instrument whose requests and replies are lines of text. An empty request is ignored.</summary>
/// <param name="wiring">What it is connected to.</param>
/// <param name="replyEnd">What follows every reply.</param>
internal abstract class TextInstrument(Wiring wiring, string replyEnd) : Instrument(wiring)
{
    private readonly RequestBuffer _request = new();

    /// <summary>The time of the request or the wake-up in hand.</summary>
    protected TimeSpan Now { get; private set; }

    public sealed override bool Take(byte next, TimeSpan now)
    {
        if (EndsRequest((char)next))
        {
            return !_request.IsEmpty;
        }

        if (!IsIgnored((char)next))
        {
            _request.Add(next);
        }

        return false;
    }

    public sealed override void Answer(TimeSpan now)
    {
        Now = now;
        Obey(_request.Remove());
    }

    public sealed override void Wake(TimeSpan now)
    {
        Now = now;
        Resume();
    }

    public void Reply(string text) => Reply(frame: $"{text}");

    protected static int? WholeNumber(ReadOnlySpan<char> text) =>
        !text.ContainsAnyExceptInRange('0', '9') && int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>A byte that arrived with a parity or framing error.</summary>
    protected static bool IsDamaged(ReadOnlySpan<char> request) => request.ContainsAnyExceptInRange('\0', '\x7F');

    protected virtual bool EndsRequest(char letter) => letter == '\r';

    protected virtual bool IsIgnored(char letter) => letter is '\r' or '\n';

    protected abstract void Obey(ReadOnlySpan<char> request);

    /// <summary>Goes on with whatever asked to be woken.</summary>
    protected virtual void Resume()
    {
    }

    protected void Reply([InterpolatedStringHandlerArgument("")] TextFrame frame, TimeSpan latency = default)
    {
        frame.AppendLiteral(replyEnd);
        Send(frame.Bytes, latency);
    }
}
