using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Bench;

/// <summary>What a driver cannot learn from its device.</summary>
public sealed record DriverOptions
{
    /// <summary>The address on a bus, or the interface's channel. By default the factory's.</summary>
    public int? Address { get; init; }

    /// <summary>The load cell's nominal load, for electronics that send shares of it.</summary>
    public Force NominalLoad { get; init; } = Force.FromKilonewtons(100);

    /// <summary>The line settings, where they are not the factory's.</summary>
    public LineSettings? Line { get; init; }

    /// <summary>How long a whole reply may take.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(1);
}
