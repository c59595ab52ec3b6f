namespace PlateLoadSim.Engine;

/// <summary>What lies under the plate, which sets how long a load is held (clause 7.5.2).</summary>
public enum TestedLayer
{
    /// <summary>Soil.</summary>
    Soil,

    /// <summary>A subbase.</summary>
    Subbase,
}
