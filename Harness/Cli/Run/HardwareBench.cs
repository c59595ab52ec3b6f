using System.Globalization;
using PlateLoadSim.Bench;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;

namespace PlateLoadSim.Cli;

/// <summary>The bench on real ports, with a person at the pump.</summary>
internal sealed class HardwareBench(RigSetup setup, TimeSpan timeout, double speed) : IBench
{
    private readonly PromptedTechnician _technician = new(speed);

    public required RealPort Gauge { get; init; }

    public required RealPort LoadCell { get; init; }

    public required RealPort Reference { get; init; }

    /// <summary>Holds that were cut short by a fast clock must not pass for those of a real test.</summary>
    private string? Rehearsal => speed == 1 ? null : $"A rehearsal, with the clock at {speed} times real time.";

    public TestRecord Run(TestPlan plan, Action<TestRecord>? readingTaken = null)
    {
        var start = DateTime.Now;
        TestRecord Described(TestRecord record) => record with
        {
            Site = new Site
            {
                Date = DateOnly.FromDateTime(start),
                StartTime = new TimeOnly(start.Hour, start.Minute, start.Second),
                EndTime = new TimeOnly(start.Hour, start.Minute, start.Second).Add(TimeSpan.FromSeconds((long)_technician.Now.TotalSeconds)),
                Observations = Rehearsal,
            },
        };

        using var gauge = new Gauge(Gauge.Link(timeout));
        using var loadCell = new LoadCell(LoadCell.Link(timeout));
        var bench = new TestBench(gauge, loadCell, _technician) { Arm = setup.Arm, ReadingTaken = record => readingTaken?.Invoke(Described(record)) };
        return Described(bench.Run(plan, start.ToString("'test-'yyyyMMdd-HHmm", CultureInfo.InvariantCulture)));
    }

    public ForceCalibration CalibrateForce(Action<CalibrationRecord>? readingTaken = null)
    {
        using var loadCell = new LoadCell(LoadCell.Link(timeout));
        using var reference = new LoadCell(Reference.Link(timeout));
        return Dated(Calibrating(readingTaken).CalibrateForce(loadCell, reference));
    }

    public SettlementCalibration CalibrateSettlement(Action<CalibrationRecord>? readingTaken = null)
    {
        using var gauge = new Gauge(Gauge.Link(timeout));
        return Dated(Calibrating(readingTaken).CalibrateSettlement(gauge, setup.Arm));
    }

    private CalibrationBench Calibrating(Action<CalibrationRecord>? readingTaken) => new(setup.Plate, _technician) { ReadingTaken = readingTaken };

    private T Dated<T>(T record)
        where T : CalibrationRecord =>
        (T)(record with { Details = new CalibrationDetails { Date = DateOnly.FromDateTime(DateTime.Now), Condition = Rehearsal } });
}

/// <summary>An instrument, and the option that names its port.</summary>
internal sealed record RealPort(string Option, string? Name, InstrumentSetup Instrument)
{
    public InstrumentLink Link(TimeSpan timeout)
    {
        var name = Name ?? throw new InputException(Option, null, "real and simulated instruments cannot be mixed. Give this instrument's port too.");
        var (kind, options) = Drivers.For(Instrument);
        return new InstrumentLink(kind, line => Connection.Open(name, line), options with { Timeout = timeout });
    }
}
