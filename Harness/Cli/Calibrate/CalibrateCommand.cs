using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class CalibrateCommand
{
    public static Command Create() => new("calibrate", "Calibrate the force or settlement measurement to Annex A.");
}
