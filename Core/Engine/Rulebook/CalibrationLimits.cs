namespace PlateLoadSim.Engine;

/// <summary>The limits of Annex A that clause 5 does not already give.</summary>
internal static class CalibrationLimits
{
    /// <summary>A.4.1 and A.4.2.</summary>
    public static Allowed Temperature => new(10, 35, PrintedUnit.Celsius);

    /// <summary>A.4.1, in percent of Fmax.</summary>
    public static double ForceError(ForceSeries series) => series switch
    {
        ForceSeries.Unloading => 2,
        ForceSeries.Zero => 0.2,
        _ => ApparatusLimits.LoadErrorPercent,
    };
}
