using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class SoilCommand
{
    public static Command Create() => new("soil", "List, show and fit grounds.")
    {
        SoilListCommand.Create(),
        SoilShowCommand.Create(),
        SoilFitCommand.Create(),
        SoilFromAgsCommand.Create(),
        SoilSiteCommand.Create(),
    };
}
