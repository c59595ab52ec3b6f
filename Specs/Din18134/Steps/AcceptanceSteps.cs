using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>Tests and lots against a contract's values.</summary>
[Binding]
internal sealed class AcceptanceSteps(TestOnDesk desk)
{
    private readonly List<TestResult> _tests = [];
    private Requirement _requirement = new();

    private Acceptance Single => Acceptance.Of(_tests.Single(), _requirement);

    private Lot Lot => Lot.Of(_tests, _requirement);

    [Given(@"^the contract requires an Ev2 of (\S+) MN/m²$")]
    public void RequiredEv2(double ev2) => _requirement = _requirement with { MinimumEv2 = Stress.FromMegapascals(ev2) };

    [Given(@"^the contract allows a ratio of (\S+)$")]
    public void AllowedRatio(double ratio) => _requirement = _requirement with { MaximumRatio = ratio };

    [Given(@"^the contract makes no exception for Ev1$")]
    public void NoException() => _requirement = _requirement with { Ev1Share = null };

    [Given(@"^a test with an Ev1 of (\S+) and an Ev2 of (\S+) MN/m²$")]
    public void OneTest(double ev1, double ev2) => _tests.Add(TestWith(ev1, ev2));

    [Given(@"^a test without a second cycle$")]
    public void NoEv2() => _tests.Add(TestWith(50, null));

    [Given(@"^tests with an Ev1 of (\S+) and Ev2 values of (.+) MN/m²$")]
    public void Several(double ev1, string values) => _tests.AddRange(Figures.Numbers(values).Select(ev2 => TestWith(ev1, ev2)));

    [Given(@"^the contract judges Ev2 by the lot$")]
    public void ByLot() => _requirement = _requirement with { ByLot = true };

    [When(@"^the test (?:is held against the contract|joins the lot)$")]
    public void FromDesk() => _tests.Add(desk.Result);

    [Then(@"^the verdict on (ev2|ratio) is (\S+)$")]
    public void CheckVerdict(string id, Verdict verdict)
    {
        var check = Single.Checks.Single(each => each.Id == id);
        Assert.That(check.Verdict, Is.EqualTo(verdict));
        AssertWellFormed(check);
    }

    [Then(@"^the verdict on the whole lot is (\S+)$")]
    public void WholeVerdict(Verdict verdict) => Assert.That(Lot.Verdict, Is.EqualTo(verdict));

    [Then(@"^the test's verdict is (\S+)$")]
    public void TestVerdict(Verdict verdict)
    {
        Assert.That(Single.Verdict, Is.EqualTo(verdict));
        Single.Checks.ToList().ForEach(AssertWellFormed);
    }

    [Then(@"^the reason on (\S+) is ""(.+)""$")]
    public void Reason(string id, string message) => Assert.That(ReasonOn(id), Is.EqualTo(message));

    [Then(@"^the reason on (\S+) ends ""(.+)""$")]
    public void ReasonEnds(string id, string words) => Assert.That(ReasonOn(id), Does.EndWith(words));

    [Then(@"^the lot's verdict is (\S+), with the quality number (\S+)$")]
    public void LotVerdict(Verdict verdict, string quality)
    {
        Assert.That((Lot.Check?.Id, Lot.Check?.Verdict), Is.EqualTo(("lot", verdict)));
        Figures.AssertPrintsAs(Lot.QualityNumber, quality);
        AssertWellFormed(Lot.Check!);
    }

    [Then(@"^the verdicts of the lot's tests are (.+)$")]
    public void Verdicts(string verdicts) =>
        Assert.That(Lot.Tests.Select(test => test.Verdict), Is.EqualTo(verdicts.Split(", ").Select(Figures.Choice<Verdict>)));

    [Then(@"^the lot has no verdict and no ks, and sums up as:$")]
    public void Summary(DataTable rows)
    {
        var lot = Lot.Of(_tests);
        Assert.That(new object?[] { lot.Check, lot.Verdict, lot.SubgradeModulus }, Is.All.Null);
        foreach (var row in rows.Rows)
        {
            var spread = (row["result"] switch { "Ev1" => lot.Ev1, "Ev2" => lot.Ev2, _ => lot.Ratio })!;
            double?[] values = [spread.Count, spread.Mean, spread.StandardDeviation, spread.Minimum, spread.Maximum];
            values.Zip(row.Values.Skip(1)).ToList().ForEach(pair => Figures.AssertPrintsAs(pair.First, pair.Second));
        }
    }

    [Then(@"^the lot's one main figure is (\S+), with a mean of (\S+)$")]
    public void MainFigure(string id, string mean)
    {
        Assert.That(Lot.MainFigures.Select(figure => figure.Id), Is.EqualTo([id]));
        Figures.AssertPrintsAs(Lot.Figure(id)?.Mean, mean);
    }

    private string ReasonOn(string id) =>
        Figures.Worded((id == "lot" ? Lot.Check! : Single.Checks.Single(check => check.Id == id)).Message);

    private static void AssertWellFormed(Check check)
    {
        Assert.That(check.Clause, Is.EqualTo("contract"));
        Assert.That(check.Id, Is.AnyOf("ev2", "ratio", "lot"));
        Figures.AssertWellWorded(check.Message);
    }

    /// <summary>Straight lines under a 300 mm plate, for which equation 3 is Ev = 225 mm over the slope.</summary>
    private static TestResult TestWith(double ev1, double? ev2)
    {
        double[] stresses = [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3];
        var first = stresses.Select(stress => (stress, 225 / ev1 * stress));
        var second = ev2 is null ? [] : stresses.Select(stress => (stress, 0.5 + 225 / ev2.Value * stress));
        var readings =
            first.Concat(second).Select(point => new Reading(Stress.FromMegapascals(point.stress), Length.FromMillimetres(point.Item2)));
        return Evaluation.Of(new TestRecord("scenario", Plate.Mm300, [.. readings]));
    }
}
