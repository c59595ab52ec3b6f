using System.Net.Sockets;

namespace PlateLoadSim.Ports;

/// <summary>One client of a <see cref="TcpPort"/>, whose lock guards it.</summary>
internal sealed class TcpPeer : IDisposable
{
    /// <summary>A client that has finished sending, as netcat does at the end of its input, still gets its reply.</summary>
    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(2);

    [ThreadStatic]
    private static byte[]? _buffer;

    private readonly Socket _socket;
    private readonly Lock _gate;
    private readonly IWatch _watch;
    private readonly IPortListener _listener;
    private readonly Rfc2217Server? _telnet;
    private readonly ByteQueue _backlog = new();
    private Timer? _closing;

    /// <summary>Speaks RFC 2217 if it is given the settings to start from.</summary>
    public TcpPeer(Socket socket, Lock gate, Func<Socket, Action, IWatch> watch, IPortListener listener, LineSettings? rfc2217Settings)
    {
        (_socket, _gate, _listener) = (socket, gate, listener);
        (socket.Blocking, socket.NoDelay) = (false, true);
        _telnet = rfc2217Settings is null ? null : new Rfc2217Server(rfc2217Settings, listener, Transmit);
        _watch = watch(socket, OnReady);
    }

    public bool IsClosed { get; private set; }

    public bool HasFinished => _closing is not null;

    public void Send(ReadOnlySpan<byte> bytes)
    {
        if (_telnet is null)
        {
            Transmit(bytes);
        }
        else
        {
            _telnet.SendData(bytes);
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            IsClosed = true;
            _backlog.Clear();
            _closing?.Dispose();
            _watch.Dispose();
            _socket.Dispose();
        }
    }

    private void Transmit(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            var sent = _backlog.Count == 0 ? Write(bytes) : 0;

            // All or nothing, since half of a Telnet sequence would spoil what follows.
            if (sent < bytes.Length && (_telnet is null || _backlog.Count + bytes.Length <= ByteQueue.Limit))
            {
                _backlog.Add(bytes[sent..]);
                WaitForWork();
            }
        }
    }

    /// <returns>How many bytes need no further care.</returns>
    private int Write(ReadOnlySpan<byte> bytes)
    {
        if (IsClosed)
        {
            return bytes.Length;
        }

        // After a failure the socket turns readable, and reading closes it once the client's last bytes are in.
        var sent = _socket.Send(bytes, SocketFlags.None, out var error);
        return error is SocketError.Success or SocketError.WouldBlock ? sent : bytes.Length;
    }

    private void OnReady()
    {
        var received = Exchange(_buffer ??= new byte[1024]);
        if (_telnet is not null)
        {
            _telnet.Receive(received);
        }
        else if (!received.IsEmpty)
        {
            _listener.Received(received);
        }
    }

    private Span<byte> Exchange(Span<byte> buffer)
    {
        lock (_gate)
        {
            if (IsClosed)
            {
                return [];
            }

            if (_backlog.Count > 0)
            {
                _backlog.Remove(Write(_backlog.Waiting));
            }

            var count = _socket.Receive(buffer, SocketFlags.None, out var error);
            if (error is not (SocketError.Success or SocketError.WouldBlock))
            {
                Dispose();
                return [];
            }

            if (error == SocketError.Success && count == 0)
            {
                _closing ??= new Timer(_ => Dispose(), null, Linger, Timeout.InfiniteTimeSpan);
            }

            WaitForWork();
            return buffer[..count];
        }
    }

    private void WaitForWork() =>
        _watch.WaitFor((HasFinished ? Readiness.None : Readiness.Readable) | (_backlog.Count > 0 ? Readiness.Writable : Readiness.None));
}
