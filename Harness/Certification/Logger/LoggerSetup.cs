using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Certification;

/// <summary>What a logger can do, and how it is to be run.</summary>
internal sealed record LoggerSetup(ILoggerTarget Target)
{
    public const double DefaultSpeed = 1000;

    public Protocol Gauge { get; init; } = Protocol.Named("mitutoyo", InstrumentRole.Gauge);

    public Protocol LoadCell { get; init; } = Protocol.Named("modbus", InstrumentRole.LoadCell);

    /// <summary>If not, the virtual technician pumps, and the rig's clock stands still while the logger reads.</summary>
    public bool DrivesPump { get; init; }

    public bool KnowsLever { get; init; } = true;

    /// <summary>Seconds on the rig in a real second, while the logger drives.</summary>
    public double Speed { get; init; } = DefaultSpeed;

    /// <summary>How long it may take over an answer, besides the time of a stage.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(20);

    public Machine Machine { get; init; } = Machine.This;
}
