using PlateLoadSim.Engine;

namespace PlateLoadSim.Bench;

/// <summary>Performs tests by the loading programme. It knows the rig only through its drivers, so it works on real hardware.</summary>
/// <param name="gauge">Reads the contact arm.</param>
/// <param name="loadCell">Reads the load.</param>
/// <param name="technician">Works the pump.</param>
public sealed class TestBench(Gauge gauge, LoadCell loadCell, ITechnician technician)
{
    /// <summary>After a stage that moved the gauge this far, a further load cannot leave it standing.</summary>
    private static readonly Length ClearMovement = Length.FromMillimetres(0.05);

    /// <summary>The arm between plate and gauge.</summary>
    public ContactArm Arm { get; init; } = ContactArm.SlideBearing;

    /// <summary>Called with the record so far after every reading, so that nothing is lost if the test breaks off.</summary>
    public Action<TestRecord>? ReadingTaken { get; init; }

    /// <summary>A second opinion on the load, such as the jack's pressure gives. A reading with which it disagrees gets a note.</summary>
    internal Func<Force>? CrossCheck { get; init; }

    /// <summary>Performs a whole test.</summary>
    /// <returns>Its record. If an instrument failed, that has the readings so far, and says why in <see cref="TestRecord.Interruption"/>.</returns>
    public TestRecord Run(TestPlan plan, string id)
    {
        var programme = new LoadingProgramme(plan);
        var readings = new List<Reading>();
        TestRecord Record() => programme.ToRecord(id) with { Arm = Arm, Readings = [.. readings] };
        try
        {
            foreach (var reading in Follow(programme, plan.Plate))
            {
                readings.Add(reading);
                ReadingTaken?.Invoke(Record());
            }

            return Record();
        }
        catch (InstrumentException e)
        {
            return Record() with { Interruption = e.Message };
        }
    }

    private IEnumerable<Reading> Follow(LoadingProgramme programme, Plate plate)
    {
        var load = new LoadControl(loadCell, technician);
        load.Zero();
        var start = technician.Now;
        while (programme.Next.Activity != Activity.Finish)
        {
            var shown = load.Read();
            var settlement = Arm.SettlementFor(Length.FromMillimetres(gauge.Link.ReadWhenSteady(technician)));
            var taken = programme.Readings.Count;
            var next = programme.Observe(new Observation(technician.Now - start, plate.StressUnder(shown), settlement));
            if (programme.Readings.Count > taken)
            {
                RefuseStuckGauge(programme.Readings);
                yield return CrossChecked(programme.Readings[^1], shown, plate.LoadFor(programme.Tolerance * 4));
            }

            if (next.Activity == Activity.ChangeLoad)
            {
                load.WorkTowards(plate.LoadFor(next.Target), shown);
            }
            else if (next.Activity == Activity.Hold)
            {
                load.Hold(plate.LoadFor(next.Target), shown, plate.LoadFor(programme.Tolerance), start + next.Until);
            }
        }

        load.ReleaseAndCheckZero(plate.LoadFor(programme.Readings.Max(reading => reading.Stress) * ProjectChoices.HeldWithin));
    }

    private Reading CrossChecked(Reading reading, Force shown, Force tolerance) =>
        CrossCheck?.Invoke() is { } other && (other - shown).Abs() > tolerance
            ? reading with { Note = $"{reading.Note} The jack's pressure gives {other}, the load cell {shown}.".TrimStart() }
            : reading;

    /// <summary>A frozen gauge sends well-formed frames. It shows itself by standing still under a greater load.</summary>
    private void RefuseStuckGauge(IReadOnlyList<Reading> readings)
    {
        if (readings is not [.., var before, var previous, var last] || last.Stress <= previous.Stress || last.Settlement != previous.Settlement)
        {
            return;
        }

        var hadMoved = readings.Zip(readings.Skip(1), (first, second) => second.Settlement - first.Settlement).Max() >= ClearMovement;
        if (hadMoved || before.Settlement == last.Settlement)
        {
            throw new InstrumentException(
                $"{gauge.Link.Name} stood still while the load rose. Check that it is not frozen, jammed or at the end of its travel.");
        }
    }
}
