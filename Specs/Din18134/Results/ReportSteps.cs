using PlateLoadSim.Engine;
using Reqnroll;
using static PlateLoadSim.Specs.Din18134.Figures;

namespace PlateLoadSim.Specs.Din18134.Results;

/// <summary>A method's part of the report. Each text that a step reads must be well worded in both languages.</summary>
[Binding]
internal sealed class ReportSteps(TestOnDesk test)
{
    private ReportSection Section => test.Result.Method.SectionOf(test.Result);

    [Then(@"^the report's section has the headlines:$")]
    public void Headlines(DataTable expected) => AssertRows(
        Section.Headlines.Select(line => new[] { Worded(line.Name), Print(line.Value, line.Decimals), line.Unit, Worded(line.Note) }),
        expected);

    [Then(@"^a result of its first (\d) curves has the headlines (.+)$")]
    public void FromCurves(int count, string values)
    {
        var result = new TestResult(test.Record, test.Result.Cycles, [.. test.Result.Fits.Take(count)]);
        Assert.That(result.Method.SectionOf(result).Headlines.Select(line => Print(line.Value, 1)), Is.EqualTo(values.Split(", ")));
    }

    [Then(@"^the headline (.+) notes ""(.+)""$")]
    public void Note(string name, string note) =>
        Assert.That(Worded(Section.Headlines.Single(line => line.Name.English == name).Note), Is.EqualTo(note));

    [Then(@"^its table is:$")]
    public void Table(DataTable expected)
    {
        var section = Section;
        Assert.That(section.Columns.Select(Worded), Is.EqualTo(expected.Header.Skip(2)));
        AssertRows(section.Rows.Select(row => CellsOf(row, section.Columns.Count)), expected);
    }

    [Then(@"^its chart shows:$")]
    public void Chart(DataTable expected)
    {
        var section = Section;
        var curves = section.Curves.Select(curve => new[] { "curve", "", Ends(curve) });
        AssertRows(curves.Concat(section.Construction.Select(CellsOf)), expected);
        AssertWellWorded(section.Caption);
    }

    [Then(@"^its curves run from (.+)$")]
    public void Curves(string ends) => Assert.That(Section.Curves.Select(Ends), Is.EqualTo(ends.Split(" and from ")));

    [Then(@"^it explains ""(.+)""$")]
    public void Explains(string beginning) => Assert.That(Worded(Section.Explanation), Does.StartWith(beginning));

    [Then(@"^it remarks (nothing|"".+"")$")]
    public void Remarks(string remark) =>
        Assert.That(Section.Remarks.Select(Worded).SingleOrDefault("nothing"), Is.EqualTo(remark.Trim('"')));

    [Then(@"^loading (\d+) is called ""(.+)""$")]
    public static void LoadingName(int number, string name) => Assert.That(Worded(LoadCycle.NameOfLoading(number)), Is.EqualTo(name));

    private static string[] CellsOf(SectionRow row, int columns)
    {
        var firstResult = row.Values.Count - row.Results;
        var values = row.Values
            .Select(value => Print(value, row.Decimals))
            .Select((text, column) => column < firstResult ? text : $"*{text}*");
        return [Worded(row.Name), row.Unit, .. values, .. Enumerable.Repeat("", columns - row.Values.Count)];
    }

    private static string[] CellsOf(ConstructionMark mark) => mark switch
    {
        StressGuide guide => ["guide", Worded(guide.Label), Print(guide.Stress.Megapascals, 3)],
        OriginMark origin => ["origin", Worded(origin.Label), Print(origin.Settlement.Millimetres, 2)],
        ConstructionLine line =>
            ["line", Worded(line.Name), $"{Point(line.From)} to {Point(line.To)}, marked {string.Join(' ', line.Marked.Select(Point))}"],
        ReadOff { Stress: { } stress } read => ["reading", LabelsOf(read), Point(new(stress, read.Settlement))],
        _ => throw new ArgumentException($"No scenario has words for {mark}.", nameof(mark)),
    };

    private static string LabelsOf(ReadOff read) => $"{Worded(read.Name)}; {Worded(read.SettlementLabel)}; {Worded(read.StressLabel)}";

    private static string Ends(SectionCurve curve) =>
        $"{Point(new(curve.From, curve.SettlementAt(curve.From)))} to {Point(new(curve.To, curve.SettlementAt(curve.To)))}";

    private static string Point(CurvePoint point) =>
        $"({Print(point.Stress.Megapascals, 3)}, {Print(point.Settlement.Millimetres, 2)})";
}
