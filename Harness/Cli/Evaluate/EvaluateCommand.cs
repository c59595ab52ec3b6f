using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class EvaluateCommand
{
    public static Command Create() => new("evaluate", "Evaluate and audit recorded tests.");
}
