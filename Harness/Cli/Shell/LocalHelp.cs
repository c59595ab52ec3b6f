using PlateLoadSim.Ports;

namespace PlateLoadSim.Cli;

/// <summary>The parts of the help that depend on the system.</summary>
internal static class LocalHelp
{
    /// <summary>The examples are written for Linux.</summary>
    private static readonly (string Linux, string Windows)[] Spellings =
    [
        ("/dev/ttyUSB0", "COM3"),
        ("/dev/ttyUSB1", "COM4"),
        ("/dev/ttyUSB2", "COM5"),
        (" python3 ", " py "),
        (" ./", " "),
        (" --link ports", ""),
        (" --usb", ""),
    ];

    /// <summary>What carries the bytes to another program, unless the user says.</summary>
    public static string ServedTransport =>
        DevicePorts.HasPty ? "pty" : OperatingSystem.IsWindows() ? "com0com if enough pairs are free, else tcp" : "tcp";

    /// <summary>The same, for an option that the commands with a bench of their own have too.</summary>
    public static string RigTransport => DevicePorts.HasPty ? "pty" : $"memory; for serve and exec, {ServedTransport}";

    /// <summary>Keeps an option out of the help on a system that has no pseudo-terminals.</summary>
    public static bool HidesPtyOptions => !DevicePorts.HasPty;

    public static string Example(string example) => OperatingSystem.IsWindows()
        ? Spellings.Aggregate(example, (text, spelling) => text.Replace(spelling.Linux, spelling.Windows, StringComparison.Ordinal))
        : example;
}
