namespace PlateLoadSim.Ports;

/// <param name="Speed">How many times faster than recorded the pauses pass.</param>
/// <param name="IsPaced">Whether bytes leave at the baud rate.</param>
/// <param name="Loops">Whether the end leads back to the start.</param>
internal sealed record Playback(double Speed = 1, bool IsPaced = true, bool Loops = false);

/// <summary>
/// Plays the device's side of a trace: it waits for each recorded request, and sends what followed after the recorded pauses.
/// </summary>
internal sealed class TracePlayer : IPortListener, IDisposable
{
    /// <summary>Many clients discard their input just after opening the port.</summary>
    private static readonly TimeSpan TimeToSettle = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);

    private readonly Lock _gate = new();
    private readonly ByteQueue _heard = new();
    private readonly PortTrace _trace;
    private readonly Playback _playback;
    private readonly TimeProvider _time;
    private readonly Action<string> _tell;
    private readonly ITimer _timer;
    private readonly long _start;
    private bool _hasBegun;
    private bool _hasComplained;
    private int _next;
    private int _bytesSent;
    private TimeSpan _due;

    /// <summary>The last argument is told when the client departs from the trace, and when the trace ends.</summary>
    public TracePlayer(PortTrace trace, Playback playback, TimeProvider time, Func<IPortListener, IDevicePort> open, Action<string> tell)
    {
        (_trace, _playback, _time, _tell, _start) = (trace, playback, time, tell, time.GetTimestamp());
        _hasBegun = trace.Entries is [] or [{ Event: TraceEvent.Request }, ..];
        lock (_gate)
        {
            Port = open(this);
            _timer = time.CreateTimer(_ => Play(), null, Glance, Timeout.InfiniteTimeSpan);
        }
    }

    public IDevicePort Port { get; }

    private TimeSpan Now => _time.GetElapsedTime(_start);

    public void Received(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            _heard.Add(bytes);
            Play();
        }
    }

    public void Dispose()
    {
        _timer.Dispose();
        Port.Dispose();
    }

    private void Play()
    {
        lock (_gate)
        {
            if (!_hasBegun)
            {
                _hasBegun = Port.HasClient;
                _due = Now + (_hasBegun ? TimeToSettle : Glance);
            }

            while (_next < _trace.Entries.Count && Perform(_trace.Entries[_next]))
            {
                MoveOn();
            }
        }
    }

    /// <returns>Whether the entry is done with.</returns>
    private bool Perform(TraceEntry entry)
    {
        if (entry.Event == TraceEvent.Request)
        {
            return Hear(entry.Bytes);
        }

        var byteTime = _playback.IsPaced ? _trace.Port.Settings.ByteTime : TimeSpan.Zero;
        do
        {
            if (_due + (_bytesSent * byteTime) - Now is var wait && wait > TimeSpan.Zero)
            {
                _timer.Change(wait, Timeout.InfiniteTimeSpan);
                return false;
            }

            var count = Math.Min(entry.Bytes.Length, _playback.IsPaced ? 1 : int.MaxValue);
            Port.Send(entry.Bytes.AsSpan(_bytesSent, count));
            _bytesSent += count;
        }
        while (_bytesSent < entry.Bytes.Length);

        if (entry.Event == TraceEvent.Unplug)
        {
            Port.Unplug();
        }
        else if (entry.Event == TraceEvent.Replug)
        {
            Port.Replug();
        }

        return true;
    }

    /// <summary>Passes over whatever is not the request, and keeps what may be its beginning.</summary>
    private bool Hear(byte[] request)
    {
        var heard = _heard.Waiting;
        var stray = 0;
        while (!heard[stray..].StartsWith(request) && !request.StartsWith(heard[stray..]))
        {
            stray++;
        }

        if (stray > 0 && !_hasComplained)
        {
            _hasComplained = true;
            _tell($"{_trace.Port.Name}: the client sent {ByteText.Format(heard[..Math.Min(heard.Length, 32)])}, "
                + $"but the trace goes on only after {ByteText.Format(request)}.");
        }

        var isWhole = heard.Length - stray >= request.Length;
        _heard.Remove(stray + (isWhole ? request.Length : 0));
        _due = Now;
        return isWhole;
    }

    private void MoveOn()
    {
        var done = _trace.Entries[_next++];
        var onTheWire = _playback.IsPaced ? _bytesSent * _trace.Port.Settings.ByteTime : TimeSpan.Zero;
        (_bytesSent, _hasComplained) = (0, false);
        if (_next < _trace.Entries.Count)
        {
            var pause = (_trace.Entries[_next].Time - done.Time) / _playback.Speed;
            _due += pause > onTheWire ? pause : onTheWire;
        }
        else if (_playback.Loops)
        {
            (_next, _due) = (0, Now + TimeToSettle);
        }
        else
        {
            _tell($"{_trace.Port.Name}: the trace has ended.");
        }
    }
}
