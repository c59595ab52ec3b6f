using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Reports;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>The docs' C# that writes reports. It uses only what is public, and CI builds it on the packages too.</summary>
internal sealed class ReportExamples
{
    private const int Patience = 600_000;
    private const string OnePixelPng = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";

    [Test]
    public async Task A_virtual_test_gets_a_German_report()
    {
        using var scratch = new ScratchFolder();
        var folder = scratch.Root;

        await using var rig = VirtualRig.Create(Ground.Preset("road-base"));
        TestResult result = Evaluation.Of(rig.Bench().Run(new TestPlan(Plate.Mm300), "K3"));
        SavedReport saved = Report.OfTest(result).Save(folder, new ReportOptions(Language.German));

        Assert.That(saved.Files, Does.Contain(scratch["report.pdf"]));
        Assert.That(File.ReadAllText(scratch["report.html"]), Does.Contain("lang=\"de\"").And.Contain("K3"));
    }

    [Test]
    public void Tests_lots_and_calibrations_have_reports()
    {
        using var scratch = new ScratchFolder();
        using var rig = VirtualRig.Create(new RigSetup());
        var (folder, logoPath) = (scratch.Root, scratch["logo.png"]);
        File.WriteAllBytes(logoPath, Convert.FromBase64String(OnePixelPng));
        var result = Evaluation.Of(rig.Bench().Run(new TestPlan(Plate.Mm300), "K4"));
        var requirement = new Requirement { MinimumEv2 = Stress.FromMegapascals(45) };
        var calibration = Calibration.Of(rig.Bench().CalibrateSettlement());
        TestResult[] results = [result];

        var options = new ReportOptions(Language.German, "Musterlabor", Logo.Load(logoPath)) { Number = "2025-0142" };
        SavedReport saved = Report.OfTest(result, requirement).Save(folder, options);
        string page = Report.OfLot(Lot.Of(results)).ToHtml();
        byte[] pdf = Report.OfCalibration(calibration).ToPdf();

        Assert.That(File.ReadAllText(saved.Files[0]), Does.Contain("2025-0142").And.Contain("Musterlabor"));
        Assert.That(page, Does.Contain("K4"));
        Assert.That(pdf[..4], Is.EqualTo("%PDF"u8.ToArray()));
    }

    [Test]
    [Platform("Linux")]
    [CancelAfter(Patience)]
    public void The_example_evaluator_is_certified(CancellationToken cancellation)
    {
        using var scratch = new ScratchFolder();
        var (folder, scriptPath) = (scratch.Root, Path.Combine(AppContext.BaseDirectory, "evaluator.py"));

        var evaluator = new EvaluatorUnderTest("/usr/bin/python3", scriptPath);
        CertificationResult result = new Certifier { Seed = 7 }.Judge(evaluator, cancellation);
        SavedReport saved = result.Save(folder);
        Assert.That(result.Verdict, Is.EqualTo(Verdict.Pass));

        Assert.That(saved.Files, Does.Contain(scratch["verdict.json"]));
    }
}
