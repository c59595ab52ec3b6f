using System.Net.Sockets;

namespace PlateLoadSim.Ports;

/// <summary>Watches a socket on a thread of its own, for systems without epoll.</summary>
internal sealed class SocketWatch : IWatch
{
    /// <summary>How soon a change of what to wait for is noticed.</summary>
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);

    private volatile Readiness _readiness = Readiness.Readable;
    private volatile bool _isDisposed;

    public SocketWatch(Socket socket, Action ready) => PortThread.Start("PlateLoadSim socket", () =>
    {
        while (!_isDisposed)
        {
            if (IsReady(socket))
            {
                PortThread.Shield(ready);
            }
        }
    });

    /// <summary>In the best way that this system has.</summary>
    public static IWatch Start(Socket socket, Action ready) =>
        EventLoop.IsSupported ? EventLoop.Watch((int)socket.Handle, Readiness.Readable, ready) : new SocketWatch(socket, ready);

    public void WaitFor(Readiness readiness) => _readiness = readiness;

    public void Dispose() => _isDisposed = true;

    private bool IsReady(Socket socket)
    {
        List<Socket> readable = _readiness.HasFlag(Readiness.Readable) ? [socket] : [];
        List<Socket> writable = _readiness.HasFlag(Readiness.Writable) ? [socket] : [];
        if (readable.Count + writable.Count == 0)
        {
            Thread.Sleep(Glance);
            return false;
        }

        try
        {
            Socket.Select(readable, writable, null, Glance);
            return readable.Count + writable.Count > 0;
        }
        catch (Exception e) when (e is SocketException or ObjectDisposedException)
        {
            return !_isDisposed;
        }
    }
}
