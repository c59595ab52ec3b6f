using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class ReplayCommand
{
    public static Command Create() => new("replay", "Play the device's side of a recorded exchange.");
}
