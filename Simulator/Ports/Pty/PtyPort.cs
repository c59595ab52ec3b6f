using System.IO.Ports;

namespace PlateLoadSim.Ports;

/// <summary>The master's end of a pseudo-terminal, made to behave as a serial port does when clients come and go.</summary>
internal sealed partial class PtyPort : IDevicePort
{
    /// <summary>The status bit that says the client has discarded its input.</summary>
    private const byte ClientFlushed = 1;

    /// <summary>Only the ports' thread reads.</summary>
    private static readonly byte[] Packet = new byte[1024];

    private readonly LineSettings _settings;
    private readonly IPortListener _listener;
    private readonly StableLink? _link;
    private readonly ByteQueue _backlog = new();
    private PseudoTerminal _terminal;
    private Plug? _plug;
    private bool _owesParking;
    private bool _isShared;
    private bool _isDisposed;

    public PtyPort(LineSettings settings, IPortListener listener, string? link)
    {
        (_settings, _listener) = (settings, listener);
        _terminal = new PseudoTerminal();
        try
        {
            _link = link is null ? null : new StableLink(link);
            lock (PtyClients.Gate)
            {
                PlugIn();
            }
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Without a link, this changes at a replug if a client still holds the old pty, as a USB adapter's name does.</summary>
    public string Name => _link?.Path ?? _terminal.Path;

    public bool HasClient
    {
        get
        {
            lock (PtyClients.Gate)
            {
                return _plug?.Clients.AnyPresent() == true;
            }
        }
    }

    public void Send(ReadOnlySpan<byte> bytes)
    {
        lock (PtyClients.Gate)
        {
            if (_plug is null || !_plug.Clients.AnyPresent())
            {
                return;
            }

            var sent = _backlog.Count == 0 ? Libc.Write(_terminal.Master, bytes) : 0;
            if (sent < bytes.Length)
            {
                _backlog.Add(bytes[sent..]);
                _plug.Traffic.WaitFor(Readiness.Readable | Readiness.Writable);
            }
        }
    }

    public IConnection Connect() => Connection.Open(Name, _settings);

    public void LetOtherUsersOpen()
    {
        lock (PtyClients.Gate)
        {
            _isShared = true;
            _terminal.LetOtherUsersOpen();
        }
    }

    public void Unplug()
    {
        lock (PtyClients.Gate)
        {
            _link?.Remove();
            _plug?.Dispose();
            _plug = null;
            RemoveUart();
            _backlog.Clear();
            _terminal.HangUp();
        }
    }

    public void Replug()
    {
        lock (PtyClients.Gate)
        {
            if (_plug is null && !_isDisposed)
            {
                _terminal.Dispose();
                _terminal = PseudoTerminal.Reopen(_terminal.Number);
                PlugIn();
            }
        }
    }

    public void Dispose()
    {
        lock (PtyClients.Gate)
        {
            _isDisposed = true;
            Unplug();
            _terminal.Dispose();
            _link?.Dispose();
        }
    }

    private void PlugIn()
    {
        if (_isShared)
        {
            _terminal.LetOtherUsersOpen();
        }

        _plug = new Plug(
            new PtyClients(_terminal.Path, () => _uart?.NoticeOpen(), OnAllClientsLeft),
            EventLoop.Watch(_terminal.Master, Readiness.Readable | Readiness.OnEdge, () => Receive()),
            EventLoop.Watch(_terminal.Slave, Readiness.Reconfigured, OnReconfigured));
        FitUart();
        _link?.PointAt(_terminal.Path);
    }

    /// <returns>Whether anything was waiting.</returns>
    private bool Receive()
    {
        int length;
        lock (PtyClients.Gate)
        {
            if (_plug is null)
            {
                return false;
            }

            length = Libc.Read(_terminal.Master, Packet);
            if (length == 1 && (Packet[0] & ClientFlushed) != 0)
            {
                _backlog.Clear();
            }

            if (length > 1 && _owesParking && !SeesFraming)
            {
                _owesParking = false;
                _terminal.ParkSpeed();
            }

            if (_backlog.Count > 0)
            {
                _backlog.Remove(Libc.Write(_terminal.Master, _backlog.Waiting));
            }

            if (_backlog.Count == 0)
            {
                // A status byte or a full buffer may leave more to read, which no edge would announce.
                var mayHaveMore = length == 1 || length == Packet.Length;
                _plug.Traffic.WaitFor(mayHaveMore ? Readiness.Readable : Readiness.Readable | Readiness.OnEdge);
            }
        }

        if (length > 1)
        {
            if (_isSupervised)
            {
                TellUartChanges();
            }

            _listener.Received(Packet.AsSpan(1, length - 1));
        }

        return length > 0;
    }

    private void OnReconfigured()
    {
        Scheduler.UseShortSlices();
        Termios chosen;
        lock (PtyClients.Gate)
        {
            chosen = Termios.Of(_terminal.Slave);
            _uart?.NoticeSettings(chosen);
            if (_plug is null || SeesFraming || !PseudoTerminal.IsClientsChoice(chosen.BaudRate))
            {
                return;
            }

            // Some clients read the speed back. So where a pty can hold the framing, parking waits for the first request.
            _owesParking = _settings is { DataBits: 8, Parity: Parity.None };
            if (!_owesParking)
            {
                _terminal.ParkSpeed();
            }
        }

        _listener.ClientChose(_settings with { BaudRate = chosen.BaudRate, StopBits = chosen.StopBits });
    }

    private void OnAllClientsLeft()
    {
        _backlog.Clear();
        _terminal.ForgetClient();
        if (!SeesFraming)
        {
            _terminal.LeaveSomethingToChange();
        }
    }

    private sealed record Plug(PtyClients Clients, IWatch Traffic, IWatch Settings) : IDisposable
    {
        public void Dispose()
        {
            Clients.Dispose();
            Traffic.Dispose();
            Settings.Dispose();
        }
    }
}
