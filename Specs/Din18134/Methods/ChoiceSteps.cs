using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134.Methods;

/// <summary>What a method says of itself before any test is made.</summary>
[Binding]
internal sealed class ChoiceSteps(TestOnDesk test)
{
    private TestMethod Method => test.Record.Method;

    [Then(@"^the method is ""(.+)"", for plates of (.+), on (\d) gauges$")]
    public void Card(string title, string plates, int gauges) =>
        Assert.That((Method.Title, Figures.Worded(Method.PlatesInWords()), Method.Gauges), Is.EqualTo((title, plates, gauges)));

    [Then(@"^it determines ""(.*)"", or on request ""(.*)""$")]
    public void Purpose(string usual, string withKs) => Assert.That(
        (Method.Purpose(TestKind.StrainModulus) ?? "", Method.Purpose(TestKind.SubgradeReaction) ?? ""), Is.EqualTo((usual, withKs)));

    [Then(@"^its basis says ""(.+)"" and ""(.+)""$")]
    public void Basis(string first, string second)
    {
        Assert.That(Figures.Worded(Method.Basis), Does.Contain(first).And.Contain(second));
        Assert.That(Method.Basis.German.Count('.'), Is.EqualTo(Method.Basis.English.Count('.')), "German has as many sentences.");
    }

    [Then(@"^a (ks |)test usually takes the (\d+) mm plate, and on (\d+) mm it ends at (\S+) MN/m²$")]
    public void Usual(string ks, int usual, int plate, string peak)
    {
        var kind = ks.Length > 0 ? TestKind.SubgradeReaction : TestKind.StrainModulus;
        Assert.That(Method.UsualPlate(kind), Is.EqualTo(Plate.FromMillimetres(usual)));
        Figures.AssertPrintsAs(Method.PeakOn(Plate.FromMillimetres(plate), kind)?.Megapascals, peak);
    }

    [Then(@"^the rules of the other methods are:$")]
    public static void Rules(DataTable expected)
    {
        var rules = typeof(MethodRules).GetProperties().Select(property => property.GetValue(null)).Cast<Rule>();
        Figures.AssertRows(rules.Select(rule => new[] { rule.Id, Figures.Worded(rule.Subject) }), expected);
    }

    [Then(@"^asking it for (\d+) mm gives ""(.+)""$")]
    public void Asked(int size, string outcome) =>
        Assert.That(Figures.ResultOrRefusal(() => Method.PlateOf(size, problem => new ArgumentException(problem))), Is.EqualTo(outcome));

    [Then(@"^the method has no programme with a third cycle, and says ""(.+)""$")]
    public void NoThirdCycle(string words)
    {
        var plan = new TestPlan(Plate.Mm300) { Method = Method, ThirdCycle = true };
        Assert.That(Figures.ResultOrRefusal(() => new LoadingProgramme(plan)), Is.EqualTo(words));
    }

    [Then(@"^these choices stand against others in a file, and are taken from a file where the user makes none$")]
    public void Precedence()
    {
        var (chosen, load) = (test.Record.Options, Force.FromKilonewtons(9));
        var others = new MethodOptions { Variant = "other", SeatingLoad = load, DeadLoad = load, PlateFactor = 9, PoissonRatio = 0.09 };
        Assert.That(chosen.CompletedBy(others), Is.EqualTo(chosen));
        Assert.That(MethodOptions.None.CompletedBy(chosen), Is.EqualTo(chosen));
    }
}
