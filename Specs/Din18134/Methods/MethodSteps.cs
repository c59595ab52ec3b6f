using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134.Methods;

/// <summary>Tests that are made or evaluated by a named method.</summary>
[Binding]
internal sealed class MethodSteps(TestOnDesk test, PaperRig rig)
{
    [Given(@"^the method is (\S+)$")]
    public void Method(string name) => test.Record = test.Record with { Method = TestMethods.Named(name) };

    [Given(@"^the user (?:chooses|states) the (variant|dead load|seating load|plate factor|Poisson's ratio) (.+)$")]
    public void Option(string name, string value)
    {
        var options = test.Record.Options;
        test.Record = test.Record with
        {
            Options = name switch
            {
                "variant" => options with { Variant = value },
                "dead load" => options with { DeadLoad = Figures.Force(value) },
                "seating load" => options with { SeatingLoad = Figures.Force(value) },
                "plate factor" => options with { PlateFactor = Figures.Number(value) },
                _ => options with { PoissonRatio = Figures.Number(value) },
            },
        };
    }

    [Given(@"^the outside file (\S+), with a (\d+) mm plate$")]
    public void OutsideFile(string path, int plate) =>
        test.Record = TestFile.Read(Repository.SharedData(path), new TestSetup { Plate = Plate.FromMillimetres(plate) }).Single().Record;

    [Given(@"^the (ks |)test (\S+) of the A96 investigation$")]
    public void A96(string ks, string location)
    {
        var setup = new TestSetup { Kind = ks.Length > 0 ? TestKind.SubgradeReaction : null };
        var tests = TestFile.Read(Repository.SharedData("ags/real/a96-plate-tests.ags"), setup);
        test.Record = tests.Single(filed => filed.Record.Site.Location == location).Record;
    }

    [When(@"^the method's programme is followed on a (\d+) mm plate$")]
    public void Follow(int plate) => test.Record = rig.Follow(Plan(plate));

    [When(@"^the bench runs the method on elastic ground of (\d+) MN/m² with a (\d+) mm plate$")]
    public void OnBench(int modulus, int plate)
    {
        var ground = new Ground("elastic", [new Layer(Stress.FromMegapascals(modulus), 0.3)]);
        var setup = new RigSetup { Ground = ground, Plate = Plate.FromMillimetres(plate) }.WithGauges(test.Record.Method.Gauges);
        test.Record = new VirtualBench(setup.Ideal()) { Timeout = TimeSpan.FromMinutes(1) }.Run(Plan(plate));
    }

    [Then(@"^the method has no programme for a (\d+) mm plate, and says ""(.+)""$")]
    public void NoProgramme(int plate, string advice) =>
        Assert.That(() => new LoadingProgramme(Plan(plate)), Throws.ArgumentException.With.Message.Contains(advice));

    [Then(@"^its programme on a (\d+) mm plate sets a load to within (\S+) MN/m²$")]
    public void Tolerance(int plate, string stress) =>
        Figures.AssertPrintsAs(new LoadingProgramme(Plan(plate)).Tolerance.Megapascals, stress);

    [Then(@"^the test was evaluated by (\S+)$")]
    public void EvaluatedBy(string name) => Assert.That(test.Result.Method.Name, Is.EqualTo(name));

    [Then(@"^the figure (\S+) is (\S+)$")]
    public void Figure(string id, string value) => Figures.AssertPrintsAs(test.Result.Figure(id), value);

    [Then(@"^the figures are:$")]
    public void AllFigures(DataTable expected) => Figures.AssertRows(test.Result.Figures.Select(CellsOf), expected);

    [Then(@"^the figure (\S+) is within (\S+) % of (\S+)$")]
    public void FigureNear(string id, double percent, double value) =>
        Assert.That(test.Result.Figure(id), Is.EqualTo(value).Within(percent).Percent);

    [Then(@"^the report's section is headed by (.+), and claims no conformance$")]
    public void Section(string values)
    {
        var section = test.Result.Method.SectionOf(test.Result);
        Assert.That(section.Headlines, Has.Count.EqualTo(values.Split(", ").Length));
        foreach (var (headline, value) in section.Headlines.Zip(values.Split(", ")))
        {
            Figures.AssertPrintsAs(headline.Value, value);
        }

        Assert.That(test.Result.Method.Basis.English, Does.Contain("no conformance"));
        Figures.AssertWellWorded(test.Result.Method.Basis);
        Figures.AssertWellWorded(section.Explanation);
    }

    private static string[] CellsOf(ResultFigure figure) =>
    [
        figure.Id, figure.Symbol, Figures.Print(figure.Value, figure.Decimals), figure.Unit,
        figure.IsDetail ? "detail" : "main", figure.Remark ?? "",
    ];

    private TestPlan Plan(int plate) =>
        new(Plate.FromMillimetres(plate)) { Method = test.Record.Method, Options = test.Record.Options, Kind = test.Record.Kind };
}
