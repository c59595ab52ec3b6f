using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134.Methods;

/// <summary>Several gauges on one plate.</summary>
[Binding]
internal sealed class GaugeSteps(TestOnDesk test)
{
    private readonly List<double[]> _gauges = [];

    private List<GaugeFault> Faults => GaugeCheck.Faults([.. _gauges]);

    [Given(@"^a gauge that reads (.+)$")]
    public void Gauge(string readings) => _gauges.Add(Figures.Numbers(readings));

    [Given(@"^(\d) gauges that read (.+)$")]
    public void Gauges(int count, string readings) => _gauges.AddRange(Enumerable.Repeat(Figures.Numbers(readings), count));

    [Given(@"^it is read on (\d) gauges$")]
    public void ReadOn(int count) =>
        test.Book!.Changes.Add((_, reading) => reading with { Gauges = GaugeReadings.Of(Enumerable.Repeat(reading.Settlement, count)) });

    [Given(@"^gauge (\d) reads (\S+) mm more from stage (\d+) on$")]
    public void Offset(int gauge, double millimetres, int first) => test.Book!.Changes.Add((stage, reading) =>
    {
        Length[] each = [.. reading.Gauges!.Each];
        each[gauge - 1] += Length.FromMillimetres(stage < first ? 0 : millimetres);
        var mean = Length.FromMillimetres(each.Average(shown => shown.Millimetres));
        return reading with { Gauges = GaugeReadings.Of(each), Settlement = mean };
    });

    [Then(@"^the gauges' check finds (.+)$")]
    public void Finds(string expected)
    {
        var found = Faults.Select(fault => $"gauge {fault.Gauge + 1} {fault.Kind} from stage {fault.Stage}");
        Assert.That(found.DefaultIfEmpty("nothing"), Is.EqualTo(expected.Split(" and ")).IgnoreCase);
    }

    [Then(@"^leaving it out as (\S+) on line (\d+) is a (\S+) that begins ""(.+)""$")]
    public void LeftOut(string name, int line, Severity severity, string words)
    {
        var fault = Faults.Single();
        var finding = fault.LeftOut(name, line);
        Assert.That((finding.RuleId, finding.Severity, finding.ReadingIndex), Is.EqualTo(("gauge-fault", severity, fault.Stage)));
        Assert.That(finding.Message.English, Does.StartWith(words));
        Figures.AssertWellWorded(finding.Message);
    }

    [Then(@"^gauges at (.+) mm show a settlement of (\S+) mm and a tilt of (\S+) mm, or (\S+)° on a (\d+) mm plate$")]
    public static void Tilt(string readings, string mean, string tilt, string degrees, int plate)
    {
        var gauges = At(readings);
        Figures.AssertPrintsAs(gauges.Mean.Millimetres, mean);
        Figures.AssertPrintsAs(gauges.Tilt?.Millimetres, tilt);
        Figures.AssertPrintsAs(gauges.TiltDegrees(Plate.FromMillimetres(plate)), degrees);
    }

    [Then(@"^gauges at (.+) mm show a level plate$")]
    public static void Level(string readings) => Assert.That(At(readings).Tilt, Is.EqualTo(Length.Zero));

    [Then(@"^every reading has (\d) gauges, whose mean is its settlement$")]
    public void EveryReading(int count)
    {
        var readings = test.Record.Readings;
        Assert.That(readings.Select(reading => reading.Gauges?.Count), Is.Not.Empty.And.All.EqualTo(count));
        Assert.That(readings.Select(reading => (reading.Gauges!.Mean - reading.Settlement).Millimetres), Is.All.EqualTo(0).Within(1e-9));
    }

    [Then(@"^no reading lists its gauges$")]
    public void NoList() => Assert.That(test.Record.Readings.Select(reading => reading.Gauges), Is.Not.Empty.And.All.Null);

    [Then(@"^gauges at ""(.*)"" mm, counted from ""(.*)"" mm, give ""(.+)""$")]
    public static void Since(string now, string zero, string outcome) =>
        Assert.That(Figures.ResultOrRefusal(() => At(now).Since(At(zero))), Is.EqualTo(outcome));

    [Then(@"^gauges at ([\d ]+) mm and at ([\d ]+) mm are (the same|different)$")]
    public static void Same(string one, string other, string outcome) =>
        Assert.That(At(one) == At(other), Is.EqualTo(outcome == "the same"));

    private static GaugeReadings At(string readings) => GaugeReadings.FromMillimetres(Figures.Numbers(readings));
}
