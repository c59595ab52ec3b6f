namespace PlateLoadSim.Rig;

/// <summary>What a line's devices are plugged into. It gives them the sensor's value, and sends their frames through the faults.</summary>
internal sealed class InstrumentSocket(
    Timeline timeline, SensorFeed sensor, FaultPlan faults, FrameDamage damage, DevicePower power,
    Wire incoming, Transmitter transmitter, LineMonitor monitor, ExchangeLog log) : IInstrumentSocket
{
    /// <summary>When the byte, the key or the wake-up in hand was due.</summary>
    public TimeSpan Now { get; set; }

    /// <summary>Whether instruments take their time to answer.</summary>
    public required bool IsPaced { get; init; }

    public Jack Jack => timeline.Mechanics.Jack;

    public bool IsSensorBroken => !faults.IsEmpty && faults[FaultKind.BrokenSensor] is not null;

    public int BrokenSensorBit => faults[FaultKind.BrokenSensor]?.StatusBit ?? 0;

    public double Celsius => timeline.Mechanics.Setup.Temperature.Celsius;

    public TimeSpan ByteTime => incoming.ByteTime;

    public bool IsReceiving => !incoming.IsEmpty;

    public TimeSpan? ReplyEnd { get; private set; }

    public Measurement Measure()
    {
        var measured = sensor.Measure();
        log.Measured(measured.Value);
        return measured;
    }

    public void Send(ReadOnlySpan<byte> frame, TimeSpan latency)
    {
        var ready = IsPaced ? Now + latency : Now;
        monitor.WarnOfClientSettings();
        if (faults.IsEmpty)
        {
            transmitter.Send(frame, ready);
        }
        else if (power.IsUp(Now))
        {
            SendDamaged(frame, ready);
        }

        log.Sent(frame);
        ReplyEnd = ready > transmitter.BusyUntil ? ready : transmitter.BusyUntil;
    }

    public void Explain(Reason reason, string? detail) => log.Explain(reason, detail);

    public void Warn(string message)
    {
        log.Warn(message);
        monitor.Warn(message);
    }

    private void SendDamaged(ReadOnlySpan<byte> frame, TimeSpan ready)
    {
        foreach (var (value, wait) in damage.Apply(frame))
        {
            log.Delivered(value);
            transmitter.Send(value, ready, wait);
        }
    }
}
