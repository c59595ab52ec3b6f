using PlateLoadSim.Engine;

namespace PlateLoadSim.Training;

internal static class Readouts
{
    /// <summary>As many as clause 5.5 wants the load display to have.</summary>
    public static int StressDecimals(Plate plate) => (int)Math.Round(-Math.Log10(PlateLimits.Of(plate).StressResolution.Megapascals));
}
