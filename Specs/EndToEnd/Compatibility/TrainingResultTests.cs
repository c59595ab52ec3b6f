using System.Text.Json.Nodes;
using static PlateLoadSim.Specs.EndToEnd.Compatibility.FirstRelease;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>Generated trainees attend every lesson of release 0.1, and an instructor's own.</summary>
[Explicit(WhyExplicit)]
[Category("Compatibility")]
internal sealed class TrainingResultTests
{
    private const string Lessons = "fixtures/training";

    private string[] _attempts;

    [OneTimeSetUp]
    public void Train()
    {
        Witness("train", "class", Lessons);
        _attempts = Find("class/attempts/*.json");
    }

    [Test]
    public void A_lesson_opens_whole() => AssertOpensWhole(
        StoredFormat.Lesson,
        Find($"{Lessons}/*.toml"),
        new Correction(@"\.Ground\.(Layers|Seating|Description)", "A preset's name stands for today's preset."));

    [Test]
    public void Finished_attempts_open_whole_and_open_ones_go_on_where_they_were() => AssertOpensWhole(
        StoredFormat.Attempt,
        [.. _attempts, .. Find($"{Lessons}/*.json")],
        new Correction(@"\.Scene\.Ground\.Name$", "The presets of release 0.1 have the suffix -0.1."));

    [Test]
    public void Finished_attempts_can_be_marked_by_todays_rules()
    {
        var finished = Array.FindAll(_attempts, path => Stored(path)["debrief"] is not null);

        var marks = JsonNode.Parse(Tool.RunIn(Folder, ["train", "mark", "--json", .. finished]).Output)!["attempts"]!.AsArray();

        Assert.That(marks.Select(mark => (string?)mark!["error"]), Is.Not.Empty.And.All.Null);
        Assert.That(
            marks.Select(mark => (int)mark!["stored"]!["score"]!),
            Is.EqualTo(finished.Select(path => (int)Stored(path)["debrief"]!["score"]!)));
    }

    [Test]
    public async Task The_trainer_lists_every_attempt_and_has_its_routes()
    {
        string[] args = ["train", "--json", "--out", "class", "--lessons", Lessons];
        using var then = new Server(Describe(args));
        using var today = new Server(Tool.DescribeIn(Folder, args));
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        var (oldRows, rows) = (await Rows(then), await Rows(today));

        Kept.AssertKeys(JsonNode.Parse($"{then.Ready}"), JsonNode.Parse($"{today.Ready}"));
        Assert.That((oldRows.Length, rows.Length), Is.EqualTo((_attempts.Length + 1, _attempts.Length + 1)));
        foreach (var row in oldRows)
        {
            Assert.That(rows, Has.One.StartsWith($"{row},"));
        }

        Assert.That(await Get(today, $"attempts/{Path.GetFileNameWithoutExtension(_attempts[0])}"), Does.Contain("<title>Attempt"));
        Assert.That(await Get(today, "instructor?trainee=Absent%20(generated)"), Does.Contain("Absent (generated)"));
        Assert.That(await Get(today, "instructor/record?trainee=Careful%20Müller%20(generated)"), Does.StartWith("%PDF"));

        Task<string> Get(Server trainer, string route) =>
            browser.GetStringAsync(new Uri(new Uri(trainer.Ready.GetProperty("url").GetString()!), route));

        async Task<string[]> Rows(Server trainer) => (await Get(trainer, "instructor/attempts.csv")).TrimEnd().Split("\r\n");
    }

    private static JsonNode Stored(string path) => JsonNode.Parse(File.ReadAllText(path))!;
}
