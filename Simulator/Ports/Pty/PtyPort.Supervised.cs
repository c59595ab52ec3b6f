namespace PlateLoadSim.Ports;

/// <summary>The port as the programs under the <see cref="PortSupervisor"/> see it.</summary>
internal sealed partial class PtyPort
{
    /// <summary>More than a pty holds, yet a client that floods it cannot keep its own call from being answered.</summary>
    private const int MostPacketsBeforeACall = 100;

    private bool _isSupervised;
    private EmulatedUart? _uart;
    private DeviceIdentity? _identity;

    public bool SeesFraming => _uart is { IsInCharge: true };

    /// <summary>From here on, and after every replug.</summary>
    public void ActAsSerialPort()
    {
        lock (PtyClients.Gate)
        {
            _isSupervised = true;
            FitUart();
        }
    }

    /// <summary>Call it on the ports' thread.</summary>
    /// <returns>False if the cable is out, when the call is to fail as the kernel sees fit.</returns>
    public bool Answer(SerialCall call, Span<byte> argument)
    {
        for (var packets = 0; packets < MostPacketsBeforeACall && Receive(); packets++)
        {
            // What the client wrote before this call travels under the settings and lines before it.
        }

        lock (PtyClients.Gate)
        {
            PtyClients.CatchUp();
            if (_uart is null)
            {
                return false;
            }

            if (call is SerialCall.FlushAndSetSettings or SerialCall.FlushAndSetSettings2)
            {
                _backlog.Clear();
            }

            _uart.Answer(call, argument);
        }

        TellUartChanges();
        return true;
    }

    private void FitUart()
    {
        var needsOne = _isSupervised && _plug is not null && _uart is null;
        if (needsOne && DeviceIdentity.Of(Environment.ProcessId, _terminal.Slave) is { } identity)
        {
            (_uart, _identity) = (new EmulatedUart(_terminal), identity);
            PortSupervisor.Add(identity, this);
        }
    }

    private void RemoveUart()
    {
        if (_identity is { } identity)
        {
            PortSupervisor.Remove(identity);
            (_uart, _identity) = (null, null);
        }
    }

    private void TellUartChanges()
    {
        (LineSettings? Settings, (bool, bool)? Lines) changes;
        lock (PtyClients.Gate)
        {
            changes = _uart?.TakeChanges() ?? default;
        }

        if (changes.Settings is { } settings)
        {
            _listener.ClientChose(settings);
        }

        if (changes.Lines is var (dataTerminalReady, requestToSend))
        {
            _listener.ModemLinesChanged(dataTerminalReady, requestToSend);
        }
    }
}
