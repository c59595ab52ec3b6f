using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>A client that makes nothing but system calls, so that it hides none of the device's time.</summary>
internal sealed class BareClient : IDisposable
{
    private readonly Socket? _socket;
    private readonly byte[] _reply = new byte[256];

    public BareClient(string port, bool waits = true)
    {
        if (IPEndPoint.TryParse(port, out var address))
        {
            _socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            _socket.Connect(address);
            Descriptor = (int)_socket.Handle;
        }
        else
        {
            Descriptor = Libc.Check(
                Libc.Open(port, Libc.ReadWrite | Libc.NoControllingTerminal | Libc.CloseOnExec | (waits ? 0 : Libc.NonBlocking)), port);
        }
    }

    public int Descriptor { get; }

    public void Write(ReadOnlySpan<byte> request) => Libc.Write(Descriptor, request);

    public ReadOnlySpan<byte> Read() => _reply.AsSpan(0, Libc.Read(Descriptor, _reply));

    /// <returns>The microseconds from the request to the reply's last byte.</returns>
    public double Exchange(ReadOnlySpan<byte> request, int replyLength)
    {
        var start = Stopwatch.GetTimestamp();
        Write(request);
        while (replyLength > 0)
        {
            replyLength -= Read().Length is > 0 and var count ? count : throw new IOException("The device is gone.");
        }

        return (Stopwatch.GetTimestamp() - start) * 1e6 / Stopwatch.Frequency;
    }

    public void Dispose()
    {
        if (_socket is null)
        {
            Libc.Close(Descriptor);
        }

        _socket?.Dispose();
    }
}
