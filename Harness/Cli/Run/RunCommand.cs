using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class RunCommand
{
    public static Command Create() => new("run", "Perform a whole test through the instruments' drivers.");
}
