using System.Diagnostics.CodeAnalysis;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>The rig without its electronics: jack, plate, ground, contact arm and sensors. For one thread at a time.</summary>
internal sealed class Mechanics
{
    private readonly Sensor[] _gauges;
    private readonly PlateTilt _tilt;
    private readonly Sensor _loadCell;
    private readonly Sensor _pressure;
    private GroundState _ground;
    private Mishaps _underThePlate;
    private ArmMishaps _arm;

    public Mechanics(RigSetup setup)
    {
        Setup = setup;
        Jack = new Jack(setup.Jack);
        Jack.ApplyMishaps(setup.Mishaps);
        LayFreshGround();
        _arm = new ArmMishaps(setup, TimeSpan.Zero);
        _tilt = new PlateTilt(setup);
        _gauges = [.. setup.Gauges.Select((_, i) => SensorIn(InstrumentSlots.OfGauge(i)))];
        _loadCell = SensorIn(InstrumentSlot.LoadCell);
        _pressure = SensorIn(InstrumentSlot.Pressure);

        Sensor SensorIn(InstrumentSlot slot) =>
            new(setup[slot]?.Sensor ?? SensorSetup.Typical(slot.Role()), new NoiseStream(setup.Seed, KebabCase.Of(slot)));
    }

    /// <summary>With the mishaps as they are now.</summary>
    public RigSetup Setup { get; private set; }

    public Jack Jack { get; }

    public TimeSpan Time { get; private set; }

    public Truth Truth => new(Time, Jack.Load, _ground.Stress, _ground.Settlement)
    {
        Gauges = _gauges.Length > 1 ? GaugeReadings.Of(Enumerable.Range(0, _gauges.Length).Select(SettlementAt)) : null,
    };

    /// <summary>How far the plate has tipped over a stone.</summary>
    public double TiltDegrees => _underThePlate.TiltDegrees(Setup.Plate, _ground.Highest);

    /// <summary>For calibration: moves each stylus by this much in place of the plate.</summary>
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
    public void ApplyMishaps(Mishaps mishaps)
    {
        Setup = Setup with { Mishaps = mishaps };
        Jack.ApplyMishaps(mishaps);
        _arm = _arm.Then(Setup, Time);
        if (_ground.Highest == Stress.Zero)
        {
            LayFreshGround();
        }

        DriveSensors();
    }

    public void AdvanceTo(TimeSpan time)
    {
        while (Time < time)
        {
            var next = TimeSpan.Min(Jack.LegEnd, time);
            Jack.AdvanceTo(next);
            _ground.Advance(Setup.Plate.StressUnder(Jack.Load), next - Time);
            Time = next;
            DriveSensors();
        }
    }

    public Measurement Measure(InstrumentRole role) => Measure(role.Slot());

    public Measurement Measure(InstrumentSlot slot)
    {
        var sensor = slot switch
        {
            InstrumentSlot.LoadCell => _loadCell,
            InstrumentSlot.Pressure => _pressure,
            _ => slot.GaugeIndex() is { } index ? _gauges[index] : null,
        };

        // The pump controller and the reference gauge know the true load.
        return sensor?.Measure(Time, Setup.Temperature, Jack.IsAtStandstill) ?? new(Jack.Load.Kilonewtons, Jack.IsAtStandstill);
    }

    /// <summary>The true settlement of the plate where a gauge, counted from 0, stands on it.</summary>
    public Length SettlementAt(int gauge)
    {
        var tipping = _underThePlate.DropByTipping(Setup.Plate, _ground.Highest);
        return _ground.Settlement + _tilt.BelowCentre(gauge, _ground.Settlement, tipping);
    }

    /// <summary>What someone sees who reads the displays.</summary>
    public Observation Look()
    {
        var load = Force.FromKilonewtons(Measure(InstrumentSlot.LoadCell).Value);
        var shown = _gauges.Select((_, i) => Length.FromMillimetres(Measure(InstrumentSlots.OfGauge(i)).Value));
        return Observation.Of(Time, Setup.Plate.StressUnder(load), GaugeReadings.Of(shown.Select(Setup.Arm.SettlementFor)));
    }

    [MemberNotNull(nameof(_ground), nameof(_underThePlate))]
    private void LayFreshGround()
    {
        _underThePlate = Setup.Mishaps;
        _ground = _underThePlate.ApplyToGround(Setup.Ground, Setup.Plate).Under(Setup.Plate);
    }

    private void DriveSensors()
    {
        var supportsSunk = _arm.SupportsSunk(_ground.Settlement, Jack.Load);
        for (var i = 0; i < _gauges.Length; i++)
        {
            var stylus = GaugeBlock ?? SettlementAt(i) - supportsSunk;
            _gauges[i].Follow(_arm.Reading(stylus, Time).Millimetres);
        }

        _loadCell.Follow(Jack.Load.Kilonewtons);
        _pressure.Follow(Jack.Pressure.Bar);
    }
}
