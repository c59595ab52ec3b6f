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

    /// <summary>Where a reply is built.</summary>
    public Span<byte> FrameBuffer => _frame;

    protected Wiring Wiring => wiring;

    protected bool IsSensorBroken => wiring.Socket.IsSensorBroken;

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

    /// <summary>The load may be about to turn, so a device that keeps peaks looks now, though nobody asks.</summary>
    public virtual void NoticePeak()
    {
    }

    protected Measurement Measure() => wiring.Socket.Measure();

    /// <param name="frame">One whole reply.</param>
    /// <param name="latency">How long the device takes to start it.</param>
    protected virtual void Send(ReadOnlySpan<byte> frame, TimeSpan latency = default) => wiring.Socket.Send(frame, latency);
}
