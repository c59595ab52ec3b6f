using System.Net;
using System.Net.Sockets;

namespace PlateLoadSim.Ports;

/// <summary>
/// A serial device server. Its clients share the line, so that a health check does not throw a logger off.
/// A device that speaks TCP itself has no line to share, and answers only the client that asked.
/// </summary>
internal sealed class TcpPort : IDevicePort
{
    /// <summary>One more, and the oldest is dropped.</summary>
    public const int MostClients = 8;

    private readonly Lock _gate = new();
    private readonly Lock _oneAtATime = new();
    private readonly List<TcpPeer> _clients = [];
    private readonly Socket _server;
    private readonly IWatch _arrivals;
    private readonly Func<Socket, Action, IWatch> _watch;
    private readonly LineSettings _settings;
    private readonly IPortListener _listener;
    private readonly bool _speaksRfc2217;
    private TcpPeer? _asker;
    private bool _isUnplugged;
    private bool _isDisposed;

    public TcpPort(
        IPEndPoint? listenOn, LineSettings settings, IPortListener listener, bool speaksRfc2217, Func<Socket, Action, IWatch>? watch = null)
    {
        (_settings, _listener, _speaksRfc2217, _watch) = (settings, listener, speaksRfc2217, watch ?? SocketWatch.Start);
        _server = Listen(listenOn ?? new IPEndPoint(IPAddress.Loopback, 0));
        Name = $"{(speaksRfc2217 ? NetworkAddress.Rfc2217Prefix : "")}{_server.LocalEndPoint}";

        // One at a time, so that clients that have come and gone are heard before others displace them.
        _arrivals = _watch(_server, () => Admit(most: 1));
    }

    public string Name { get; }

    public bool HasClient
    {
        get
        {
            lock (_gate)
            {
                return _clients.Exists(client => !client.IsClosed && !client.HasFinished);
            }
        }
    }

    public void Send(ReadOnlySpan<byte> bytes)
    {
        // A client whose connect has returned is owed these bytes, even if the ports' thread has not yet seen it.
        if (!EventLoop.IsCurrentThread)
        {
            Admit();
        }

        lock (_gate)
        {
            foreach (var client in _clients)
            {
                if (!_settings.IsTcp || client == _asker)
                {
                    client.Send(bytes);
                }
            }
        }
    }

    public IConnection Connect() => _isUnplugged
        ? throw new IOException($"{Name}: the device is unplugged. Plug it in, and open the port again.")
        : Connection.Open(Name, _settings);

    /// <summary>The number stays ours meanwhile: new clients are accepted and dropped at once.</summary>
    public void Unplug()
    {
        lock (_gate)
        {
            Admit();
            _isUnplugged = true;
            _clients.ForEach(client => client.Dispose());
            _clients.Clear();
        }
    }

    public void Replug() => _isUnplugged = _isDisposed;

    public void Dispose()
    {
        lock (_gate)
        {
            Unplug();
            _isDisposed = true;
            _arrivals.Dispose();
            _server.Dispose();
        }
    }

    private static Socket Listen(IPEndPoint address)
    {
        Socket? server = null;
        try
        {
            server = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { Blocking = false };
            if (EventLoop.IsSupported)
            {
                OpenFiles.RefuseLast((int)server.Handle);
            }

            server.Bind(address);
            server.Listen();
            return server;
        }
        catch (SocketException e)
        {
            server?.Dispose();
            throw new IOException(
                $"{address}: no port can be opened there. Choose another, or stop the program that has it. ({e.Message})", e);
        }
        catch (IOException)
        {
            server?.Dispose();
            throw;
        }
    }

    private void Admit(int most = MostClients)
    {
        lock (_gate)
        {
            for (var i = 0; i < most && Accept() is { } socket; i++)
            {
                if (_isUnplugged)
                {
                    socket.Dispose();
                    continue;
                }

                MakeRoom();
                _clients.Add(NewClient(socket));
            }
        }
    }

    private TcpPeer NewClient(Socket socket)
    {
        TcpPeer? client = null;
        var listener = _settings.IsTcp ? new ModbusTcpRequests(_listener, _oneAtATime, asking: () => _asker = client) : _listener;
        return client = new TcpPeer(socket, _gate, _watch, listener, _speaksRfc2217 ? _settings : null);
    }

    private Socket? Accept()
    {
        try
        {
            return !_isDisposed && _server.Poll(0, SelectMode.SelectRead) ? _server.Accept() : null;
        }
        catch (SocketException)
        {
            // The client gave up first, or the process is out of descriptors.
            return null;
        }
    }

    private void MakeRoom()
    {
        _clients.RemoveAll(client => client.IsClosed);
        if (_clients.Count == MostClients)
        {
            var leaving = _clients.Find(client => client.HasFinished) ?? _clients[0];
            leaving.Dispose();
            _clients.Remove(leaving);
        }
    }
}
