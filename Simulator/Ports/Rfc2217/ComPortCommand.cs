namespace PlateLoadSim.Ports;

/// <summary>RFC 2217's commands, as the client numbers them. A value of 0 asks for the present setting.</summary>
internal static class ComPortCommand
{
    public const byte Signature = 0;
    public const byte BaudRate = 1;
    public const byte DataBits = 2;

    /// <summary>Its values are those of <see cref="System.IO.Ports.Parity"/>, plus one.</summary>
    public const byte Parity = 3;
    public const byte StopBits = 4;
    public const byte Control = 5;
    public const byte LineState = 6;
    public const byte ModemState = 7;
    public const byte LineStateMask = 10;
    public const byte ModemStateMask = 11;
    public const byte Purge = 12;
}

/// <summary>The values of <see cref="ComPortCommand.Control"/>.</summary>
internal static class ComPortControl
{
    public const byte AskFlowControl = 0;
    public const byte NoFlowControl = 1;
    public const byte AskBreak = 4;
    public const byte BreakOff = 6;
    public const byte AskDtr = 7;
    public const byte DtrOn = 8;
    public const byte DtrOff = 9;
    public const byte AskRts = 10;
    public const byte RtsOn = 11;
    public const byte RtsOff = 12;
    public const byte AskInboundFlowControl = 13;
    public const byte NoInboundFlowControl = 14;
}
