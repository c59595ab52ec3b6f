using PlateLoadSim.Engine;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>An operator who follows the loading programme on a ground so simple that a scenario can state it in a line.</summary>
internal sealed class PaperRig
{
    private const double Datum = 2;
    private const double Stroke = 0.002;

    private double _stress;
    private double _highest;
    private double _crept;
    private TimeSpan _time;

    /// <summary>In mm for each MN/m² of first loading. Half of it springs back.</summary>
    public double Compliance { get; set; } = 2;

    /// <summary>Above a stress, the ground settles so many times as much.</summary>
    public (double Above, double Times) Bend { get; set; } = (0, 1);

    /// <summary>In mm, for each minute of a hold. The last goes on for ever.</summary>
    public double[] Creep { get; set; } = [0];

    /// <summary>The stage, counted from the zero reading, from which on the ground creeps.</summary>
    public int CreepFrom { get; set; }

    public int SecondsBetweenLooks { get; set; } = 10;

    /// <summary>By stage: where the load ends up instead of on its target.</summary>
    public Dictionary<int, double> Slips { get; } = [];

    /// <summary>By stage: how far the load wanders up and down during the hold.</summary>
    public Dictionary<int, double> Wander { get; } = [];

    public TestRecord Follow(TestPlan plan)
    {
        var programme = new LoadingProgramme(plan);
        for (var looks = 0; programme.Next.Activity != Activity.Finish; looks++)
        {
            Assert.That(looks, Is.LessThan(5000), "The programme does not end.");
            if (programme.Next.Activity == Activity.ChangeLoad)
            {
                Pump(programme);
            }
            else
            {
                Hold(programme);
            }
        }

        var record = programme.ToRecord("scenario");
        _time += TimeSpan.FromHours(1);
        Look(programme, _stress);
        Assert.That(programme.Readings, Is.EqualTo(record.Readings), "A finished programme takes no more readings.");
        return record;
    }

    private void Pump(LoadingProgramme programme)
    {
        var target = programme.Next.Target.Megapascals;
        var isLastStroke = Math.Abs(target - _stress) <= Stroke + 2 * programme.Tolerance.Megapascals;
        _stress = !isLastStroke ? _stress + Math.CopySign(Stroke, target - _stress)
            : Slips.Remove(programme.Readings.Count, out var slip) ? slip
            : target;
        _time += TimeSpan.FromSeconds(0.1);
        Look(programme, _stress);
    }

    private void Hold(LoadingProgramme programme)
    {
        var stage = programme.Readings.Count;
        if (Wander.TryGetValue(stage, out var by))
        {
            Look(programme, _stress + by);
            Look(programme, _stress - by / 2);
        }

        for (var second = 0; programme.Next.Activity == Activity.Hold; second += SecondsBetweenLooks)
        {
            Assert.That(second, Is.LessThan(10_000), "The hold does not end.");
            _time += TimeSpan.FromSeconds(SecondsBetweenLooks);
            _crept += stage >= CreepFrom ? Creep[Math.Min(second / 60, Creep.Length - 1)] * SecondsBetweenLooks / 60 : 0;
            Look(programme, _stress);
        }
    }

    private void Look(LoadingProgramme programme, double shown)
    {
        _highest = Math.Max(_highest, _stress);
        var settlement = Datum + _crept + Compliance * ((_highest + _stress) / 2 + Math.Max(0, _highest - Bend.Above) * (Bend.Times - 1));
        programme.Observe(new Observation(_time, Stress.FromMegapascals(shown), Length.FromMillimetres(settlement)));
    }
}
