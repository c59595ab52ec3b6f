using System.Text.Json;
using System.Xml.Linq;

namespace PlateLoadSim.Specs.Unit.Architecture;

/// <summary>Holds the projects to the table in docs/architecture.md.</summary>
internal sealed class LayeringTests
{
    private static readonly string[] Layers = ["Core", "Simulator", "Harness"];

    private static IEnumerable<string> Projects => Layers
        .SelectMany(layer => Directory.GetDirectories(Repository.File(layer)).Select(folder => $"{layer}/{Path.GetFileName(folder)}"))
        .Where(project => File.Exists(FileOf(project)));

    [TestCaseSource(nameof(Projects))]
    public void A_project_uses_what_the_architecture_page_says(string project)
    {
        var row = File.ReadLines(Repository.File("docs/architecture.md")).Single(line => line.StartsWith($"| `{project}` |", StringComparison.Ordinal));
        var allowed = row.Split('|')[3].Split(',', StringSplitOptions.TrimEntries).Except(["nothing"]);

        Assert.That(References(project, "ProjectReference").Select(Path.GetFileNameWithoutExtension), Is.EquivalentTo(allowed));
    }

    [Test]
    public void The_engine_needs_no_package() => Assert.That(References("Core/Engine", "PackageReference"), Is.Empty);

    [TestCase("Harness/Bench", "PlateLoadSim.Rig")]
    [TestCase("Simulator/Rig", "PlateLoadSim.Bench")]
    [TestCase("Simulator/Rig", "SkiaSharp")]
    [TestCase("Simulator/Rig", "Microsoft.AspNetCore")]
    public void Nothing_that_a_project_restores_brings_in(string project, string stranger)
    {
        var assets = JsonElement.Parse(File.ReadAllText(Repository.File($"{project}/obj/project.assets.json")));

        Assert.That(assets.GetProperty("targets").GetRawText(), Does.Not.Contain($"\"{stranger}"));
    }

    private static string FileOf(string project) => Repository.File($"{project}/{Path.GetFileName(project)}.csproj");

    private static IEnumerable<string> References(string project, string kind) =>
        XDocument.Load(FileOf(project)).Descendants(kind).Select(reference => (string)reference.Attribute("Include")!);
}
