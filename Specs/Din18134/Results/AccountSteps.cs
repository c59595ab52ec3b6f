using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
using Reqnroll;
using static PlateLoadSim.Specs.Din18134.Figures;

namespace PlateLoadSim.Specs.Din18134.Results;

/// <summary>What a record tells about the sheet that it was read from.</summary>
[Binding]
internal sealed class AccountSteps(TestOnDesk test)
{
    [Given(@"^this sheet:$")]
    public void Sheet(string text)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["sheet.csv"], text);
        test.Record = TestFile.Read(folder["sheet.csv"]).Single().Record;
    }

    [Then(@"^its account is:$")]
    public void Account(DataTable expected) => AssertLines(test.Record.Account!, expected);

    [Then(@"^the load of stage (\d+) was written as (\S+), or (\S+) in German$")]
    public void Written(int stage, string english, string german) =>
        Assert.That(test.Record.Readings[stage].Written?.Load?.Text, Is.EqualTo(new Phrase(english, german)));

    [Then(@"^the account makes no difference when two records are compared$")]
    public void NoDifference() =>
        Assert.That(new HashSet<TestRecord> { test.Record, test.Record with { Account = null } }, Has.Count.EqualTo(1));

    [Then(@"^a figure that is (\w+) is marked ""(.+)""$")]
    public static void Source(FigureSource source, string words) => Assert.That(Worded(TableAccount.InWords(source)), Is.EqualTo(words));

    [Then(@"^the note ""(.+)"" has no German to store beside it$")]
    public static void Untranslated(string note) =>
        Assert.That(new Reading(Stress.Zero, Length("0 mm")) { Note = note }.WordedNote!.GermanIfOther, Is.Null);

    [Then(@"^an account of column (\w) as the (\w+), worked out as ""(.+)"", is:$")]
    public static void BareColumn(string letter, ColumnRole role, string step, DataTable expected) => AssertLines(
        new SpecimenAccount("sheet.csv", []) { Columns = [new ColumnRead(letter, "", role, null)], Steps = [new Phrase(step, step)] },
        expected);

    [Then(@"^the parts that a column can play are:$")]
    public static void Roles(DataTable expected)
    {
        var names = Enum.GetValues<ColumnRole>().Select(role => new ColumnRead("A", "", role, null).RoleInWords);
        AssertRows(names.Select(name => new[] { name.English, name.German }), expected);
    }

    private static void AssertLines(TableAccount account, DataTable expected)
    {
        var lines = account.Lines();
        AssertRows(lines.Select(line => new[] { Worded(line.Label), Worded(line.Text) }), expected);
        Assert.That(lines.Select(line => line.Text.German.Count(';')), Is.EqualTo(lines.Select(line => line.Text.English.Count(';'))));
    }
}
