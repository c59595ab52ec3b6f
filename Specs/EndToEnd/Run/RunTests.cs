using System.Text.Json;

namespace PlateLoadSim.Specs.EndToEnd.Run;

internal sealed class RunTests
{
    [Test]
    public void With_no_options_it_shows_the_stages_and_writes_files_that_evaluate_to_the_same_result()
    {
        using var folder = new ScratchFolder();

        var run = Tool.RunIn(folder.Root, "run");

        var written = Directory.GetDirectories(folder["plateload-out"]).Single();
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Error, Does.Contain("unloading").And.Contain("reloading"));
        Assert.That(run.Output, Does.Not.Contain("Violation"));
        Assert.That(File.ReadAllText(Path.Combine(written, "report.html")), Does.Contain("simulated").IgnoreCase.And.Contain("<svg"));
        foreach (var file in new[] { "record.json", "readings.csv", "test.ags" })
        {
            Assert.That(Moduli(Tool.Run("evaluate", Path.Combine(written, file))), Has.Length.EqualTo(3).And.EqualTo(Moduli(run)), file);
        }
    }

    [Test]
    public void One_seed_gives_the_same_result_through_memory_as_by_default_and_json_writes_no_files()
    {
        using var folder = new ScratchFolder();

        var byDefault = Tool.RunIn(folder.Root, "run", "--seed", "7", "--json");

        Assert.That(TestIn(byDefault).GetRawText(), Is.EqualTo(TestIn(Tool.Run("run", "--seed", "7", "--json", "--transport", "memory")).GetRawText()));
        Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);
    }

    [TestCase(300)]
    [TestCase(762)]
    public void Elastic_ground_gives_the_closed_form(int plate)
    {
        using var folder = new ScratchFolder();
        var ground = folder.Write("elastic.toml", "format = 1\n[[layer]]\nyoungs_modulus_MPa = 80\npoisson_ratio = 0.3\n");

        var test = TestIn(Tool.Run("run", "--soil", ground, "--plate", $"{plate}", "--ideal", "--json"));

        var expected = 3 * 80 / (Math.PI * (1 - 0.3 * 0.3));
        Assert.That(test.GetProperty("ev1MPa").GetDouble(), Is.EqualTo(expected).Within(0.5).Percent);
        Assert.That(test.GetProperty("ev2MPa").GetDouble(), Is.EqualTo(expected).Within(0.5).Percent);
    }

    [Test]
    public void A_ks_test_takes_the_762_mm_plate_through_the_stages_of_the_standard()
    {
        var test = TestIn(Tool.Run("run", "--test", "ks", "--soil", "stiff-clay", "--json"));

        var stresses = test.GetProperty("stages").EnumerateArray().Select(stage => stage.GetProperty("stressMPa").GetDouble());
        Assert.That(test.GetProperty("plateMm").GetDouble(), Is.EqualTo(762));
        Assert.That(stresses, Is.EqualTo([0.005, 0.04, 0.08, 0.14, 0.2, 0.08, 0.005]).Within(0.001));
        Assert.That(test.GetProperty("ksMNm3").GetDouble(), Is.Positive);
    }

    [TestCase("gauge:silence,at_s=400", "sent no reply")]
    [TestCase("load-cell:dashes,at_s=400", "garbled")]
    [TestCase("gauge:stuck,at_s=200", "stood still")]
    public void A_failed_instrument_gives_exit_4_and_the_readings_so_far(string fault, string cause)
    {
        using var folder = new ScratchFolder();

        var run = Tool.Run("run", "--fault", fault, "--transport", "memory", "--timeout", "0.05", "--out", folder.Root);

        Assert.That(run.ExitCode, Is.EqualTo(4), run.Error);
        Assert.That(run.Error, Does.Contain(cause).And.Not.Contain("   at "));
        Assert.That(run.Output, Does.Not.Contain("Ev1"));
        Assert.That(JsonElement.Parse(File.ReadAllText(folder["record.json"])).GetProperty("readings").GetArrayLength(), Is.EqualTo(3));
    }

    [TestCase("--plate 450", "300, 600 or 762")]
    [TestCase("--gauge mitutuyo", "Did you mean mitutoyo?")]
    [TestCase("--transport usb", "memory")]
    [TestCase("--fault gauge:silense", "Did you mean silence?")]
    [TestCase("--rig missing.toml", "no such file")]
    [TestCase("--gauge-port COM3", "--load-cell-port")]
    [TestCase("--sede 3", "run --help")]
    public void Bad_usage_gives_exit_2_and_a_way_out(string arguments, string advice)
    {
        var run = Tool.Run(["run", "--json", .. arguments.Split(' ')]);

        Assert.That((run.ExitCode, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(advice));
    }

    private static JsonElement TestIn(Outcome outcome) => outcome.Json.GetProperty("tests")[0];

    private static string[] Moduli(Outcome outcome) => [.. outcome.Output.Split('\n').Where(line => line.StartsWith("Ev", StringComparison.Ordinal))];
}
