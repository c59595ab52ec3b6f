using System.IO.Ports;

namespace PlateLoadSim.Ports;

/// <summary>A port opened through System.IO.Ports, with a bound on each of its calls that can hang.</summary>
internal sealed class SerialConnection : IConnection
{
    private static readonly TimeSpan ClosingPatience = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan WritingPatience = TimeSpan.FromSeconds(5);

    private readonly SerialPort _port;
    private readonly TimeSpan _byteTime;
    private readonly byte[] _input = new byte[4096];
    private EarlyRead? _earlyRead;

    /// <param name="name">The port.</param>
    /// <param name="settings">The framing.</param>
    /// <param name="raisesRts">A device does: its RTS is the other end's CTS, for which a client with handshake waits.</param>
    public SerialConnection(string name, LineSettings settings, bool raisesRts = false)
    {
        (Name, _byteTime) = (name, settings.ByteTime);

        // A pty has eight bits and no parity whatever it is asked for, and refuses a request that would change nothing else.
        _port = Open(name, IsPseudoTerminal(name) ? settings with { DataBits = 8, Parity = Parity.None } : settings);
        try
        {
            // Only now: asked for before opening, a line that the port lacks fails the opening.
            _port.DtrEnable = true;
            _port.RtsEnable = raisesRts;
            HasModemLines = true;
        }
        catch (IOException)
        {
            HasModemLines = false;
        }
    }

    public string Name { get; }

    public bool HasModemLines { get; }

    public static bool IsPseudoTerminal(string name) => OperatingSystem.IsLinux() && File.Exists(name)
        && (File.ResolveLinkTarget(Path.GetFullPath(name), returnFinalTarget: true)?.FullName ?? name)
            .StartsWith("/dev/pts/", StringComparison.Ordinal);

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _port.WriteTimeout = new Deadline(WritingPatience + (bytes.Length * _byteTime)).MillisecondsLeft;
            _port.BaseStream.Write(bytes);
        }
        catch (Exception e) when (IsPortFailure(e))
        {
            throw Gone(e);
        }
    }

    public void WriteRequest(ReadOnlySpan<byte> request)
    {
        try
        {
            _earlyRead ??= OperatingSystem.IsWindows() ? null : new EarlyRead(_port.BaseStream);
        }
        catch (Exception e) when (IsPortFailure(e))
        {
            throw Gone(e);
        }

        Write(request);
    }

    public int Read(Span<byte> buffer, TimeSpan timeout)
    {
        try
        {
            var milliseconds = new Deadline(timeout).MillisecondsLeft;
            if (_earlyRead is not null)
            {
                return FinishEarlyRead(_earlyRead, buffer, milliseconds);
            }

            var areWaiting = _port.BytesToRead > 0;
            if (milliseconds == 0 && !areWaiting)
            {
                return 0;
            }

            // SerialPort fetches even waiting bytes on a thread of its own, which a short limit would outrun.
            _port.ReadTimeout = areWaiting ? (int)WritingPatience.TotalMilliseconds : milliseconds;
            var count = _port.Read(_input, 0, Math.Min(buffer.Length, _input.Length));
            _input.AsSpan(0, count).CopyTo(buffer);
            return count;
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception e) when (IsPortFailure(e))
        {
            throw Gone(e);
        }
    }

    public void DiscardInput()
    {
        try
        {
            EndEarlyRead();
            _port.DiscardInBuffer();
        }
        catch (Exception e) when (IsPortFailure(e))
        {
            throw Gone(e);
        }
    }

    /// <summary>What a null-modem cable shows of the other end's DTR and RTS.</summary>
    public (bool DataSetReady, bool ClearToSend) ReadModemLines()
    {
        try
        {
            return (_port.DsrHolding, _port.CtsHolding);
        }
        catch (Exception e) when (IsPortFailure(e))
        {
            throw Gone(e);
        }
    }

    /// <summary>Closing waits for ever for bytes that a vanished port will never take, so it is left behind if it must be.</summary>
    public void Dispose() => PortThread.Start($"Closing {Name}", Close).Join(ClosingPatience);

    private static SerialPort Open(string name, LineSettings settings)
    {
        var port = new SerialPort();
        try
        {
            (port.PortName, port.BaudRate, port.DataBits, port.Parity) = (name, settings.BaudRate, settings.DataBits, settings.Parity);
            port.StopBits = settings.StopBits == 2 ? StopBits.Two : StopBits.One;
            port.Open();
            return port;
        }
        catch (Exception e) when (IsPortFailure(e) || e is ArgumentException or PlatformNotSupportedException)
        {
            port.Dispose();
            var problem = e switch
            {
                _ when !Exists(name) => "there is no such port. Check the name and the cable; plateload ports list shows the ports.",
                UnauthorizedAccessException =>
                    "the port is in use, or you may not open it. Close other programs, or see plateload ports doctor.",
                _ => $"this cannot be opened as a serial port at {settings}. Check the name. ({e.Message})",
            };
            throw new IOException($"{name}: {problem}", e);
        }
    }

    private static bool IsPortFailure(Exception e) =>
        e is IOException or UnauthorizedAccessException or InvalidOperationException or TimeoutException or OperationCanceledException;

    private int FinishEarlyRead(EarlyRead read, Span<byte> buffer, int milliseconds)
    {
        var hasEnded = read.Wait(milliseconds) || (_port.BytesToRead > 0 && read.Wait((int)WritingPatience.TotalMilliseconds));
        var count = hasEnded ? read.Take(buffer) : 0;
        if (hasEnded && read.IsUsedUp)
        {
            EndEarlyRead();
        }

        return count;
    }

    private void EndEarlyRead()
    {
        _earlyRead?.Dispose();
        _earlyRead = null;
    }

    private void Close()
    {
        try
        {
            EndEarlyRead();
            _port.Dispose();
        }
        catch (Exception e) when (IsPortFailure(e))
        {
            // A port that is gone is as closed as it can be.
        }
    }

    private static bool Exists(string name) =>
        OperatingSystem.IsWindows() ? SerialPort.GetPortNames().Contains(name, StringComparer.OrdinalIgnoreCase) : File.Exists(name);

    private IOException Gone(Exception cause) =>
        new($"{Name}: the port is gone or takes no bytes. Check the cable. ({cause.Message})", cause);
}
