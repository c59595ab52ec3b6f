using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats.Ags;

namespace PlateLoadSim.Specs.Din18134.Ags4;

/// <summary>The AGS4 file of a scenario.</summary>
internal sealed class FileOnDesk
{
    private const string Name = "scenario.ags";

    public byte[] Bytes { get; set; } = [];

    public AgsFile File => AgsFile.Read(new MemoryStream(Bytes), Name);

    public AgsCheckResult Check => AgsChecker.Check(new MemoryStream(Bytes), Name);

    public Investigation Companions => CompanionGroups.Read(new MemoryStream(Bytes), Name, Assert.Fail);

    public TestResult PlateTest => AgsPlateTests.Read(new MemoryStream(Bytes), Name).Single().Evaluate();

    public static AgsOptions Options(string version) => new(new DateOnly(2025, 1, 1)) { Version = AgsVersions.Parse(version)!.Value };

    /// <summary>Without a UNIT row, so that the dictionary's units hold.</summary>
    public void Add(string group, IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        static string Line(string word, IEnumerable<string> fields) => $"\"{string.Join("\",\"", fields.Prepend(word))}\"\r\n";

        var text = Line("GROUP", [group]) + Line("HEADING", headings) + string.Concat(rows.Select(row => Line("DATA", row)));
        Bytes = [.. Bytes, .. Encoding.UTF8.GetBytes(text)];
    }
}
