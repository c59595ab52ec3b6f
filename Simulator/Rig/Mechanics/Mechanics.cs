using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>The rig without its electronics: jack, plate, ground, contact arm and sensors. For one thread at a time.</summary>
internal sealed class Mechanics
{
    private readonly GroundState _ground;
    private readonly Sensor _gauge;
    private readonly Sensor _loadCell;
    private readonly Sensor _pressure;

    public Mechanics(RigSetup setup)
    {
        Setup = setup;
        Jack = new Jack(setup.Jack);
        _ground = setup.Ground.Under(setup.Plate);
        _gauge = new Sensor(setup.Gauge.Sensor, new NoiseStream(setup.Seed, "gauge"));
        _loadCell = new Sensor(setup.LoadCell.Sensor, new NoiseStream(setup.Seed, "load-cell"));
        _pressure = new Sensor(setup.Pressure?.Sensor ?? SensorSetup.Typical(InstrumentRole.Pressure), new NoiseStream(setup.Seed, "pressure"));
    }

    public RigSetup Setup { get; }

    public Jack Jack { get; }

    public TimeSpan Time { get; private set; }

    public Truth Truth => new(Time, Jack.Load, _ground.Stress, _ground.Settlement);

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
        _gauge.Follow(Setup.Arm.ReadingFor(GaugeBlock ?? _ground.Settlement).Millimetres);
        _loadCell.Follow(Jack.Load.Kilonewtons);
        _pressure.Follow(Jack.Pressure.Bar);
    }
}
