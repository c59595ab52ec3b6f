using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class PortsCommand
{
    public static Command Create() => new("ports", "List and check serial ports, and manage com0com pairs.");
}
