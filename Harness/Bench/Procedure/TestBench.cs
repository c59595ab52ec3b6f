using PlateLoadSim.Engine;

namespace PlateLoadSim.Bench;

/// <summary>Performs tests by the loading programme. It knows the rig only through its drivers, so it works on real hardware.</summary>
/// <param name="gauge">Reads the contact arm.</param>
/// <param name="loadCell">Reads the load.</param>
/// <param name="technician">Works the pump.</param>
public sealed class TestBench(Gauge gauge, LoadCell loadCell, ITechnician technician)
{
    /// <summary>Jack pressure and load cell may differ by so many of the programme's tolerances.</summary>
    private const int CrossCheckTolerances = 4;

    /// <summary>The arm between plate and gauge.</summary>
    public ContactArm Arm { get; init; } = ContactArm.SlideBearing;

    /// <summary>Up to three gauges beside the first, in their order around the plate. The settlement is the mean of all.</summary>
    /// <exception cref="ArgumentException">There are too many, or one is given twice.</exception>
    public IReadOnlyList<Gauge> MoreGauges
    {
        get;
        init => field = value.Count < GaugeReadings.MostGauges && value.Append(gauge).Distinct().Count() > value.Count
            ? [.. value]
            : throw new ArgumentException($"A bench has up to {GaugeReadings.MostGauges} gauges, each given once.", nameof(value));
    } = [];

    /// <summary>Called with the record so far after every reading, so that nothing is lost if the test breaks off.</summary>
    public Action<TestRecord>? ReadingTaken { get; init; }

    /// <summary>A second opinion on the load, such as the jack's pressure gives. A reading with which it disagrees gets a note.</summary>
    internal Func<Force>? CrossCheck { get; init; }

    /// <summary>Performs a whole test.</summary>
    /// <returns>Its record. If an instrument failed, that has the readings so far, and <see cref="TestRecord.Interruption"/>.</returns>
    public TestRecord Run(TestPlan plan, string id) => Run(plan, id, CancellationToken.None);

    /// <summary>Performs a whole test, unless it is cancelled. Cancelling throws nothing, and leaves the load as it is.</summary>
    /// <returns>Its record. If it broke off, that has the readings so far, and <see cref="TestRecord.Interruption"/>.</returns>
    public TestRecord Run(TestPlan plan, string id, CancellationToken cancellation)
    {
        var programme = new LoadingProgramme(plan);
        return Recording.Collect(
            Follow(programme, plan.Plate, cancellation),
            (readings, failure) => programme.ToRecord(id) with { Arm = Arm, Readings = readings, WordedInterruption = failure },
            ReadingTaken,
            cancellation);
    }

    private IEnumerable<Reading> Follow(LoadingProgramme programme, Plate plate, CancellationToken cancellation)
    {
        var gauges = NumberedGauges();
        GaugeReadings ReadGauges() => GaugeReadings.Of(gauges.Select(each => each.ReadSettlement(Arm, technician, cancellation)));

        var load = new LoadControl(loadCell, technician, cancellation);
        load.Zero();
        var rigOperator = new BenchOperator(programme, plate, load, technician, ReadGauges);
        var loop = new ProgrammeLoop(programme, rigOperator);
        while (loop.RunToNextReading() is { } reading)
        {
            LiveGaugeCheck.RefuseStuck(gauges, programme.Readings);
            yield return CrossChecked(reading, rigOperator.Shown, plate.LoadFor(programme.Tolerance * CrossCheckTolerances));
        }

        load.ReleaseAndCheckZero(plate.LoadFor(programme.Readings.Max(reading => reading.Stress) * ProjectChoices.HeldWithin));
    }

    private Gauge[] NumberedGauges()
    {
        Gauge[] gauges = [gauge, .. MoreGauges];
        for (var i = 0; i < gauges.Length; i++)
        {
            gauges[i].Link.Number = gauges.Length > 1 ? i + 1 : null;
        }

        return gauges;
    }

    private Reading CrossChecked(Reading reading, Force shown, Force tolerance) =>
        CrossCheck?.Invoke() is { } other && (other - shown).Abs() > tolerance
            ? reading.Noting(BenchFailures.PressureDisagrees(other, shown))
            : reading;
}
