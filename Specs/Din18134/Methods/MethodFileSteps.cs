using System.Globalization;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Specs.Din18134.Ags4;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134.Methods;

/// <summary>A user's method file, and a method's way through the files that hold a test.</summary>
[Binding]
internal sealed class MethodFileSteps(TestOnDesk test, FileOnDesk ags)
{
    private const string FileName = "own.toml";

    private string[] _lines = [];

    private TestMethod FromFile => TestMethods.Parse(string.Join('\n', _lines), FileName);

    [Given(@"^this method file:$")]
    public void MethodFile(string text) => _lines = text.ReplaceLineEndings("\n").Split('\n');

    [Given(@"^its line (\d+) reads (.+)$")]
    public void Edited(int line, string text) => _lines[line - 1] = text;

    [Given(@"^the method is that of the file$")]
    public void UseFile() => test.Record = test.Record with { Method = FromFile };

    [Then(@"^the file is refused on line (\d+) with ""(.+)""$")]
    public void Refused(int line, string words)
    {
        var refusal = Assert.Throws<InputException>(() => _ = FromFile)!;
        Assert.That((refusal.Place, refusal.Line), Is.EqualTo((FileName, line)), refusal.Message);
        Assert.That(refusal.Problem, Does.Contain(words));
    }

    [Then(@"^record\.json, readings\.csv and AGS4 each give the same method and figures back$")]
    public void RoundTrip()
    {
        using var folder = new ScratchFolder();
        WriteJson(folder["record.json"]);
        File.WriteAllText(folder["readings.csv"], ReadingsCsv.Write(test.Record));
        File.WriteAllBytes(folder["test.ags"], WriteAgs());
        foreach (var name in (string[])["record.json", "readings.csv", "test.ags"])
        {
            var again = TestFile.Read(folder[name]).Single().Evaluate();
            Assert.That((again.Method, again.Record.Kind), Is.EqualTo((test.Record.Method, test.Record.Kind)), name);
            Assert.That(again.Figures.Select(figure => figure.Id), Is.EqualTo(test.Result.Figures.Select(figure => figure.Id)), name);
            Assert.That(ValuesOf(again), Is.Not.Empty.And.EqualTo(ValuesOf(test.Result)).Within(0.01).Percent, name);
            Assert.That(again.Findings.Select(finding => finding.RuleId), Has.None.AnyOf("stored-result", "seating-load"), name);
        }
    }

    [Then(@"^record\.json keeps the German of stage (\d+)'s note, ""(.+)""$")]
    public void KeepsGerman(int stage, string german)
    {
        using var folder = new ScratchFolder();
        WriteJson(folder["record.json"]);
        Assert.That(TestFile.Read(folder["record.json"]).Single().Record.Readings[stage].WordedNote?.German, Is.EqualTo(german));
    }

    [Then(@"^in AGS4, (PLTG_\w+) of cycle (\d) is (\S+)$")]
    public void InAgs(string heading, int cycle, string value)
    {
        WriteAgs();
        var row = ags.File.Records<Pltg>().Single(general => general.Cycle == cycle.ToString(CultureInfo.InvariantCulture));
        var stored = heading switch
        {
            "PLTG_SEAT" => row.SeatingLoadKN,
            "PLTG_FA1" => row.FactorA1,
            "PLTG_SMOD" => row.StrainModulusMPa,
            "PLTG_EV2" => row.Ev2MPa,
            "PLTG_EMOD" => row.ElasticModulusMPa,
            _ => row.SubgradeModulusMNm3,
        };
        Figures.AssertPrintsAs(stored, value);
    }

    [Then(@"^the words ""(.*)"" in PLTG_METH choose (\S+)$")]
    public static void Chosen(string words, string name) => Assert.That(TestMethods.NamedIn(words)?.Name ?? "nothing", Is.EqualTo(name));

    private static double[] ValuesOf(TestResult result) => [.. result.Figures.Select(figure => figure.Value)];

    private void WriteJson(string path)
    {
        using var stream = File.Create(path);
        RecordJson.Write(stream, test.Record);
    }

    private byte[] WriteAgs()
    {
        ags.Bytes = AgsPlateTests.ToBytes([test.Result], FileOnDesk.Options("4.1.1"));
        Assert.That(ags.Check.Errors, Is.Empty);
        return ags.Bytes;
    }
}
