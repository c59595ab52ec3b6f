using PlateLoadSim.Engine;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>What the loading programme has an operator do.</summary>
[Binding]
internal sealed class ProgrammeSteps(TestOnDesk test, PaperRig rig)
{
    private IReadOnlyList<Reading> Readings => test.Record.Readings;

    [Given(@"^ground that settles (\S+) mm for each MN/m²$")]
    public void LinearGround(double compliance) => rig.Compliance = compliance;

    [Given(@"^(\S+) times as much above (\S+) MN/m²$")]
    public void Bend(double times, double above) => rig.Bend = (above, times);

    [Given(@"^from stage (\d+) on, the minutes of each hold add (.+) mm$")]
    public void Creep(int stage, string minutes) => (rig.CreepFrom, rig.Creep) = (stage, Figures.Numbers(minutes));

    [Given(@"^at stage (\d+) the operator lands on (\S+) MN/m²$")]
    public void Slip(int stage, double stress) => rig.Slips[stage] = stress;

    [Given(@"^at stage (\d+) the operator lets the load wander (\S+) MN/m² up and half as far down$")]
    public void Wander(int stage, double by) => rig.Wander[stage] = by;

    [Given(@"^the operator looks at the gauge every (\d+) s$")]
    public void Looks(int seconds) => rig.SecondsBetweenLooks = seconds;

    [When(@"^the programme (for ks |)is followed on a (\d+) mm plate( on a subbase| with a third cycle|)$")]
    public void Follow(string ks, int plate, string option) => test.Record = rig.Follow(Plan(ks, plate, option));

    [When(@"^the bench runs a (ks |)test on simulated (\S+) with a (\d+) mm plate$")]
    public void OnBench(string ks, string ground, int plate)
    {
        var setup = new RigSetup { Ground = Ground.Preset(ground), Plate = Plate.FromMillimetres(plate) };
        test.Record = new VirtualBench(setup) { Timeout = TimeSpan.FromMinutes(1) }.Run(Plan(ks, plate, ""));
    }

    [When(@"^the programme is run straight on simulated (\S+)$")]
    public void Straight(string ground) => test.Record = DirectTest.Record(Ground.Preset(ground), new TestPlan(Plate.Mm300));

    [Then(@"^there is no programme for a (\d+) mm plate$")]
    public static void NoProgramme(int plate) =>
        Assert.That(() => new LoadingProgramme(Plan("", plate, "")), Throws.ArgumentException.With.Message.Contains($"{plate} mm plate"));

    [Then(@"^the readings are taken at (.+) MN/m²$")]
    public void Loads(string stresses) =>
        Assert.That(Readings.Select(reading => reading.Stress.Megapascals), Is.EqualTo(Figures.Numbers(stresses)).Within(0.0006));

    [Then(@"^the (first loading|unloading) stops at (.+) MN/m²$")]
    public void LoadsOf(string run, string stresses)
    {
        var cycle = test.Result.Cycles[0];
        var range = run == "unloading" ? (cycle.Peak + 1)..(cycle.Last + 1) : ..(cycle.Peak + 1);
        Assert.That(Readings.Take(range).Select(reading => reading.Stress.Megapascals), Is.EqualTo(Figures.Numbers(stresses)).Within(6e-4));
    }

    [Then(@"^the reading after stage (\d+) is taken at (\S+) MN/m²$")]
    public void NextLoad(int stage, string stress) => Figures.AssertPrintsAs(Readings[stage + 1].Stress.Megapascals, stress);

    [Then(@"^the reason for stopping is (.+)$")]
    public void Reason(string reason) => Assert.That(test.Record.End, Is.EqualTo(Figures.Choice<LoadingEnd>(reason)));

    [Then(@"^stage (\d+), with ""(.+)"" added, is noted ""(.+)""$")]
    public void Noted(int stage, string added, string note) =>
        Assert.That(Figures.Worded(Readings[stage].Noting(new Phrase(added, added)).WordedNote!), Is.EqualTo(note));

    [Then(@"^the zero reading is 0 mm at (\S+) MN/m², after (\S+) s$")]
    public void Zero(string stress, double seconds)
    {
        Figures.AssertPrintsAs(Readings[0].Stress.Megapascals, stress);
        Assert.That((Readings[0].Settlement, Held(Readings[0])), Is.EqualTo((Length.Zero, seconds)));
    }

    [Then(@"^every later load is held for (\S+) s$")]
    public void Holds(double seconds) => Assert.That(Readings.Skip(1).Select(Held), Is.Not.Empty.And.All.EqualTo(seconds));

    [Then(@"^stage (\d+) is read after (\S+) s$")]
    public void HoldOf(int stage, double seconds) => Assert.That(Held(Readings[stage]), Is.EqualTo(seconds));

    [Then(@"^the record shows that stage (\d+) was held between (\S+) and (\S+) MN/m²$")]
    public void HeldBetween(int stage, string lowest, string highest)
    {
        Figures.AssertPrintsAs(Readings[stage].Hold?.Lowest.Megapascals, lowest);
        Figures.AssertPrintsAs(Readings[stage].Hold?.Highest.Megapascals, highest);
    }

    [Then(@"^the first loading ends at (?:the )?(stress limit|settlement limit|imminent failure), after (\d+) to (\d+) stages$")]
    public void Ends(string reason, int fewest, int most)
    {
        Assert.That(test.Record.End, Is.EqualTo(Figures.Choice<LoadingEnd>(reason)));
        Assert.That(test.Result.Cycles[0].Peak, Is.InRange(fewest, most));
    }

    [Then(@"^only its last stage has settled (\S+) mm or more$")]
    public void OnlyLast(double limit)
    {
        var peak = test.Result.Cycles[0].Peak;
        Assert.That(Readings[peak - 1].Settlement.Millimetres, Is.LessThan(limit));
        Assert.That(Readings[peak].Settlement.Millimetres, Is.GreaterThanOrEqualTo(limit - 1e-9));
    }

    private static double Held(Reading reading) => (reading.Time - reading.Hold?.Start)!.Value.TotalSeconds;

    private static TestPlan Plan(string ks, int plate, string option) => new(Plate.FromMillimetres(plate))
    {
        Kind = ks.Length > 0 ? TestKind.SubgradeReaction : TestKind.StrainModulus,
        Layer = option.Contains("subbase") ? TestedLayer.Subbase : TestedLayer.Soil,
        ThirdCycle = option.Contains("third"),
    };
}
