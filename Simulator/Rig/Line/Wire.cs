namespace PlateLoadSim.Rig;

/// <summary>One direction of a line: bytes on their way, each with the time at which its stop bit arrives.</summary>
/// <param name="byteTime">Zero on an unpaced line.</param>
internal sealed class Wire(TimeSpan byteTime)
{
    /// <summary>Beyond this the oldest bytes are lost, as in a receiver's overrun.</summary>
    private const int Capacity = 4096;

    /// <summary>Bytes that arrive closer together than this are handed over in one go, as a UART's FIFO does.</summary>
    private const long ShortestBatch = 2 * TimeSpan.TicksPerMillisecond;

    /// <summary>As long as the latency timer of a USB adapter usually is.</summary>
    private const long LongestBatch = 16 * TimeSpan.TicksPerMillisecond;

    /// <summary>Several times what it costs to hand bytes over, so that the ports' thread has time to spare.</summary>
    private const long BatchForEachLine = 40 * TimeSpan.TicksPerMicrosecond;

    private readonly Queue<(byte Value, TimeSpan Arrival)> _bytes = new();
    private TimeSpan _lastArrival;

    public TimeSpan ByteTime => byteTime;

    public bool IsEmpty => _bytes.Count == 0;

    /// <summary>When the wire is free again.</summary>
    public TimeSpan BusyUntil => IsEmpty ? TimeSpan.Zero : _lastArrival;

    /// <summary>How long a byte may wait for those behind it, while so many lines are busy. Up to fifty make no difference.</summary>
    public static TimeSpan BatchAmong(int lines) => TimeSpan.FromTicks(Math.Clamp(lines * BatchForEachLine, ShortestBatch, LongestBatch));

    /// <summary>When bytes should next be taken off. The last one never waits, so a batch does not lengthen an exchange.</summary>
    public TimeSpan? Due(TimeSpan batch) => !_bytes.TryPeek(out var first) ? null
        : first.Arrival + batch < _lastArrival ? first.Arrival + batch
        : _lastArrival;

    /// <param name="value">The byte.</param>
    /// <param name="now">When it is ready to go.</param>
    /// <param name="wait">A gap before it, once the wire is free.</param>
    public void Put(byte value, TimeSpan now, TimeSpan wait = default)
    {
        if (_bytes.Count == Capacity)
        {
            // The rest move up, or a flood would keep the wire busy for as long as all of it takes.
            _bytes.Dequeue();
            _bytes.Enqueue((value, _lastArrival));
            return;
        }

        _lastArrival = (now > _lastArrival ? now : _lastArrival) + wait + byteTime;
        _bytes.Enqueue((value, _lastArrival));
    }

    public bool TryTake(TimeSpan now, out byte value, out TimeSpan arrival)
    {
        var hasArrived = _bytes.TryPeek(out var first) && first.Arrival <= now;
        (value, arrival) = hasArrived ? _bytes.Dequeue() : default;
        return hasArrived;
    }

    public void Clear()
    {
        _bytes.Clear();
        _lastArrival = default;
    }
}
