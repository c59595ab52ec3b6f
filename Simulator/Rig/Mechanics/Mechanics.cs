using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>The rig without its electronics: jack, plate, ground, contact arm and sensors. For one thread at a time.</summary>
internal sealed class Mechanics
{
    private readonly Sensor _gauge;
    private readonly Sensor _loadCell;
    private readonly Sensor _pressure;
    private GroundState _ground;
    private Mishaps _underThePlate;
    private ArmMishaps _arm;

    public Mechanics(RigSetup setup)
    {
        Setup = setup;
        Jack = new Jack(setup.Jack);
        Jack.Suffer(setup.Mishaps);
        (_ground, _underThePlate) = (setup.Mishaps.Spoil(setup.Ground, setup.Plate).Under(setup.Plate), setup.Mishaps);
        _arm = new ArmMishaps(setup, TimeSpan.Zero);
        _gauge = new Sensor(setup.Gauge.Sensor, new NoiseStream(setup.Seed, "gauge"));
        _loadCell = new Sensor(setup.LoadCell.Sensor, new NoiseStream(setup.Seed, "load-cell"));
        _pressure = new Sensor(setup.Pressure?.Sensor ?? SensorSetup.Typical(InstrumentRole.Pressure), new NoiseStream(setup.Seed, "pressure"));
    }

    /// <summary>With the mishaps as they are now.</summary>
    public RigSetup Setup { get; private set; }

    public Jack Jack { get; }

    public TimeSpan Time { get; private set; }

    public Truth Truth => new(Time, Jack.Load, _ground.Stress, _ground.Settlement);

    /// <summary>How far the plate has tipped over a stone.</summary>
    public double TiltDegrees => _underThePlate.TiltDegrees(Setup.Plate, _ground.Highest);

    /// <summary>For calibration: moves the stylus by this much in place of the plate.</summary>
    public Length? GaugeBlock
    {
        get;
        set
        {
            field = value;
            DriveSensors();
        }
    }

    /// <summary>Changes the mishaps. Those under the plate wait for fresh ground once it has carried a load.</summary>
    public void Suffer(Mishaps mishaps)
    {
        Setup = Setup with { Mishaps = mishaps };
        Jack.Suffer(mishaps);
        _arm = _arm.Then(Setup, Time);
        if (_ground.Highest == Stress.Zero)
        {
            (_ground, _underThePlate) = (mishaps.Spoil(Setup.Ground, Setup.Plate).Under(Setup.Plate), mishaps);
        }

        DriveSensors();
    }

    public void AdvanceTo(TimeSpan time)
    {
        while (Time < time)
        {
            var next = Jack.LegEnd < time ? Jack.LegEnd : time;
            Jack.AdvanceTo(next);
            _ground.Advance(Setup.Plate.StressUnder(Jack.Load), next - Time);
            Time = next;
            DriveSensors();
        }
    }

    public Measurement Measure(InstrumentRole role) => role switch
    {
        InstrumentRole.Gauge => _gauge.Measure(Time, Setup.Temperature, Jack.IsAtStandstill),
        InstrumentRole.LoadCell => _loadCell.Measure(Time, Setup.Temperature, Jack.IsAtStandstill),
        InstrumentRole.Pressure => _pressure.Measure(Time, Setup.Temperature, Jack.IsAtStandstill),
        _ => new Measurement(Jack.Load.Kilonewtons, Jack.IsAtStandstill),
    };

    /// <summary>What someone sees who reads the displays.</summary>
    public Observation Look() => new(
        Time,
        Setup.Plate.StressUnder(Force.FromKilonewtons(Measure(InstrumentRole.LoadCell).Value)),
        Setup.Arm.SettlementFor(Length.FromMillimetres(Measure(InstrumentRole.Gauge).Value)));

    private void DriveSensors()
    {
        var stylus = GaugeBlock ?? _ground.Settlement - _arm.SupportsSunk(_ground.Settlement, Jack.Load);
        _gauge.Follow(_arm.Reading(stylus, Time).Millimetres);
        _loadCell.Follow(Jack.Load.Kilonewtons);
        _pressure.Follow(Jack.Pressure.Bar);
    }
}
