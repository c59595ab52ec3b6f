namespace PlateLoadSim.Rig;

/// <summary>From the sensors' units to those that instruments show.</summary>
internal static class Units
{
    public const double MillimetresPerInch = 25.4;
    public const double NewtonsPerKilonewton = 1000;
    public const double KilogramsPerKilonewton = 1000 / 9.80665;
    public const double PoundsPerKilonewton = KilogramsPerKilonewton / 0.45359237;
}
