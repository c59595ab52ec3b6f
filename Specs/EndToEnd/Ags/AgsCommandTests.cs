using System.Text.Json;

namespace PlateLoadSim.Specs.EndToEnd.Ags;

internal sealed class AgsCommandTests
{
    private static string Site => Repository.Fixture("ags/site.ags");

    [Test]
    public void A_simulated_site_is_checked_reduced_evaluated_and_turned_back_into_a_ground()
    {
        using var folder = new ScratchFolder();
        var ground = folder.Write(
            "clay.toml", "format = 1\n[[layer]]\nyoungs_modulus_MPa = 52\npoisson_ratio = 0.3\npermeability_m_per_s = 1e-10\n");

        var simulated = Tool.Run("ags", "simulate", "--soil", ground, "--out", folder["site"], "--json").Json;

        var file = folder["site/site.ags"];
        Assert.That(Tool.Run("ags", "check", file).ExitCode, Is.Zero);
        Assert.That(Tool.Run("evaluate", file, "--json").Json.GetProperty("tests")[0].GetProperty("ev2MPa").GetDouble(),
            Is.EqualTo(simulated.GetProperty("ev2MPa").GetDouble()).Within(0.01));
        var reduced = Tool.Run("ags", "reduce", file, folder["site/oedometer.csv"], "--json").Json;
        Assert.That(Values(reduced, "loops", "shearModulusMPa"), Has.Exactly(3).EqualTo(20).Within(5).Percent);
        Assert.That(Values(reduced, "increments", "mvM2MN"), Has.Exactly(7).EqualTo(1 / 70.0).Within(5).Percent);
        Assert.That(Values(reduced, "permeability", "kMS"), Has.One.EqualTo(1e-10).Within(5).Percent);
        Assert.That(
            Values(reduced, "consolidation", "cvLogTimeM2Yr"), Has.Exactly(7).EqualTo(1e-10 * 70 / 0.00981 * 31_557_600).Within(10).Percent);
        var rebuilt = Tool.Run("soil", "from-ags", file, "--location", "SIM1", "--json").Json;
        Assert.That(rebuilt.GetProperty("ev2MPa").GetDouble(), Is.EqualTo(simulated.GetProperty("ev2MPa").GetDouble()).Within(5).Percent);
        Assert.That(File.ReadAllText(folder["site/report.html"]), Does.Contain("Simulated tests").And.Contain("<svg"));
    }

    [Test]
    public void The_sample_file_opens_whole()
    {
        var (check, reduced) = (Tool.Run("ags", "check", Site, "--json").Json, Tool.Run("ags", "reduce", Site, "--json").Json);

        Assert.That(check.GetProperty("errors").GetArrayLength() + check.GetProperty("warnings").GetArrayLength(), Is.Zero);
        Assert.That(
            check.GetProperty("rows").GetInt32(),
            Is.EqualTo(File.ReadLines(Site).Count(line => line.StartsWith("\"DATA\"", StringComparison.Ordinal))));
        Assert.That(
            Values(reduced, "loops", "shearModulusMPa"),
            Has.Length.EqualTo(6).And.EqualTo(Values(reduced, "loops", "storedShearModulusMPa")).Within(0.5).Percent);
        Assert.That(
            Values(reduced, "increments", "mvM2MN"),
            Has.Length.EqualTo(14).And.EqualTo(Values(reduced, "increments", "storedMvM2MN")).Within(1).Percent);
    }

    [Test]
    public void An_error_gives_its_rule_line_and_group_and_exit_code_1()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("wrong.ags", File.ReadAllText(Site).Replace("\"Draft\"", "\"\""));

        var outcome = Tool.Run("ags", "check", path, "--json");

        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Json.GetProperty("errors").GetRawText(),
            Is.EqualTo("""[{"rule":"10b","line":11,"group":"TRAN","message":"TRAN_STAT is required, but empty."}]"""));
    }

    [Test]
    public void A_truncated_file_fails_its_check_as_incomplete_and_gives_no_other_output()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("cut.ags", File.ReadAllText(Site)[..^8]);

        var (check, reduce) = (Tool.Run("ags", "check", path), Tool.Run("ags", "reduce", path, "--out", folder["out"]));

        Assert.That((check.ExitCode, reduce.ExitCode, reduce.Output), Is.EqualTo((1, 2, "")));
        Assert.That(check.Output, Does.Contain("incomplete"));
        Assert.That(reduce.Error, Does.Contain($"line {File.ReadLines(path).Count()}: the file breaks off"));
        Assert.That(folder["out"], Does.Not.Exist);
    }

    [Test]
    public void A_line_past_the_limit_ends_the_check_without_a_verdict()
    {
        using var folder = new ScratchFolder();

        var outcome = Tool.Run("ags", "check", folder.Write("long.ags", "\"GROUP\",\"PROJ\"\r\n" + new string('x', 3_000_000)), "--json");

        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((2, "")));
        Assert.That(outcome.Error, Does.Contain("line 2").And.Contain("1 MB"));
    }

    /// <summary>The files were computed from these values.</summary>
    [TestCase("oedometer.csv --height 20", "consolidation", "cvRootTimeM2Yr", 2)]
    [TestCase("falling-head.csv --length 120 --diameter 100 --standpipe 5", "permeability", "kMS", 5e-8)]
    [TestCase("constant-head.csv", "permeability", "kMS", 2e-5)]
    public void Readings_in_a_table_are_reduced(string arguments, string list, string member, double expected)
    {
        var outcome = Tool.RunIn(Repository.Fixture("ags"), ["ags", "reduce", .. arguments.Split(' '), "--json"]);

        Assert.That(Values(outcome.Json, list, member), Has.One.EqualTo(expected).Within(5).Percent);
    }

    [Test]
    public void An_unknown_location_is_answered_with_the_known_ones()
    {
        var outcome = Tool.Run("soil", "from-ags", Site, "--location", "BH9");

        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((2, "")));
        Assert.That(outcome.Error, Does.Contain("Use one of: SIM1"));
    }

    private static double[] Values(JsonElement json, string list, string member) =>
        [.. json.GetProperty(list).EnumerateArray().Select(item => item.GetProperty(member).GetDouble())];
}
