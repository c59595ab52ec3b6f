using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134.Ags4;

[Binding]
[Scope(Tag = "group-CONS")]
internal sealed class OedometerSteps(FileOnDesk desk)
{
    private static readonly double[] UsualMinutes = [0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440];

    private ConsolidationReadings _readings = null!;

    [Given(@"^a (\S+) mm specimen with a cv of (\S+) m²/yr that drains at (one face|both faces), read at the usual times for a day$")]
    public void Consolidate(double height, double cv, string faces)
    {
        const double Immediate = 0.05, Primary = 0.7;
        var drainage = (height - (Immediate + Primary) / 2) / (faces == "one face" ? 1000 : 2000);
        double Settlement(double factor) => Math.Round(Immediate + Primary * Degree(factor) + 0.001 * height * Math.Log10(1 + factor), 3);

        (double, double)[] points =
            [(0, 0), .. UsualMinutes.Select(minutes => (minutes * 60, Settlement(cv * minutes / 525_960 / (drainage * drainage))))];
        _readings = new ConsolidationReadings(
            new TestPlace(null, null), "1", Length.FromMillimetres(height), points)
        { DrainsOneWay = faces == "one face" };
    }

    [Given(@"^the laboratory was at (\S+) °C$")]
    public void At(double celsius) => _readings = _readings with { Temperature = Temperature.FromCelsius(celsius) };

    [Then(@"^its increments have an mv of (.+) m²/MN$")]
    public void HasMv(string values) =>
        Assert.That(
            desk.Companions.Oedometers.Single().Increments.Select(step => step.Mv), Is.EqualTo(FileSteps.Numbers(values)).Within(0.0005));

    [Then(@"^its stored mv (agrees|differs)$")]
    public void StoredMv(string verdict) =>
        Assert.That(desk.Companions.Oedometers.Single().Increments.Single().SupportsStoredMv, Is.EqualTo(verdict == "agrees"));

    [Then(@"^cv by (root|log) time is within (\S+) % of (\S+) m²/yr$")]
    public void HasCv(string method, double percent, double cv) => Assert.That(Cv(method), Is.EqualTo(cv).Within(percent).Percent);

    [Then(@"^there is no cv by (root|log) time$")]
    public void HasNoCv(string method) => Assert.That(Cv(method), Is.Null);

    [Then(@"^its secondary compression is within (\S+) % of (\S+)$")]
    public void HasSecondary(double percent, double strain) =>
        Assert.That(ConsolidationResult.Of(_readings).SecondaryCompression, Is.EqualTo(strain).Within(percent).Percent);

    /// <summary>The textbooks' two approximations of Terzaghi's curve, which meet at a time factor of 0.21.</summary>
    private static double Degree(double factor) =>
        factor < 0.21 ? Math.Sqrt(4 * factor / Math.PI) : 1 - 8 / (Math.PI * Math.PI) * Math.Exp(-Math.PI * Math.PI / 4 * factor);

    private double? Cv(string method) =>
        ConsolidationResult.Of(_readings) is var result && method == "root" ? result.CvByRootTime : result.CvByLogTime;
}
