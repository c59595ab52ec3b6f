using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>One of a <see cref="VirtualRig"/>'s instruments, with its port.</summary>
public sealed class VirtualInstrument
{
    private readonly Timeline _timeline;
    private readonly SerialLine _line;
    private readonly Lock _opening = new();

    internal VirtualInstrument(Timeline timeline, SerialLine line, InstrumentSlot slot, InstrumentSetup setup) =>
        (_timeline, _line, Slot, Setup) = (timeline, line, slot, setup);

    /// <summary>What it does on the rig.</summary>
    public InstrumentRole Role => Slot.Role();

    /// <summary>What options and the control API call it, such as <c>gauge</c>, <c>gauge2</c> or <c>load-cell</c>.</summary>
    public string Name => KebabCase.Of(Slot);

    /// <summary>Its protocol, sensor and addresses.</summary>
    public InstrumentSetup Setup { get; }

    /// <summary>The name that a client opens, once there is a port.</summary>
    public string? PortName => _line.Port?.Name;

    /// <summary>The faults that are at work or still to come.</summary>
    public IReadOnlyList<Fault> Faults
    {
        get
        {
            using var scope = _timeline.Enter();
            return _line.Faults.Faults;
        }
    }

    /// <summary>What <see cref="SetReading"/> has set, if anything.</summary>
    public double? FixedReading
    {
        get
        {
            using var scope = _timeline.Enter();
            return _line.FixedReading;
        }
    }

    internal InstrumentSlot Slot { get; }

    /// <summary>What its own display shows, in mm, kN or bar.</summary>
    internal Measurement Display
    {
        get
        {
            using var scope = _timeline.Enter();
            return _line.Display;
        }
    }

    /// <summary>Puts the instrument on a serial port: a pseudo-terminal on Linux, a com0com pair on Windows.</summary>
    /// <returns>The name for <c>new SerialPort(name)</c>.</returns>
    /// <exception cref="IOException">No port can be made.</exception>
    public string OpenPort() => OpenPort(OperatingSystem.IsWindows() ? Transport.Com0com : Transport.Pty);

    /// <summary>Puts the instrument on a port, unless it has one.</summary>
    /// <returns>The name that a client opens.</returns>
    /// <exception cref="IOException">No port can be made.</exception>
    public string OpenPort(Transport transport) => Attach((settings, listener) => DevicePorts.Open(transport, settings, listener)).Name;

    /// <summary>Opens the host's end of the port. An instrument without a port gets one in memory.</summary>
    /// <exception cref="IOException">The cable is unplugged.</exception>
    public IConnection Connect() => Attach((settings, listener) => DevicePorts.Open(Transport.Memory, settings, listener)).Connect();

    /// <summary>Presses the instrument's own send button, if it has one.</summary>
    public void PressKey()
    {
        using var scope = _timeline.Enter();
        _line.PressKey();
    }

    /// <summary>
    /// Makes the instrument show a value, whatever the rig does, until <see cref="ClearReading"/> or a reset.
    /// It takes the place of the sensor's, so a tare and faults act on it, and beyond the sensor's range it is an overload.
    /// </summary>
    /// <param name="value">In mm for a gauge, bar for the pressure, and else kN.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is not finite, or is negative for the pump, whose status has no sign.</exception>
    public void SetReading(double value)
    {
        if (!double.IsFinite(value) || (value < 0 && Role == InstrumentRole.Pump))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "A reading is a finite number, and the pump's is not negative.");
        }

        using var scope = _timeline.Enter();
        _line.FixedReading = value;
    }

    /// <summary>Makes the instrument show its sensor's value again.</summary>
    public void ClearReading()
    {
        using var scope = _timeline.Enter();
        _line.FixedReading = null;
    }

    /// <summary>Starts a fault, or plans it.</summary>
    /// <exception cref="InvalidOperationException">The instrument has a hundred faults already.</exception>
    public void Inject(Fault fault)
    {
        using var scope = _timeline.Enter();
        _line.Faults.Add(fault);
        _line.Act();
    }

    /// <summary>Ends the faults of one kind, or all of them.</summary>
    public void ClearFaults(FaultKind? kind = null)
    {
        using var scope = _timeline.Enter();
        _line.Faults.Clear(kind);
        _line.Act();
    }

    /// <summary>Puts the instrument on a port of the caller's making, unless it has one. The rig disposes of it.</summary>
    internal IDevicePort Attach(Func<LineSettings, IPortListener, IDevicePort> open)
    {
        lock (_opening)
        {
            var port = _line.Port ?? open(Setup.Protocol.Line, _line);
            using var scope = _timeline.Enter();
            return _line.Port ??= port;
        }
    }

    /// <returns>The latest, in no order.</returns>
    internal List<Exchange> Exchanges()
    {
        using var scope = _timeline.Enter();
        return _line.Exchanges();
    }

    internal void Watch(ILineObserver observer)
    {
        using var scope = _timeline.Enter();
        _line.Monitor.Add(observer);
    }

    /// <param name="warn">Called under the rig's lock when the client does something that real hardware would not forgive.</param>
    internal void WatchMistakes(Action<string> warn)
    {
        using var scope = _timeline.Enter();
        _line.Monitor.Warned += warn;
    }
}
