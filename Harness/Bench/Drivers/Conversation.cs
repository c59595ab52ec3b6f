using System.Text;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Bench;

/// <summary>Requests and replies on one connection. Replies may come in pieces or behind an echo; every wait is bounded.</summary>
internal sealed class Conversation(IConnection connection, TimeSpan timeout, TimeProvider? wall = null)
{
    private const int LongestReply = 512;

    /// <summary>Longer than a USB converter holds bytes back.</summary>
    private readonly TimeSpan _quiet = TimeSpan.FromMilliseconds(Math.Min(30, timeout.TotalMilliseconds / 20));
    private readonly TimeProvider _wall = wall ?? TimeProvider.System;
    private readonly byte[] _buffer = new byte[LongestReply];
    private int _start;
    private int _end;
    private byte[] _echo = [];
    private long _sentAt = (wall ?? TimeProvider.System).GetTimestamp();
    private long _heardAt = (wall ?? TimeProvider.System).GetTimestamp();

    /// <summary>The silence that a request leaves after the last byte heard, or after the port was opened.</summary>
    public TimeSpan Pause { get; init; }

    /// <summary>Lets time pass on <c>wall</c>.</summary>
    public Action<TimeSpan> Sleep { get; init; } = Thread.Sleep;

    private ReadOnlySpan<byte> Unread => _buffer.AsSpan(_start.._end);

    /// <summary>Sends a text request, and returns its reply without the terminator.</summary>
    public string Ask(string request, string terminator)
    {
        Send(request);
        return ReadLine(terminator);
    }

    /// <summary>Sends a command that has no reply, and lets its echo or the end of a stream go by.</summary>
    public void Tell(string command)
    {
        Send(command);
        WaitForQuiet();
    }

    public void Send(string request) => Send(Encoding.Latin1.GetBytes(request));

    /// <summary>Whatever came before is dropped, so that it is not taken for this request's reply.</summary>
    public void Send(ReadOnlySpan<byte> request)
    {
        KeepPause();
        connection.DiscardInput();
        if (!request.IsEmpty)
        {
            connection.WriteRequest(request);
        }

        (_start, _end, _echo, _sentAt) = (0, 0, request.ToArray(), _wall.GetTimestamp());
    }

    public string ReadLine(string terminator)
    {
        SkipEcho();
        var end = Encoding.Latin1.GetBytes(terminator);
        while (Unread.IndexOf(end) < 0)
        {
            ReadMore();
        }

        return Encoding.Latin1.GetString(ReadBytes(Unread.IndexOf(end) + end.Length).AsSpan(..^end.Length));
    }

    public byte[] ReadBytes(int count)
    {
        SkipEcho();
        while (Unread.Length < count)
        {
            ReadMore();
        }

        var bytes = Unread[..count].ToArray();
        _start += count;
        return bytes;
    }

    /// <summary>Lets the rest of a bad frame, or of a stream that was told to stop, go by.</summary>
    public void WaitForQuiet() => WaitForQuiet(_quiet, atMost: timeout);

    public void WaitForQuiet(TimeSpan quiet, TimeSpan atMost)
    {
        var started = _wall.GetTimestamp();
        (_start, _end) = (0, 0);
        while (Receive(_buffer, quiet) > 0 && _wall.GetElapsedTime(started) < atMost)
        {
            // Dropped.
        }
    }

    private int Receive(Span<byte> buffer, TimeSpan patience)
    {
        var count = connection.Read(buffer, patience);
        _heardAt = count > 0 ? _wall.GetTimestamp() : _heardAt;
        return count;
    }

    /// <summary>A sleep counts whole milliseconds, and may end early on Windows.</summary>
    private void KeepPause()
    {
        while (Pause - _wall.GetElapsedTime(_heardAt) is { Ticks: > 0 } left)
        {
            Sleep(TimeSpan.FromMilliseconds(Math.Ceiling(left.TotalMilliseconds)));
        }
    }

    private void SkipEcho()
    {
        while (Unread.Length < _echo.Length && _echo.AsSpan().StartsWith(Unread))
        {
            ReadMore();
        }

        _start += Unread.StartsWith(_echo) ? _echo.Length : 0;
        _echo = [];
    }

    private void ReadMore()
    {
        if (_end == _buffer.Length)
        {
            throw BadReplyException.Garbled(Unread);
        }

        // A host that was held up past the time limit still takes what has arrived meanwhile.
        var left = timeout - _wall.GetElapsedTime(_sentAt);
        var count = Receive(_buffer.AsSpan(_end), TimeSpan.FromTicks(Math.Max(left.Ticks, TimeSpan.TicksPerMillisecond)));
        _end += count > 0 ? count : throw BadReplyException.Timeout(Unread);
    }
}
