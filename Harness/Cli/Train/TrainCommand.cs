using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class TrainCommand
{
    public static Command Create() => new("train", "Learn the procedure in the browser.");
}
