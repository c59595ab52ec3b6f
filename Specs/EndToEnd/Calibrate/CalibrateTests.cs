namespace PlateLoadSim.Specs.EndToEnd.Calibrate;

[Parallelizable(ParallelScope.All)]
public sealed class CalibrateTests
{
    [TestCase("force")]
    [TestCase("settlement")]
    public void A_plain_file_within_tolerance_passes_and_lists_what_was_not_checked(string kind)
    {
        using var folder = new ScratchFolder();
        File.Copy(Sample(kind), folder["plain.csv"]);
        var outcome = Tool.RunIn(folder.Root, "calibrate", kind, "plain.csv", "--json");

        using (Assert.EnterMultipleScope())
        {
            Assert.That((outcome.ExitCode, Verdict(outcome)), Is.EqualTo((0, "pass")));
            Assert.That(
                outcome.Json.GetProperty("checks")[0].EnumerateObject().Select(member => member.Name),
                Is.EqualTo(["id", "clause", "verdict", "message"]));
            Assert.That(outcome.Json.GetProperty("notChecked").GetRawText(), Does.Contain("temperature").And.Contain("plate-thickness"));
            Assert.That(Directory.GetFileSystemEntries(folder.Root), Has.Length.EqualTo(1));
        }
    }

    [TestCase("settlement", "1,4,4.00", "1,4,4.04", "20", 0)]
    [TestCase("settlement", "1,4,4.00", "1,4,4.05", "20", 1)]
    [TestCase("settlement", "1,4,4.00", "1,4,four", "20", 2)]
    [TestCase("settlement", "1,4,4.00", "1,4,4.00", "36", 3)]
    [TestCase("force", "load2,35.34,35.21", "load2,35.34,34.98", "20", 1)]
    [TestCase("force", "zero,0.02,0.00\n", "", "20", 3)]
    public void The_exit_code_is_the_verdict(string kind, string sound, string changed, string celsius, int code)
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("changed.csv", File.ReadAllText(Sample(kind)).Replace(sound, changed));
        Assert.That(Tool.Run("calibrate", kind, file, "--temperature", celsius, "--json").ExitCode, Is.EqualTo(code));
    }

    [Test]
    public void The_report_goes_to_a_new_folder_with_the_details_from_beside_the_file()
    {
        using var folder = new ScratchFolder();
        var outcome = Tool.RunIn(folder.Root, "calibrate", "force", Sample("force"));
        var report = Directory.GetFiles(folder["plateload-out"], "report.html", SearchOption.AllDirectories).Single();

        Assert.That(outcome.Output, Does.Contain("at 21 °C").And.Contain("Verdict: pass"));
        Assert.That(File.ReadAllText(report), Does.Contain("SAMPLE-2024-17").And.Contain("1 Sample Road"));
    }

    [TestCase("force")]
    [TestCase("settlement")]
    public void The_bench_saves_readings_that_are_judged_the_same_again(string kind)
    {
        using var folder = new ScratchFolder();
        var bench = Tool.RunIn(folder.Root, "calibrate", kind, "--plate", "762", "--temperature", "25", "--json", "--out", ".");
        var again = Tool.RunIn(folder.Root, "calibrate", kind, "readings.csv", "--json");

        using (Assert.EnterMultipleScope())
        {
            Assert.That((Verdict(bench), Verdict(again)), Is.EqualTo(("pass", "pass")));
            Assert.That(again.Json.GetProperty("readings").GetRawText(), Is.EqualTo(bench.Json.GetProperty("readings").GetRawText()));
            Assert.That(again.Json.GetProperty("temperatureC").GetDouble(), Is.EqualTo(25));
        }
    }

    [Test]
    public void A_load_cell_that_reads_high_in_the_rig_file_fails()
    {
        var outcome = Tool.Run("calibrate", "force", "--rig", Repository.Fixture("calibration/worn-rig.toml"), "--json");
        Assert.That((outcome.ExitCode, Verdict(outcome)), Is.EqualTo((1, "fail")));
    }

    [Test]
    public void An_instrument_that_falls_silent_leaves_the_readings_so_far()
    {
        using var folder = new ScratchFolder();
        var outcome = Tool.RunIn(
            folder.Root, "calibrate", "force", "--fault", "load-cell:silence,at_s=600", "--transport", "memory", "--timeout", "0.2", "--out", ".");

        Assert.That(outcome.ExitCode, Is.EqualTo(4), outcome.Error);
        Assert.That(File.ReadAllLines(folder["readings.csv"]), Has.Length.InRange(3, 7));
    }

    [Test]
    public void An_option_of_the_bench_is_refused_with_a_file() =>
        Assert.That(Tool.Run("calibrate", "force", Sample("force"), "--seed", "3", "--json").Error, Does.StartWith("--seed: this is for"));

    private static string Sample(string kind) => Repository.Fixture($"calibration/{kind}.csv");

    private static string? Verdict(Outcome outcome) => outcome.Json.GetProperty("verdict").GetString();
}
