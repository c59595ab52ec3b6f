using System.Text.Json.Nodes;
using static PlateLoadSim.Specs.EndToEnd.Compatibility.FirstRelease;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>What release 0.1 wrote or shipped gives today's readers the same values, and today's tool the same results.</summary>
[Explicit(WhyExplicit)]
[Category("Compatibility")]
internal sealed class StoredFileTests
{
    private const string EveryInstrument = """
        soil = "fixtures/ground/base-on-clay.toml"
        ideal = true
        gauge = { protocol = "sylvac", strict = true, range_mm = 12, offset_mm = 0.1, noise_mm = 0.001, resolution_mm = 0.01 }
        pressure = { protocol = "keller", addresses = [3, 4], echo = false, range_bar = 400, offset_bar = 1, noise_bar = 0.1 }
        pump = { protocol = "pump" }

        [load_cell]
        protocol = "examples/instruments/and.toml"
        fault = [
          { kind = "delay", on_request = 20, requests = 3, wait_s = 2 },
          { kind = "drift", at_s = 60, duration_s = 30, drift_per_min = 0.1 },
        ]

        """;

    private static readonly Correction NoInflexion = new(
        @"\.ks(MNm3|OriginMm)$", "Release 0.1 corrected the origin of curves that have no point of inflexion.");

    private static readonly string[] PlateTests =
    [
        "ev/record.json", "ev/readings.csv", "ev/test.ags", "every-key/record.json", "every-key/readings.csv", "every-key/test.ags",
        "lot/*.json", "investigation/site.ags", "verdict/*.csv", "fixtures/din-9.1*.csv", "fixtures/readings/*.csv",
    ];

    private static readonly string[] SubgradeTests = ["ks/record.json", "ks/readings.csv", "ks/test.ags"];

    [Test]
    public void Records_readings_and_site_details_open_whole() =>
        AssertOpensWhole(StoredFormat.PlateTest, Find([.. PlateTests, .. SubgradeTests]));

    [Test]
    public void Plate_tests_give_the_same_results_findings_and_verdicts() =>
        AssertSameResults(["evaluate", .. Find(PlateTests), "--require-ev2", "75", "--max-ratio", "2.5"]);

    [Test]
    public void A_ks_whose_origin_was_wrongly_corrected_is_the_uncorrected_one()
    {
        var lot = new Correction(@"^\.lot\.ksMNm3\.", "The lot's statistics follow its tests.");
        var stored = new Correction(@"^\.tests\[2\]\.findings$", "The AGS4 file also holds the wrong ks, which gets a finding.");

        var (then, today) = AssertSameResults(["evaluate", .. Find(SubgradeTests)], NoInflexion, lot, stored);

        Assert.That(Each(today, "ksMNm3"), Is.EqualTo(Each(then, "ksUncorrectedMNm3")).Within(1e-9));
        Assert.That(today["tests"]![2]!["findings"]!.AsArray().Select(finding => (string?)finding!["rule"]), Is.EqualTo(["stored-result"]));

        static IEnumerable<double> Each(JsonNode results, string key) => results["tests"]!.AsArray().Select(test => (double)test![key]!);
    }

    [TestCase(StoredFormat.ForceCalibration, "force")]
    [TestCase(StoredFormat.SettlementCalibration, "settlement")]
    public void Calibrations_open_whole_and_get_the_same_verdict(StoredFormat format, string kind)
    {
        AssertOpensWhole(format, Find($"{kind}/readings.csv", $"fixtures/calibration/{kind}*.csv"));
        AssertSameResults(["calibrate", kind, $"{kind}/readings.csv"]);
    }

    [Test]
    public void AGS4_files_open_whole_and_pass_the_check()
    {
        AssertOpensWhole(StoredFormat.Ags, Find("ev/*.ags", "ks/*.ags", "every-key/*.ags", "investigation/*.ags", "fixtures/ags/*.ags"));
        AssertSameResults(["ags", "check", "investigation/site.ags"]);
    }

    [Test]
    public void Companion_tests_give_the_same_results() => AssertSameResults(
        ["ags", "reduce", .. Find("investigation/site.ags", "investigation/*.csv")],
        new Correction(@"^\.loops\[", "A loop's ends are fitted to the readings around them.") { WithinPercent = 1 });

    [Test]
    public void Grounds_open_whole_and_settle_as_they_did() =>
        AssertOpensWhole(StoredFormat.Ground, Find("twin/*.toml", "derived/*.toml", "preset/*.toml", "fixtures/ground/*.toml"));

    [Test]
    public void A_twin_gives_nearly_the_same_moduli() => AssertSameResults(
        ["soil", "show", .. Find("twin/*.toml")],
        NoInflexion,
        new Correction(@"\.(ev1MPa|ev2MPa|ratio)$", "Stages are shortened only if six full ones do not fit.") { WithinPercent = 3 });

    [Test]
    public void Rigs_open_whole()
    {
        File.WriteAllText(Path.Combine(Folder, "every-key.toml"), $"{EveryInstrument}[mishaps]\n{Witness("mishaps")}");

        AssertOpensWhole(
            StoredFormat.Rig,
            Find("./every-key.toml", "fixtures/rig.toml", "fixtures/calibration/worn-rig.toml"),
            new Correction(@"rig\.toml\.Ground\.(Layers|Seating|Description)", "A preset's name stands for today's preset."));
    }

    [Test]
    public void Instrument_files_give_the_same_replies() =>
        AssertOpensWhole(StoredFormat.Instrument, Find("fixtures/instrument.toml", "examples/instruments/*.toml"));

    [Test]
    public void A_target_file_names_the_same_programs()
    {
        var path = Find("fixtures/firmware/target.toml")[0];
        var target = Certification.TargetFile.Read(path);

        var verdict = Tool.RunIn(Folder, "certify", "evaluator", "--target", path, "--only", "ks-example", "--json", "--out", "target");

        Assert.That((target.Seed, target.Evaluator?.WithKs, target.Logger?.DrivesPump), Is.EqualTo((1, true, true)));
        Assert.That((target.Logger?.Gauge?.Name, target.Logger?.LoadCell?.Name), Is.EqualTo(("mitutoyo", "modbus")));
        Assert.That(verdict.Json.GetProperty("verdict").GetString(), Is.EqualTo("pass"));
    }

    private static (JsonNode Then, JsonNode Today) AssertSameResults(string[] args, params Correction[] corrections)
    {
        var (old, current) = (RunOld([.. args, "--json"]), Tool.RunIn(Folder, [.. args, "--json"]));
        Assert.That(old.ExitCode, Is.AnyOf(0, 1, 3), old.Error);
        Assert.That(current.ExitCode, Is.EqualTo(old.ExitCode), current.Error);

        var (then, today) = (JsonNode.Parse(old.Output)!, JsonNode.Parse(current.Output)!);
        Kept.AssertValues(then, today, corrections);
        return (then, today);
    }
}
