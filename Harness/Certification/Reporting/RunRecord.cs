using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;

namespace PlateLoadSim.Certification;

/// <summary>All that the reports say of one run.</summary>
/// <param name="Assessment">What the checks found.</param>
/// <param name="Target">What was judged.</param>
/// <param name="Started">When the first check began.</param>
/// <param name="Duration">Until the last one ended.</param>
internal sealed record RunRecord(Assessment Assessment, Identity Target, DateTimeOffset Started, TimeSpan Duration)
{
    public const string VerdictFile = "verdict.json";

    /// <summary>The command line of this run, if it had one.</summary>
    public string? Invocation { get; init; }

    /// <summary>Gives the command line that repeats a check.</summary>
    public Func<string, string?> Repeat { get; init; } = _ => null;

    public Suite Suite => Assessment.Suite;

    /// <summary>What the verdict covers.</summary>
    public Phrase Scope => Assessment.IsPartial
        ? Phrase.Of($"chosen checks only of {Suite.Conditions.Scope}", $"{Suite.Conditions.Scope} (nur ausgewählte Prüfungen)")
        : Suite.Conditions.Scope;

    /// <summary>Runs a suite by the wall's clock.</summary>
    public static RunRecord Of(Suite suite, Identity target, IReadOnlyCollection<string> only, Action<CheckResult>? judged)
    {
        var started = DateTimeOffset.UtcNow;
        var assessment = suite.Run(only, judged);
        return new RunRecord(assessment, target, started, DateTimeOffset.UtcNow - started);
    }

    /// <summary>verdict.json, junit.xml, and CHECK.csv for each check that an evaluator failed.</summary>
    public IEnumerable<(string Name, Action<Stream> Write)> DataFiles()
    {
        static Action<Stream> Text(string text) => stream => stream.Write(Encoding.UTF8.GetBytes(text));

        var json = AssessmentJson.Of(this);
        yield return (VerdictFile, stream => JsonOutput.WriteIndented(stream, json, AssessmentJsonContext.Default.AssessmentJson));
        yield return ("junit.xml", Text(JUnitXml.Of(this)));
        foreach (var result in Assessment.Results.Where(result => result.Outcome.FailingCase is not null))
        {
            yield return (FailingCaseFiles.NameFor(result.Criterion.Id), Text(result.Outcome.FailingCase!));
        }
    }
}
