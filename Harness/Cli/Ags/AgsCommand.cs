using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class AgsCommand
{
    public static Command Create() => new("ags", "Check, reduce and simulate AGS4 files.")
    {
        AgsCheckCommand.Create(),
        AgsReduceCommand.Create(),
        AgsSimulateCommand.Create(),
    };
}
