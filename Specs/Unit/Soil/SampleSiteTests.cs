using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Soil;

internal sealed class SampleSiteTests
{
    [Test]
    public void A_site_scatters_about_its_ground_as_a_real_fill_does()
    {
        var ev2 = Statistics.Of(Site(200, seed: 3).Select(record => Evaluation.Of(record).Ev2?.Megapascals))!;

        Assert.That(ev2.Mean, Is.EqualTo(Ground.Preset("GW").Tested().Ev2!.Value.Megapascals).Within(6).Percent);
        Assert.That(ev2.StandardDeviation / ev2.Mean, Is.InRange(0.1, 0.2));
    }

    [Test]
    public void The_seed_decides_the_site()
    {
        static IEnumerable<(Site, Length)> Summary(IEnumerable<TestRecord> site) =>
            site.Select(record => (record.Site, record.Readings[^1].Settlement));

        Assert.That(Summary(Site(5, seed: 7)), Is.EqualTo(Summary(Site(9, seed: 7).Take(5))));
        Assert.That(Summary(Site(5, seed: 7)).Intersect(Summary(Site(5, seed: 8))), Is.Empty);
    }

    [Test]
    public void Made_up_names_are_marked()
    {
        var record = Site(1, seed: 1)[0];

        Assert.That(new[] { record.Site.Project, record.Site.Client, record.Site.Operator }, Is.All.EndsWith("(sample)"));
        Assert.That(record.Simulation, Is.EqualTo(new Simulation(1, "compacted-gravel")));
    }

    private static IReadOnlyList<TestRecord> Site(int tests, long seed) =>
        SampleSite.Generate(Ground.Preset("GW"), new TestPlan(Plate.Mm300), tests, seed);
}
