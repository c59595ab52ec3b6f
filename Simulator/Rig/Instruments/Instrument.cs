using System.Runtime.CompilerServices;

namespace PlateLoadSim.Rig;

/// <summary>
/// A device's protocol and state. It takes bytes and a time, and gives bytes: pacing, faults and ports are the line's job.
/// A power cycle makes a new one. Times are real time on the line.
/// </summary>
internal abstract class Instrument(Wiring wiring)
{
    private const int LongestFrame = 256;

    private readonly byte[] _frame = new byte[LongestFrame];

    /// <summary>When it wants <see cref="Wake"/> called, to stream or to end a wait. It is cleared before that call.</summary>
    public TimeSpan? WakeAt { get; set; }

    /// <summary>Where <see cref="TextFrame"/> builds a reply.</summary>
    public Span<byte> FrameBuffer => _frame;

    protected Wiring Wiring => wiring;

    /// <summary>How long the device takes to start a reply.</summary>
    protected virtual TimeSpan Latency => TimeSpan.Zero;

    /// <returns>Whether the byte completes a request, for which <see cref="Answer"/> is then called.</returns>
    public abstract bool Take(byte next, TimeSpan now);

    public abstract void Answer(TimeSpan now);

    public virtual void Wake(TimeSpan now)
    {
    }

    /// <summary>The device's own send button, where it has one.</summary>
    public virtual void PressKey()
    {
    }

    /// <summary>Someone changes the unit at the device, or changes it back.</summary>
    public virtual void UseForeignUnit(bool isForeign)
    {
    }

    /// <summary>Called only where the transport carries modem lines.</summary>
    public virtual void ModemLinesChanged(bool dataTerminalReady, bool requestToSend, TimeSpan now)
    {
    }

    protected Measurement Measure() => wiring.Socket.Measure();

    protected void Send(ReadOnlySpan<byte> frame) => wiring.Socket.Send(frame, Latency);

    protected void SendText([InterpolatedStringHandlerArgument("")] TextFrame frame) => Send(frame.Bytes);
}
