using PlateLoadSim.Bench;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Virtual;

/// <summary>The bench plugged into a simulated rig. Every reading crosses a port and a driver; time is virtual.</summary>
/// <param name="setup">The rig.</param>
/// <param name="transport">What carries the bytes. It makes no difference to the readings.</param>
internal sealed class VirtualBench(RigSetup setup, Transport transport = Transport.Memory) : IBench
{
    /// <summary>How long a driver waits for a reply, in real time.</summary>
    public TimeSpan Timeout { get; init; } = new DriverOptions().Timeout;

    /// <summary>Called with each rig that is made, before anything is read: to watch its lines, say.</summary>
    public Action<VirtualRig>? RigReady { get; init; }

    private Simulation Simulation => new(setup.Seed, setup.Ground.Name);

    private Apparatus Apparatus => new()
    {
        Gauge = $"Emulated {setup.Gauge.Protocol}",
        GaugeRange = setup.Arm.SettlementFor(Length.FromMillimetres(setup.Gauge.Sensor.Range)),
        GaugeResolution = setup.Gauge.Sensor.Resolution is > 0 and var millimetres ? Length.FromMillimetres(millimetres) : null,
        LoadResolution = setup.LoadCell.Sensor.Resolution is > 0 and var kilonewtons ? Force.FromKilonewtons(kilonewtons) : null,
    };

    public TestRecord Run(TestPlan? plan = null, Action<TestRecord>? readingTaken = null)
    {
        TestRecord Described(TestRecord record) => setup.Mishaps.NotedIn(record with
        {
            Simulation = Simulation,
            Apparatus = Apparatus,
            Site = new Site { Soil = setup.Ground.Name, Temperature = setup.Temperature },
        });

        using var rig = Create(setup);
        using var gauge = new Gauge(Link(rig.Gauge));
        using var loadCell = new LoadCell(Link(rig.LoadCell));
        using var pressure = rig.Pressure is null ? null : Link(rig.Pressure);
        var technician = new SimulatedTechnician(rig);
        var bench = new TestBench(gauge, loadCell, technician)
        {
            Arm = setup.Arm,
            ReadingTaken = record => readingTaken?.Invoke(Described(record)),
            CrossCheck = pressure is null ? null : () => Force.FromNewtons(
                Stress.FromBar(pressure.ReadWhenSteady(technician)).Megapascals * setup.Jack.PistonSquareMillimetres),
        };
        return Described(bench.Run(plan ?? new TestPlan(setup.Plate), $"simulated-{setup.Seed}"));
    }

    public ForceCalibration CalibrateForce(Action<CalibrationRecord>? readingTaken = null)
    {
        var referenceGauge = new InstrumentSetup(AedLoadCell.Protocol) { Sensor = new SensorSetup(Range: 200) };
        using var rig = Create(setup with { Reference = referenceGauge });
        using var loadCell = new LoadCell(Link(rig.LoadCell));
        using var reference = new LoadCell(Link(rig.Find(InstrumentRole.Reference)!));
        return Described(CalibrationBenchOn(rig, readingTaken).CalibrateForce(loadCell, reference));
    }

    public SettlementCalibration CalibrateSettlement(Action<CalibrationRecord>? readingTaken = null)
    {
        using var rig = Create(setup);
        using var gauge = new Gauge(Link(rig.Gauge));
        return Described(CalibrationBenchOn(rig, readingTaken).CalibrateSettlement(gauge, setup.Arm));
    }

    private CalibrationBench CalibrationBenchOn(VirtualRig rig, Action<CalibrationRecord>? readingTaken) =>
        new(setup.Plate, new SimulatedTechnician(rig)) { ReadingTaken = record => readingTaken?.Invoke(Described(record)) };

    private T Described<T>(T record)
        where T : CalibrationRecord => (T)(record with
        {
            Temperature = setup.Temperature,
            Arm = setup.Arm,
            Simulation = Simulation,
            Apparatus = Apparatus,
        });

    private VirtualRig Create(RigSetup rigSetup)
    {
        var rig = VirtualRig.Create(rigSetup);
        RigReady?.Invoke(rig);
        return rig;
    }

    private InstrumentLink Link(VirtualInstrument instrument)
    {
        instrument.OpenPort(transport);
        var (kind, options) = Drivers.For(instrument.Setup);
        return new InstrumentLink(kind, _ => instrument.Connect(), options with { Timeout = Timeout });
    }
}
