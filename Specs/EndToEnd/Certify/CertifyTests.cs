using System.Security.Cryptography;
using System.Text.Json;
using System.Xml.Linq;

namespace PlateLoadSim.Specs.EndToEnd.Certify;

[Platform("Linux")]
[Parallelizable(ParallelScope.Children)]
internal sealed class CertifyTests
{
    private const string Python = "/usr/bin/python3";

    private static readonly string Evaluator = Repository.Fixture("firmware/evaluator.py");

    [Test]
    public void A_correct_evaluator_passes_and_is_identified()
    {
        var run = Tool.Run(
            "certify", "evaluator", "--json", "--seed", "7", "--name", "Demo 1.0", "--timeout", "60", "--", Python, Evaluator);

        Assert.That((run.ExitCode, Text(run.Json, "verdict"), run.Json.GetProperty("seed").GetInt32()), Is.EqualTo((0, "pass", 7)));
        Assert.That(
            run.Json.GetProperty("target").GetRawText(),
            Does.Contain(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Evaluator)))));
        Assert.That(Text(run.Json, "scope"), Does.StartWith("the calculation of Ev1 and Ev2 with"));
        Assert.That(run.Json.GetProperty("notChecked").GetRawText(), Does.Contain("ks-example"));
    }

    [Test]
    public void A_failure_is_named_saved_and_can_be_repeated()
    {
        using var folder = new ScratchFolder();
        folder.Write("my evaluator.py", File.ReadAllText(Evaluator).Replace("plate_mm / 2 /", "150 /"));

        var run = Tool.RunIn(
            folder.Root, "certify", "evaluator", "--out", "out", "--only", "plate-600", "--only=plate-300",
            "--", Python, "my evaluator.py");

        const string Repeat = "plateload certify evaluator --only plate-600 --seed 1 -- /usr/bin/python3 'my evaluator.py'";
        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(run.Output, Does.Contain("the radius is 150 mm whatever the plate").And.Contain(Repeat));
        Assert.That(File.ReadAllText(folder["out/plate-600.csv"]), Does.StartWith("stress_MPa,settlement_mm\n"));
        Assert.That(File.ReadAllText(folder["out/report.html"]), Does.Contain("chosen checks only").And.Contain("no accredited"));
        Assert.That(Directory.GetFiles(folder["out"]).Select(Path.GetFileName), Is.SupersetOf(new[] { "report.pdf", "verdict.json" }));
        Assert.That(
            XDocument.Load(folder["out/junit.xml"]).Descendants("failure").Single().Parent!.Attribute("name")!.Value,
            Is.EqualTo("plate-600"));
    }

    [TestCase("evaluator", "raise SystemExit(3)", "exit code 3")]
    [TestCase("evaluator", "print('29,0;78,9')", "no JSON")]
    [TestCase("evaluator", "while True: print('x' * 9999)", "flooded")]
    [TestCase("logger", "import sys\nwhile True: print('x' * 9999, file=sys.stderr)", "flooded")]
    [TestCase("logger", "print('hello')", "neither a result")]
    [TestCase("logger", "print('{\"ready\":true}\\n{\"stressMPa\":\"high\"}')", "without numbers")]
    public void A_target_that_misbehaves_fails_and_no_later_check_passes(string kind, string script, string message)
    {
        var run = Tool.Run("certify", kind, "--json", "--timeout", "60", "--", Python, "-c", script);

        var checks = run.Json.GetProperty("checks").EnumerateArray().ToList();
        Assert.That((run.ExitCode, Text(run.Json, "verdict")), Is.EqualTo((1, "fail")));
        Assert.That(Text(checks[0], "message"), Does.Contain(message));
        Assert.That(checks.Skip(1).Select(check => Text(check, "verdict")), Is.All.EqualTo("inconclusive"));
    }

    [TestCase("evaluator", "time.sleep(600)")]
    [TestCase("logger", "time.sleep(600)")]
    [TestCase("evaluator", "pass")]
    public void Not_even_a_daemon_is_left_behind(string kind, string ending)
    {
        using var folder = new ScratchFolder();

        var run = Tool.RunIn(folder.Root, "certify", kind, "--json", "--timeout", "2", "--", Python, "-c", Forking(ending));

        Assert.That(run.ExitCode, Is.AnyOf(1, 3));
        AssertGone(folder);
    }

    [Test]
    public void Nothing_is_left_behind_when_the_tool_is_told_to_end()
    {
        using var folder = new ScratchFolder();
        var script = Forking("os.kill(os.getppid(), 15); time.sleep(600)");

        var run = Tool.RunIn(folder.Root, "certify", "evaluator", "--json", "--timeout", "200", "--", Python, "-c", script);

        Assert.That(run.ExitCode, Is.EqualTo(128 + 15));
        AssertGone(folder);
    }

    [Test]
    public void A_logger_that_cannot_start_shows_its_error_whichever_check_is_chosen()
    {
        using var folder = new ScratchFolder();

        var run = Tool.RunIn(folder.Root, "certify", "logger", "--only", "results", "--", Python, "misspelt.py");

        Assert.That(run.ExitCode, Is.EqualTo(3));
        Assert.That(run.Output, Does.Contain("can't open file"));
    }

    [Test]
    public void No_shell_sees_the_command_and_its_output_stays_text()
    {
        using var folder = new ScratchFolder();
        const string Script = "import sys; print(sys.argv[1], '<script>alert(1)</script>]]>[red]\\x1b[2J\\x00')";

        var run = Tool.RunIn(
            folder.Root, "certify", "evaluator", "--out", "out", "--name", "<b>\u0001",
            "--", Python, "-c", Script, "$(touch made); \u0001*");

        Assert.That(run.Output, Does.Contain("$(touch made); ?* <script>"));
        Assert.That(run.Output.Contains('\u001b'), Is.False);
        Assert.That(File.Exists(folder["made"]), Is.False);
        Assert.That(File.ReadAllText(folder["out/report.html"]), Does.Contain("&lt;script&gt;").And.Not.Contain("<script>"));
        Assert.That(XDocument.Load(folder["out/junit.xml"]).Descendants("failure").Single().Value, Does.Contain("<script>"));
    }

    [TestCase("no such program", "evaluator", "--", "python3 evaluator.py")]
    [TestCase("interpreter", "evaluator", "--", "fixtures/firmware/evaluator.py")]
    [TestCase("--with-k: there is no such option", "evaluator", "--with-k", "--", "true")]
    [TestCase("--no-third-cycle: there is no such option", "logger", "--no-third-cycle", "--", "true")]
    [TestCase("nothing to judge", "logger")]
    [TestCase("--load-cell-port", "logger", "--console-port", "a", "--gauge-port", "b")]
    [TestCase("no sensor", "sensor", "--port", "a", "--protocol", "pump")]
    [TestCase("--moving", "sensor", "--port", "a", "--protocol", "modbus", "--expect", "1", "--moving")]
    [TestCase("temperature", "sensor", "--port", "a", "--protocol", "sylvac", "--gauge-blocks")]
    public void Bad_usage_is_explained(string advice, params string[] args)
    {
        var run = Tool.Run(["certify", .. args]);

        Assert.That((run.ExitCode, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(advice));
    }

    [Test]
    public void A_missing_port_is_an_error()
    {
        var run = Tool.Run("certify", "sensor", "--json", "--port", "no-such-port", "--protocol", "modbus");

        Assert.That((run.ExitCode, Text(run.Json, "verdict")), Is.EqualTo((4, "error")));
    }

    [Test]
    public void A_device_is_judged_through_its_ports()
    {
        Prerequisite.Require(Directory.Exists("/usr/lib/python3/dist-packages/serial"), "Debian's python3-serial");
        var device = Repository.File("Specs/EndToEnd/Certify/device.py");

        var run = Tool.Finish(Tool.Describe(
            Repository.Root, Python, ["-B", device, "dotnet", Tool.Assembly, "certify", "logger", "--json", "--only", "lever"]));

        Assert.That(Text(run.Json.GetProperty("checks")[0], "message"), Is.EqualTo("All 15 readings are true. The result is right."));
    }

    [Test]
    public void A_gauge_with_parity_is_judged_on_a_pseudo_terminal_again_and_again()
    {
        var gauge = Repository.File("Specs/EndToEnd/Certify/gauge.py");
        string[] certify = ["certify", "sensor", "--json", "--protocol", "sylvac", "--only", "known-value", "--expect", "1.234"];

        var run = Tool.Finish(Tool.Describe(Repository.Root, Python, ["-B", gauge, "dotnet", Tool.Assembly, .. certify]));

        Assert.That(run.ExitCode, Is.Zero, run.Error);
    }

    /// <summary>A child, and a grandchild that has left the session, its parent and our pipes.</summary>
    private static string Forking(string ending) => $"""
        import os, subprocess, time
        child = subprocess.Popen(["sleep", "600"])
        daemon = subprocess.check_output(["sh", "-c", "sleep 600 >/dev/null 2>&1 & echo $!"], start_new_session=True, text=True)
        with open("pids", "w") as file: print(os.getpid(), child.pid, daemon, file=file)
        {ending}
        """;

    private static void AssertGone(ScratchFolder folder)
    {
        Assume.That(File.Exists(folder["pids"]), "The target was starved before it had started anything.");
        Assert.That(File.ReadAllText(folder["pids"]).Trim().Split(' ').Where(pid => Directory.Exists($"/proc/{pid}")), Is.Empty);
    }

    private static string? Text(JsonElement json, string name) => json.GetProperty(name).GetString();
}
