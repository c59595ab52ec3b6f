using System.Buffers.Binary;

namespace PlateLoadSim.Ports;

/// <summary>The host's end of a line behind a serial device server. It is open once the server has confirmed the settings.</summary>
internal sealed class Rfc2217Connection : TelnetPeer, IConnection
{
    private readonly IConnection _network;
    private readonly ByteQueue _input = new();
    private readonly Dictionary<int, byte[]> _answers = [];
    private bool _isAgreed;

    public Rfc2217Connection(IConnection network, LineSettings settings)
        : base(network.Write)
    {
        _network = network;
        try
        {
            Offer(Will, ComPort);
            Offer(Will, Binary);
            Offer(Do, Binary);
            Offer(Do, SuppressGoAhead);
            WaitUntil(() => _isAgreed);
            Configure(settings);
        }
        catch (IOException)
        {
            network.Dispose();
            throw;
        }
    }

    public string Name => _network.Name;

    public void Write(ReadOnlySpan<byte> bytes) => SendData(bytes);

    public int Read(Span<byte> buffer, TimeSpan timeout)
    {
        var deadline = new Deadline(timeout);
        while (_input.Count == 0 && Fetch(deadline) && !deadline.HasPassed)
        {
        }

        return _input.Take(buffer);
    }

    public void DiscardInput() => TcpConnection.Drain(this);

    public void Dispose() => _network.Dispose();

    protected override void OnData(ReadOnlySpan<byte> bytes) => _input.Add(bytes);

    protected override void OnCommand(byte command, ReadOnlySpan<byte> value) => _answers[command - Answer] = value.ToArray();

    protected override void OnComPortAgreed() => _isAgreed = true;

    private void Configure(LineSettings settings)
    {
        var rate = new byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(rate, settings.BaudRate);
        (byte Command, byte[] Value)[] wishes =
        [
            (ComPortCommand.BaudRate, rate),
            (ComPortCommand.DataBits, [(byte)settings.DataBits]),
            (ComPortCommand.Parity, [(byte)(settings.Parity + 1)]),
            (ComPortCommand.StopBits, [(byte)settings.StopBits]),
        ];
        foreach (var (command, value) in wishes)
        {
            SendCommand(command, value);
        }

        // Not waited for: a server whose port lacks the lines may never answer.
        SendCommand(ComPortCommand.Control, ComPortControl.NoFlowControl);
        SendCommand(ComPortCommand.Control, ComPortControl.DtrOn);
        SendCommand(ComPortCommand.Control, ComPortControl.RtsOff);

        WaitUntil(() => wishes.All(wish => _answers.ContainsKey(wish.Command)));
        if (!wishes.All(wish => _answers[wish.Command].AsSpan().StartsWith(wish.Value)))
        {
            throw new IOException($"{Name}: the server refused the settings {settings}. Allow them in its configuration.");
        }
    }

    private void WaitUntil(Func<bool> isAnswered)
    {
        var deadline = new Deadline(TcpConnection.Patience);
        while (!isAnswered())
        {
            if (deadline.HasPassed || !Fetch(deadline))
            {
                throw new IOException($"{Name}: the server does not speak RFC 2217. If it carries bare bytes, leave out rfc2217://.");
            }
        }
    }

    private bool Fetch(Deadline deadline)
    {
        Span<byte> buffer = stackalloc byte[1024];
        var count = _network.Read(buffer, TimeSpan.FromMilliseconds(deadline.MillisecondsLeft));
        Receive(buffer[..count]);
        return count > 0;
    }
}
