using System.Runtime.InteropServices;

namespace PlateLoadSim.Rig;

/// <summary>
/// The devices' end of a line. It gives the devices their turns under the faults that are at work, and logs each turn.
/// It has no clock: the <see cref="SerialLine"/> says when.
/// </summary>
internal sealed class DeviceEnd
{
    private const int LongestEcho = 256;

    private readonly InstrumentSlot _slot;
    private readonly bool _echoes;
    private readonly Wire _incoming;
    private readonly Transmitter _transmitter;
    private readonly SensorFeed _sensor;
    private readonly DevicePower _power;
    private readonly ExchangeLog _log;
    private readonly InstrumentSocket _socket;
    private readonly DeviceBus _bus;
    private readonly DateTimeOffset _start;
    private readonly List<byte> _request = new(LongestEcho);

    public DeviceEnd(
        Timeline timeline, InstrumentSlot slot, InstrumentSetup setup, RigTiming timing,
        Wire incoming, Transmitter transmitter, LineMonitor monitor)
    {
        (_slot, _echoes, _incoming, _transmitter, _start) = (slot, setup.Echoes, incoming, transmitter, timing.Wall.GetUtcNow());
        var seed = timeline.Mechanics.Setup.Seed;
        Faults = new FaultPlan(seed, slot.ToString());
        _sensor = new SensorFeed(timeline, slot, setup.Sensor.Range, Faults);
        _power = new DevicePower(Faults);
        _log = new ExchangeLog(timeline, monitor.Client);
        var damage = new FrameDamage(Faults, setup.Protocol, new NoiseStream(seed, $"{slot}/frames"));
        _socket = new InstrumentSocket(timeline, _sensor, Faults, damage, _power, incoming, transmitter, monitor, _log)
        {
            IsPaced = timing.IsPaced,
        };
        _bus = new DeviceBus(setup, _socket);
        _log.IsText = _bus.First is TextInstrument;
        timeline.LoadMayTurn += _sensor.NoticeTurn;
        timeline.LoadMayTurn += _bus.NoticePeak;
    }

    public FaultPlan Faults { get; }

    public bool IsUnplugged => _power.IsUnplugged;

    /// <inheritdoc cref="DevicePower.BannerDue" />
    public TimeSpan? BannerDue => _power.BannerDue;

    /// <summary>When a device wants <see cref="Wake"/> called.</summary>
    public TimeSpan? WakeAt => _bus.NextToWake?.WakeAt;

    /// <summary>What the instrument's own display shows.</summary>
    public Measurement Display => _sensor.Measure();

    /// <inheritdoc cref="SensorFeed.FixedValue" />
    public double? FixedReading
    {
        get => _sensor.FixedValue;
        set
        {
            _sensor.FixedValue = value;
            _bus.NoticePeak();
        }
    }

    /// <returns>The latest, in no order. A request that is still on the wire is not among them.</returns>
    public List<Exchange> Exchanges() =>
        _log.Copy(withUnfinished: _incoming.IsEmpty).ConvertAll(raw => new Exchange(raw, _slot, _bus.First, _start));

    public void Hear(byte value, TimeSpan now)
    {
        _socket.Now = now;
        _log.Hear(value, now);
        if (!_power.IsUp(now))
        {
            _log.Missed(_power.IsUnplugged ? FaultKind.Unplug : FaultKind.PowerCycle);
            return;
        }

        if (_request.Count < LongestEcho)
        {
            _request.Add(value);
        }

        var isComplete = _bus.Take(_transmitter.Garbles ? Transmitter.Garble(value) : value, now);
        _log.Taken();
        if (isComplete)
        {
            _log.BeginAnswer(_bus.RequestLength);
            StartFaultsOfTurn(now);
            Echo(now);
            _bus.Answer(now);
            _log.ForgetGarbledText();
            EndTurn(now);
        }
    }

    /// <summary>Sends what no device is asked for: an echo of bytes that made no request, and a banner whose time has come.</summary>
    public void SendWhatIsOwed(TimeSpan now)
    {
        if (_echoes && _incoming.IsEmpty && _request.Count > 0)
        {
            // A converter echoes what it hears, whether or not the device makes sense of it.
            Echo(now);
        }

        if (_power.BannerDue <= now)
        {
            SendBannerIfOwed(now);
        }
    }

    public void Wake(TimeSpan now)
    {
        var device = _bus.NextToWake!;
        device.WakeAt = null;
        BeginUnasked(now);
        StartFaultsOfTurn(now);
        device.Wake(now);
        EndTurn(now);
    }

    public void PressKey(TimeSpan now)
    {
        BeginUnasked(now);
        StartFaultsOfTurn(now);
        _bus.PressKey();
        EndTurn(now);
    }

    public void ModemLinesChanged(bool dataTerminalReady, bool requestToSend, TimeSpan now)
    {
        BeginUnasked(now);
        _bus.ModemLinesChanged(dataTerminalReady, requestToSend, now);
        EndTurn(now);
    }

    /// <summary>Brings the devices and the port into line with the faults that are now at work.</summary>
    public void ApplyFaults(TimeSpan now)
    {
        _socket.Now = now;
        _sensor.NoticeFaults();
        _bus.UsesForeignUnit = Faults[FaultKind.ChangedUnit] is not null;
        if (Faults.Spend(FaultKind.PowerCycle))
        {
            Restart();
            _power.Cycle(now);
        }

        if (Faults[FaultKind.Unplug] is not null && !_power.IsUnplugged)
        {
            _transmitter.Clear();
        }

        _power.Follow(_transmitter.Port, now);
    }

    /// <summary>As if just switched on, and without faults.</summary>
    public void Reset(TimeSpan now)
    {
        Faults.Clear(kind: null);
        ApplyFaults(now);
        Restart();
        _power.Reset();
        _log.Clear();
        _sensor.FixedValue = null;
    }

    /// <summary>Sends back the bytes heard so far, if this line does that, and forgets them.</summary>
    private void Echo(TimeSpan now)
    {
        if (Faults.IsEmpty ? _echoes : (_echoes || Faults[FaultKind.Echo] is not null) && Faults[FaultKind.Silence] is null)
        {
            _transmitter.Send(CollectionsMarshal.AsSpan(_request), now);
        }

        _request.Clear();
    }

    private void BeginUnasked(TimeSpan now)
    {
        _socket.Now = now;
        _log.BeginUnasked(now);
    }

    private void StartFaultsOfTurn(TimeSpan now)
    {
        if (!Faults.IsEmpty)
        {
            Faults.BeforeRequest(now);
            ApplyFaults(now);
            SendBannerIfOwed(now);
        }
    }

    private void EndTurn(TimeSpan now) =>
        _log.EndTurn(_power.IsUp(now) || _power.IsUnplugged ? Faults.AtWork : Faults.AtWork.With(FaultKind.PowerCycle));

    private void SendBannerIfOwed(TimeSpan now)
    {
        if (_power.IsUp(now) && _power.TakeBanner() is { } banner)
        {
            _log.SentBanner(banner, now);
            _transmitter.Send(banner, now);
        }
    }

    private void Restart()
    {
        _bus.Restart();
        _incoming.Clear();
        _transmitter.Clear();
        _request.Clear();
        _log.ForgetGarbledText();
        _log.GiveUpOnRequest();
    }
}
