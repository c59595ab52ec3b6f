using PlateLoadSim.Certification;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Specs.Unit.Certification;

internal sealed class FailingCaseFilesTests
{
    private const string Case = "stress_MPa,settlement_mm\n0.08,1.15\n";

    private static readonly Phrase Words = new("words", "Worte");

    [Test]
    public void A_run_that_passes_removes_the_last_runs_failing_cases_and_no_file_of_the_user()
    {
        using var folder = new ScratchFolder();
        var failure = Outcome.Fail(Words) with { FailingCase = Case };
        foreach (var (name, write) in RunGiving(failure, "mended", "edited").DataFiles())
        {
            using var file = File.Create(folder[name]);
            write(file);
        }

        folder.Write("edited.csv", $"{Case}0.16,2.09\n");
        folder.Write("own.csv", Case);

        new CertificationResult(RunGiving(new Outcome(Verdict.Pass, Words), "mended", "edited", "own")).Save(folder.Root);

        Assert.That(Directory.GetFiles(folder.Root, "*.csv").Select(Path.GetFileName), Is.EquivalentTo(new[] { "edited.csv", "own.csv" }));
    }

    [TestCase("""{"checks":[{"id":"a","failingCase":"x"},{"id":"gone","failingCase":"x"},{"id":"b","failingCase":null}]}""", "a.csv")]
    [TestCase("""{"checks":[{"id":"./a","failingCase":"x"}]}""")]
    [TestCase("""{"checks":[{"id":"a"}]}""")]
    [TestCase("""{"checks":7}""")]
    [TestCase("no JSON")]
    [TestCase("")]
    public void Only_a_verdict_of_ours_names_files_and_only_those_beside_it(string verdict, params string[] expected)
    {
        using var folder = new ScratchFolder();
        folder.Write("verdict.json", verdict);
        folder.Write("a.csv", "x");

        Assert.That(FailingCaseFiles.LeftIn(folder.Root), Is.EqualTo(expected));
    }

    private static RunRecord RunGiving(Outcome outcome, params string[] checks)
    {
        var suite = new Suite("evaluator", 1, [.. checks.Select(id => new Criterion(id, "8.2", Words, () => outcome))]);
        return RunRecord.Of(suite, new Identity(null, "./evaluator", []), [], judged: null);
    }
}
