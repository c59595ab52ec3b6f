namespace PlateLoadSim.Ports;

/// <summary>What carries an instrument's bytes.</summary>
public enum Transport
{
    /// <summary>Within the process. No other program can connect.</summary>
    Memory,

    /// <summary>A pseudo-terminal, which programs open as a serial port. Linux only; it has no modem lines.</summary>
    Pty,

    /// <summary>One end of a com0com pair. Windows only.</summary>
    Com0com,

    /// <summary>The bare bytes on a TCP port, as from a serial device server.</summary>
    Tcp,

    /// <summary>A TCP port that also carries line settings and modem lines, by RFC 2217.</summary>
    Rfc2217,
}
