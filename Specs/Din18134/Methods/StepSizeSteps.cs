using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134.Methods;

/// <summary>The trial loads that come before the first stage.</summary>
[Binding]
internal sealed class StepSizeSteps
{
    private StepSize _size = new(Limits, Seating);
    private CloseCall _closeCall = new(Limits.MaximumSettlement, Limits.MaximumStress - Seating);
    private (Stress Load, Length Settlement) _lastTrial;

    private static PlateLimits Limits => PlateLimits.Of(Plate.Mm300);

    private static Stress Seating => Stress.FromMegapascals(0.02);

    [When(@"^the trial loads (.+) settle (.+) mm$")]
    public void Learn(string loads, string settlements) =>
        Trials(loads, settlements).ForEach(trial => _size.Learn(Seating + trial.Load, trial.Settlement));

    [When(@"^the trials are (.+) and settle (.+) mm$")]
    public void Listed(string loads, string settlements) => Trials(loads, settlements).ForEach(Try);

    [When(@"^the trials follow a trend with the exponent (\S+) that settles (\S+) mm at (\S+)$")]
    public void OnTrend(double exponent, double settlement, double reference)
    {
        foreach (var load in (double[])[0.02, 0.04])
        {
            Try((Stress.FromMegapascals(load), Length.FromMillimetres(settlement * Math.Pow(load / reference, exponent))));
        }
    }

    [Then(@"^the range is cut into (\d+) stages$")]
    public void Parts(int parts) => Assert.That(_size.Parts, Is.EqualTo(parts));

    [Then(@"^through the loads (.+) and the settlements (.+) it has the exponent (\S+), and reaches (\S+) mm at (\S+)$")]
    public static void Trend(string loads, string settlements, string exponent, double settlement, string load)
    {
        var trend = Trials(loads, settlements).Aggregate(default(SettlementTrend), (far, next) => far.Through(next.Load, next.Settlement));
        Figures.AssertPrintsAs(trend.Exponent, exponent);
        Figures.AssertPrintsAs(trend.LoadAt(Length.FromMillimetres(settlement)).Megapascals, load);
    }

    [Then(@"^a trial of (\S+) (is|is not) worth it$")]
    public void WorthIt(double next, string whether) => Assert.That(
        _closeCall.MayFitAfter(_lastTrial.Load, _lastTrial.Settlement, Stress.FromMegapascals(next)), Is.EqualTo(whether == "is"));

    [Then(@"^stage (\d), read at (\S+) and (\S+) mm with (\d+) stages planned, makes them (\d+)$")]
    public void Reviewed(int stage, double load, double settlement, int planned, int parts) => Assert.That(
        _closeCall.PartsAfter(stage, Stress.FromMegapascals(load), Length.FromMillimetres(settlement), planned), Is.EqualTo(parts));

    private static List<(Stress Load, Length Settlement)> Trials(string loads, string settlements) =>
        [.. Figures.Numbers(loads).Select(Stress.FromMegapascals).Zip(Figures.Numbers(settlements).Select(Length.FromMillimetres))];

    private void Try((Stress Load, Length Settlement) trial)
    {
        _closeCall.MayFitAfter(trial.Load, trial.Settlement, next: trial.Load);
        _lastTrial = trial;
    }
}
