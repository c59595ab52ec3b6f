using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>
/// Lies between a port and its devices, and decides when each thing happens, so that every protocol is paced on every transport.
/// Only the port's and the alarm's calls enter the timeline; other callers have done so already.
/// </summary>
internal sealed class SerialLine : IPortListener, IScheduled, IDisposable
{
    /// <summary>A stream keeps its rate through late alarms. After a longer stall it starts afresh, and sends no burst.</summary>
    private static readonly TimeSpan LongestCatchUp = TimeSpan.FromSeconds(0.25);

    private readonly Timeline _timeline;
    private readonly InstrumentSetup _setup;
    private readonly bool _isPaced;
    private readonly WallTimer _alarm;
    private readonly Wire _incoming;
    private readonly Transmitter _transmitter;
    private readonly DeviceEnd _devices;

    public SerialLine(Timeline timeline, InstrumentSlot slot, InstrumentSetup setup, RigTiming timing)
    {
        (_timeline, _setup, _isPaced) = (timeline, setup, timing.IsPaced);
        var byteTime = _isPaced ? setup.Protocol.Line.ByteTime : TimeSpan.Zero;
        _alarm = new WallTimer(timing.Wall, () => Received([]));
        Monitor = new LineMonitor(setup);
        (_incoming, _transmitter) = (new Wire(byteTime), new Transmitter(byteTime, Monitor));
        _devices = new DeviceEnd(timeline, slot, setup, timing, _incoming, _transmitter, Monitor);
    }

    public LineMonitor Monitor { get; }

    /// <summary>After a change, call <see cref="Act"/>.</summary>
    public FaultPlan Faults => _devices.Faults;

    public IDevicePort? Port
    {
        get => _transmitter.Port;
        set
        {
            _transmitter.Port = value;
            if (_devices.IsUnplugged)
            {
                value?.Unplug();
            }
        }
    }

    public TimeSpan? Due => Faults.NextStart;

    /// <inheritdoc cref="DeviceEnd.Display" />
    public Measurement Display => _devices.Display;

    /// <inheritdoc cref="SensorFeed.FixedValue" />
    public double? FixedReading
    {
        get => _devices.FixedReading;
        set => _devices.FixedReading = value;
    }

    /// <inheritdoc cref="DeviceEnd.Exchanges" />
    public List<Exchange> Exchanges() => _devices.Exchanges();

    public void Act()
    {
        var now = _alarm.Now;
        Faults.Update(_timeline.Mechanics.Time, now);
        _devices.ApplyFaults(now);
        Work(now);
    }

    public void PressKey()
    {
        var now = _alarm.Now;
        _devices.PressKey(now);
        Work(now);
    }

    /// <summary>As if just switched on, with the faults of the set-up.</summary>
    public void Reset()
    {
        _devices.Reset(_alarm.Now);
        foreach (var fault in _setup.Faults)
        {
            Faults.Add(fault);
        }

        Act();
    }

    public void Received(ReadOnlySpan<byte> bytes)
    {
        using var scope = _timeline.Enter();
        var now = _alarm.Now;
        if (Faults.NextEnd <= now)
        {
            Act();
        }

        Monitor.Saw(Direction.ToDevice, bytes);
        foreach (var value in bytes)
        {
            if (_isPaced)
            {
                _incoming.Put(value, now);
            }
            else
            {
                _devices.Hear(value, now);
            }
        }

        Work(now);
    }

    public void ClientChose(LineSettings settings)
    {
        using var scope = _timeline.Enter();
        Monitor.Client.Choose(settings, isFramingSeen: Port?.SeesFraming != false);
        _transmitter.Garbles = Monitor.Client.WhyGarbled is not null;
    }

    public void ModemLinesChanged(bool dataTerminalReady, bool requestToSend)
    {
        using var scope = _timeline.Enter();
        _devices.ModemLinesChanged(dataTerminalReady, requestToSend, _alarm.Now);
        Act();
    }

    public void Dispose() => _alarm.Dispose();

    private static TimeSpan? Earlier(TimeSpan? a, TimeSpan? b) => a is null || b < a ? b : a;

    /// <summary>Does what has fallen due, each thing at its own time, so that a late alarm does not stretch an exchange.</summary>
    private void Work(TimeSpan now)
    {
        while (_incoming.TryTake(now, out var value, out var arrival))
        {
            _devices.Hear(value, arrival);
        }

        _devices.SendWhatIsOwed(now);
        if (NextWake() is { } due && due <= now)
        {
            _devices.Wake(now - due <= LongestCatchUp ? due : now);
        }

        if (!_transmitter.IsIdle)
        {
            _transmitter.Flush(now);
        }

        var batch = Wire.BatchAmong(_alarm.TimersSoonDue);
        var nextBytes = Earlier(_incoming.Due(batch), _transmitter.Due(batch));
        var nextChange = Earlier(Faults.NextEnd, _devices.BannerDue);
        _alarm.SetFor(Earlier(nextBytes, Earlier(NextWake(), nextChange)));
    }

    /// <summary>A device that streams faster than the line carries has to wait for it.</summary>
    private TimeSpan? NextWake() => _devices.WakeAt is var wake && wake < _transmitter.BusyUntil ? _transmitter.BusyUntil : wake;
}
