using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class StudyCommand
{
    public static Command Create() => new("study", "Show what the standard's tolerances do to a result.");
}
