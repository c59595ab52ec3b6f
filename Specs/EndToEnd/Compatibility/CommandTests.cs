using System.Text.Json.Nodes;
using static PlateLoadSim.Specs.EndToEnd.Compatibility.FirstRelease;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>A script that was written for release 0.1 finds its commands, options, keys and files.</summary>
[Explicit(WhyExplicit)]
[Category("Compatibility")]
internal sealed class CommandTests
{
    /// <summary>Those whose values <see cref="StoredFileTests"/> does not compare, since they come from a simulation or a fit.</summary>
    private static readonly string[] Writers = ["ev", "lot", "investigation", "twin", "derived", "study", "verdict"];

    [Test]
    public void Every_command_option_and_choice_is_still_there()
    {
        var then = JsonNode.Parse(Witness("commands"));

        Kept.AssertValues(then, Fields.Of(Readers.Commands(), then));
    }

    [TestCaseSource(nameof(Writers))]
    public void A_command_prints_the_same_keys_and_writes_the_same_files(string name)
    {
        using var scratch = new ScratchFolder();

        var (then, today) = (Write(name), Tool.RunIn(Folder, Arguments(name, scratch.Root)));

        Assert.That(today.ExitCode, Is.EqualTo(then.ExitCode), today.Error);
        Kept.AssertKeys(JsonNode.Parse(then.Output), JsonNode.Parse(today.Output));
        foreach (var path in Find($"{name}/*"))
        {
            var written = scratch[Path.GetFileName(path)];
            Assert.That(written, Does.Exist);
            if (Path.GetExtension(path) == ".json")
            {
                Kept.AssertKeys(JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(File.ReadAllText(written)));
            }
        }
    }

    [TestCase("soil list --json")]
    [TestCase("ports list --json")]
    public void A_list_has_the_same_keys(string command) =>
        Kept.AssertKeys(JsonNode.Parse(RunOld(command.Split(' ')).Output), JsonNode.Parse(Tool.RunIn(Folder, command.Split(' ')).Output));
}
