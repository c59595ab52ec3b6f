using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Certification;

/// <summary>What a <see cref="Certifier"/> found. It is not an accredited certificate.</summary>
public sealed class CertificationResult
{
    private readonly RunRecord _run;

    internal CertificationResult(RunRecord run) => _run = run;

    /// <summary>It is a pass only if every check that applies has run and passed.</summary>
    public Verdict Verdict => _run.Assessment.Verdict;

    /// <summary>What the verdict covers.</summary>
    public Phrase Scope => _run.Scope;

    /// <summary>In the order in which they ran.</summary>
    public IReadOnlyList<Check> Checks => [.. _run.Assessment.Results.Select(result => result.Check)];

    /// <summary>The checks that do not apply, or were not chosen.</summary>
    public IReadOnlyList<Rule> NotChecked => [.. _run.Assessment.NotChecked.Select(each => new Rule(each.Id, each.Clause, each.Subject))];

    /// <summary>The report for an assessor.</summary>
    public Report ToReport() => new(CertificationReport.Of(_run));

    /// <summary>Writes the files of <c>plateload certify</c>: the report, verdict.json, junit.xml and failing cases.</summary>
    /// <param name="folder">It is made if need be. Files of these names in it are replaced, and the last run's failing cases go.</param>
    /// <param name="options">The report's language and letterhead.</param>
    /// <exception cref="InputException">A file cannot be written.</exception>
    public SavedReport Save(string folder, ReportOptions? options = null)
    {
        using var files = new FileSet(folder);
        foreach (var (name, write) in _run.DataFiles())
        {
            files.Add(name, write);
        }

        FailingCaseFiles.LeftIn(folder).ForEach(files.Supersede);
        return ToReport().SaveWith(files, options);
    }
}
