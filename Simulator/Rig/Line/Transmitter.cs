using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>Takes frames to the port: at once where nothing holds them up, and else byte by byte as they fall due.</summary>
internal sealed class Transmitter(TimeSpan byteTime, LineMonitor monitor)
{
    private readonly Wire _wire = new(byteTime);

    public IDevicePort? Port { get; set; }

    /// <summary>What a receiver at another speed makes of the bytes.</summary>
    public bool Garbles { get; set; }

    public bool IsIdle => _wire.IsEmpty;

    public TimeSpan BusyUntil => _wire.BusyUntil;

    /// <summary>Bit cells that are read at the wrong times give bytes that mean nothing, and never a terminator.</summary>
    public static byte Garble(byte value) => (byte)(value * 37 | 0x80);

    /// <inheritdoc cref="Wire.Due" />
    public TimeSpan? Due(TimeSpan batch) => _wire.Due(batch);

    public void Send(ReadOnlySpan<byte> frame, TimeSpan ready)
    {
        if (byteTime == TimeSpan.Zero && _wire.IsEmpty && !Garbles)
        {
            Deliver(frame);
            return;
        }

        foreach (var value in frame)
        {
            _wire.Put(value, ready);
        }
    }

    /// <summary>One byte of a frame that faults have worked on, with the gap before it.</summary>
    public void Send(byte value, TimeSpan ready, TimeSpan wait) => _wire.Put(value, ready, wait);

    public void Flush(TimeSpan now)
    {
        Span<byte> batch = stackalloc byte[256];
        int count;
        do
        {
            for (count = 0; count < batch.Length && _wire.TryTake(now, out var value, out _); count++)
            {
                batch[count] = Garbles ? Garble(value) : value;
            }

            Deliver(batch[..count]);
        }
        while (count == batch.Length);
    }

    public void Clear() => _wire.Clear();

    private void Deliver(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        Port?.Send(bytes);
        monitor.Saw(Direction.ToHost, bytes);
    }
}
