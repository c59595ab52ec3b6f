using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class ServeCommand
{
    public static Command Create() => new("serve", "Keep emulated instruments on ports for other programs.");
}
