using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>The hydraulic jack and its pump.</summary>
public sealed record JackSetup
{
    /// <summary>How far the load rises or falls in a second.</summary>
    public Force RatePerSecond { get; init; } = Force.FromKilonewtons(2);

    /// <summary>How much of the load is lost in a minute while nobody pumps, in per cent.</summary>
    public double LeakPercentPerMinute { get; init; } = 0.05;

    /// <summary>The load at which the relief valve opens.</summary>
    public Force Capacity { get; init; } = Force.FromKilonewtons(150);

    /// <summary>The piston's area in mm².</summary>
    public double PistonSquareMillimetres { get; init; } = 2000;
}
