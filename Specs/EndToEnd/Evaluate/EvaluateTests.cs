using System.Text.Json;

namespace PlateLoadSim.Specs.EndToEnd.Evaluate;

[Parallelizable(ParallelScope.All)]
public sealed class EvaluateTests
{
    private static readonly string Example = Repository.Fixture("din-9.1-strain-modulus.csv");
    private static readonly string Subgrade = Repository.Fixture("din-9.2-subgrade-reaction.csv");

    [Test]
    public void The_standards_example_prints_Table_3_and_writes_nothing()
    {
        using var folder = new ScratchFolder();
        var outcome = Tool.RunIn(folder.Root, "evaluate", Example);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(outcome.ExitCode, Is.Zero, outcome.Error);
            Assert.That(outcome.Output, Does.Match(@"0\.500\W+0\.420").And.Match(@"0\.285\W+2\.646"));
            Assert.That(outcome.Output, Does.Match(@"12\.270\W+6\.637").And.Match(@"-9\.034\W+-7\.574"));
            Assert.That(outcome.Output, Does.Contain("Ev1 = 29.0 ").And.Contain("Ev2 = 78.9 ").And.Contain("Ev2/Ev1 = 2.72"));
            Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);
        }
    }

    [Test]
    public void The_json_is_unrounded_and_shows_what_is_absent()
    {
        var json = Tool.Run("evaluate", Example, "--json").Json;
        var test = json.GetProperty("tests")[0];

        using (Assert.EnterMultipleScope())
        {
            Assert.That(json.GetProperty("format").GetInt32(), Is.EqualTo(1));
            Assert.That(Number(test, "ev2MPa"), Is.EqualTo(78.9350).Within(0.00005));
            Assert.That(Number(test.GetProperty("cycles")[0], "a2"), Is.EqualTo(-9.034487).Within(0.0000005));
            Assert.That(test.GetProperty("ksMNm3").ValueKind, Is.EqualTo(JsonValueKind.Null));
            Assert.That(test.GetProperty("stages")[1].GetRawText(), Is.EqualTo("""{"cycle":1,"stressMPa":0.08,"settlementMm":1.15,"timeS":null}"""));
        }
    }

    /// <summary>The expected moduli are from NumPy's polyfit on the five loading points.</summary>
    [Test]
    public void The_four_real_tests_evaluate_from_their_csv_and_from_ags4()
    {
        string[] files = [.. Directory.GetFiles(Repository.SharedData("plate"), "a96-*.csv").Order(StringComparer.Ordinal)];
        var tests = Tests(Tool.Run(["evaluate", .. files, Repository.SharedData("ags/real/a96-plate-tests.ags"), "--plate", "610", "--json"]));
        double[] expected = [51.509, 48.916, 41.656, 48.163];

        using (Assert.EnterMultipleScope())
        {
            Assert.That(tests[..4].Select(test => Number(test, "ev1MPa")), Is.EqualTo(expected).Within(0.0005));
            Assert.That(tests[4..].Select(test => Number(test, "ev1MPa")), Is.EqualTo(expected).Within(0.05));
            Assert.That(tests.Select(test => test.GetProperty("ev2MPa").ValueKind), Is.All.EqualTo(JsonValueKind.Null));
        }
    }

    [TestCase(new string[0], 148.8, 0.02 * 148.8)]
    [TestCase(new[] { "--ks-origin", "0" }, 136.0, 0.05)]
    public void Ks_takes_its_origin_from_the_curve_or_by_hand(string[] options, double expected, double tolerance)
    {
        var test = Tests(Tool.Run(["evaluate", Subgrade, "--test", "ks", "--json", .. options])).Single();

        Assert.That(Number(test, "plateMm"), Is.EqualTo(762));
        Assert.That(Number(test, "ksMNm3"), Is.EqualTo(expected).Within(tolerance));
    }

    [TestCase("--require-ev2 78.9", 0)]
    [TestCase("--require-ev2 79", 1)]
    [TestCase("--max-ratio 2,5", 1)]
    [TestCase("--require-ev2 45 --max-ratio 2.5", 0)]
    [TestCase("--require-ev2 45 --max-ratio 2.5 --no-ev1-exception", 1)]
    [TestCase("--require-ev2 45 --max-ratio 2.5 --ev1-share 0.7", 1)]
    [TestCase("--require-ev2 45 --by-lot", 3)]
    [TestCase("--require-ev2 NaN", 2)]
    [TestCase("--plate 0", 2)]
    [TestCase("--ks-origin 0.1", 2)]
    public void The_exit_code_follows_the_requirements(string options, int code) =>
        Assert.That(Tool.Run(["evaluate", Example, "--json", .. options.Split(' ')]).ExitCode, Is.EqualTo(code));

    [Test]
    public void Holds_of_one_minute_are_a_finding_except_on_a_subbase()
    {
        using var folder = new ScratchFolder();
        var rows = File.ReadLines(Example).Select((row, i) => i == 0 ? $"{row},time_s" : $"{row},{70 * i}");
        var timed = folder.Write("timed.csv", string.Join('\n', rows));
        var (soil, subbase) = (Tool.Run("evaluate", timed), Tool.Run("evaluate", timed, "--subbase"));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(soil.ExitCode, Is.Zero);
            Assert.That(soil.Output, Does.Contain("(7.5.2): Time for which the load was held: 70 s"));
            Assert.That(subbase.Output, Does.Contain("Ev2 = 78.9").And.Not.Contain("was held"));
        }
    }

    [Test]
    public void A_missing_file_gets_one_line_and_no_result()
    {
        var outcome = Tool.Run("evaluate", "nowhere.csv", "--json");
        Assert.That(outcome with { Error = outcome.Error.TrimEnd() },
            Is.EqualTo(new Outcome(2, "", "nowhere.csv: there is no such file. Check the name and the folder.")));
    }

    [Test]
    public void A_misspelt_option_is_not_taken_for_a_file()
    {
        var outcome = Tool.Run("evaluate", Example, "--require-ev", "120");

        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((2, "")));
        Assert.That(outcome.Error, Does.StartWith("--require-ev: there is no such option."));
    }

    [Test]
    public void A_bad_file_costs_the_others_nothing_and_namesakes_keep_their_own_files()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder["other"]);
        File.Copy(Example, folder["a.csv"]);
        folder.Write("bad.csv", File.ReadAllText(Example).Replace("2.09", "NaN"));
        folder.Write("other/a.csv", "DIN 18134 - 600\n" + File.ReadAllText(Example));
        var outcome = Tool.RunIn(folder.Root, "evaluate", "*.csv", "other/a.csv", "--require-ev2", "45", "--json", "--out", "out");
        var lot = outcome.Json.GetProperty("lot");

        using (Assert.EnterMultipleScope())
        {
            Assert.That(outcome.ExitCode, Is.EqualTo(2));
            Assert.That(outcome.Error, Does.Contain("bad.csv, line 4: \"NaN\""));
            Assert.That(Tests(outcome).Select(test => test.GetProperty("id").GetString()), Is.EqualTo(["a", "a (2)"]));
            Assert.That(Number(lot.GetProperty("ev2MPa"), "mean"), Is.EqualTo(1.5 * 78.935).Within(0.001));
            Assert.That(Number(lot, "qualityNumber"), Is.EqualTo((1.5 * 78.935 - 45) / (78.935 / Math.Sqrt(2))).Within(0.001));
            Assert.That(File.ReadAllText(folder["out/a/record.json"]), Does.Contain("\"plate_mm\": 300"));
            Assert.That(File.ReadAllText(folder["out/a-2/record.json"]), Does.Contain("\"plate_mm\": 600"));
            Assert.That(File.ReadAllText(folder["out/lot.html"]), Does.Contain("bad.csv"));
        }
    }

    [Test]
    public void Drawing_a_lot_adds_nothing_to_standard_error()
    {
        using var folder = new ScratchFolder();
        var outcome = Tool.RunIn(folder.Root, "evaluate", Example, Repository.Fixture("readings/stiff.csv"), "--out", "out");

        Assert.That(outcome.Error, Does.StartWith("Wrote lot.html"));
    }

    [Test]
    public void A_lot_may_pass_by_its_statistics_though_one_test_fails()
    {
        string[] args = ["evaluate", .. Enumerable.Repeat(Repository.Fixture("readings/stiff.csv"), 4), Example, "--require-ev2", "100"];
        var (byTest, byLot) = (Tool.Run(args), Tool.Run([.. args, "--by-lot"]));

        Assert.That((byTest.ExitCode, byLot.ExitCode), Is.EqualTo((1, 0)));
        Assert.That(byTest.Output, Does.Match(@"78\.9\W+2\.72\W+\d+\W+fail").And.Contain("Standard deviation"));
    }

    [Test]
    public void Each_written_file_evaluates_back_and_is_never_overwritten()
    {
        using var folder = new ScratchFolder();
        var first = Tool.Run("evaluate", Repository.Fixture("readings/field-form.csv"), "--out", folder.Root, "--lang", "de", "--lab", "A & B");
        Assert.That(File.ReadAllText(folder["report.html"]), Does.Contain("A &amp; B").And.Contain("78,9"), first.Error);

        var back = Tests(Tool.RunIn(folder.Root, "evaluate", "record.json", "readings.csv", "test.ags", "--json"));
        File.AppendAllText(folder["readings.csv"], "# mine\n");
        var again = Tool.RunIn(folder.Root, "evaluate", "readings.csv", "--out", ".");

        using (Assert.EnterMultipleScope())
        {
            Assert.That(back.Select(test => Number(test, "ev2MPa")), Is.EqualTo([78.935, 78.935, 78.935]).Within(0.001));
            Assert.That(again.ExitCode, Is.Zero, again.Error);
            Assert.That(File.ReadAllText(folder["readings.csv"]), Does.EndWith("# mine\n"));
        }
    }

    [Test]
    public void Tests_are_added_to_a_copy_of_a_project_file()
    {
        using var folder = new ScratchFolder();
        File.Copy(Repository.SharedData("ags/real/a96-plate-tests.ags"), folder["a96.ags"]);
        var before = File.ReadAllBytes(folder["a96.ags"]);
        var outcome = Tool.RunIn(folder.Root, "evaluate", Example, "--add-to", "a96.ags", "--out", ".");

        using (Assert.EnterMultipleScope())
        {
            Assert.That(outcome.ExitCode, Is.Zero, outcome.Error);
            Assert.That(File.ReadAllBytes(folder["a96.ags"]), Is.EqualTo(before));
            Assert.That(Tests(Tool.RunIn(folder.Root, "evaluate", "a96-with-plate-tests.ags", "--json")), Has.Length.EqualTo(5));
        }
    }

    private static JsonElement[] Tests(Outcome outcome) => [.. outcome.Json.GetProperty("tests").EnumerateArray()];

    private static double Number(JsonElement parent, string name) => parent.GetProperty(name).GetDouble();
}
