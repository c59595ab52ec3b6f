using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>Everything that makes one rig differ from another. As it is made, it is the default rig.</summary>
public sealed record RigSetup
{
    /// <summary>The ground under the plate.</summary>
    public Ground Ground { get => field ?? Ground.Preset("compacted-gravel"); init; }

    /// <summary>The loading plate.</summary>
    public Plate Plate { get; init; } = Plate.Mm300;

    /// <summary>The arm between plate and gauge.</summary>
    public ContactArm Arm { get; init; } = ContactArm.SlideBearing;

    /// <summary>The jack.</summary>
    public JackSetup Jack { get; init; } = new();

    /// <summary>What has gone wrong on site.</summary>
    /// <exception cref="ArgumentException">A mishap is beyond its limits.</exception>
    public Mishaps Mishaps
    {
        get;
        init => field = MishapKey.FaultIn(value) is { } problem ? throw new ArgumentException(problem, nameof(value)) : value;
    } = Mishaps.None;

    /// <summary>The sensors' temperature.</summary>
    public Temperature Temperature { get; init; } = Temperature.Room;

    /// <summary>The same seed gives the same readings.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The settlement gauge.</summary>
    public InstrumentSetup Gauge { get; init; } = DefaultGauge;

    /// <summary>The load cell.</summary>
    public InstrumentSetup LoadCell { get; init; } = DefaultLoadCell;

    /// <summary>A pressure transmitter on the jack, if there is one.</summary>
    public InstrumentSetup? Pressure { get; init; }

    /// <summary>A pump controller, if there is one.</summary>
    public InstrumentSetup? Pump { get; init; }

    /// <summary>A reference force gauge without errors, for calibration.</summary>
    internal InstrumentSetup? Reference { get; init; }

    private static InstrumentSetup DefaultGauge { get; } = new(MitutoyoGauge.Protocol);

    private static InstrumentSetup DefaultLoadCell { get; } = new(AedLoadCell.Protocol);

    /// <summary>Reads a rig file.</summary>
    /// <exception cref="Files.InputException">The file cannot be used.</exception>
    public static RigSetup Load(string path) => RigFile.Read(path, new RigSetup());

    /// <summary>The same rig without sensor errors, noise or leak. The protocols' resolution remains.</summary>
    public RigSetup Ideal() => this with
    {
        Jack = Jack with { LeakPercentPerMinute = 0 },
        Gauge = Gauge.Ideal(),
        LoadCell = LoadCell.Ideal(),
        Pressure = Pressure?.Ideal(),
    };

    internal InstrumentSetup? this[InstrumentRole role] => role switch
    {
        InstrumentRole.Gauge => Gauge,
        InstrumentRole.LoadCell => LoadCell,
        InstrumentRole.Pressure => Pressure,
        InstrumentRole.Pump => Pump,
        _ => Reference,
    };

    internal RigSetup With(InstrumentRole role, InstrumentSetup instrument) => role switch
    {
        InstrumentRole.Gauge => this with { Gauge = instrument },
        InstrumentRole.LoadCell => this with { LoadCell = instrument },
        InstrumentRole.Pressure => this with { Pressure = instrument },
        InstrumentRole.Pump => this with { Pump = instrument },
        _ => this with { Reference = instrument },
    };

    /// <summary>Keeps the sensor and the faults of the instrument that it replaces.</summary>
    internal RigSetup With(Protocol protocol) => With(protocol.Role, this[protocol.Role]?.Speaking(protocol) ?? new InstrumentSetup(protocol));
}
