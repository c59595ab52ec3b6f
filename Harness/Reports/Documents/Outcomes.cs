using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>How every document words the engine's verdicts, checks and findings.</summary>
internal static class Outcomes
{
    public static Phrase NeitherMetNorBroken { get; } = new(
        "The record does not show the following, so these rules count as neither met nor broken.",
        "Zu folgenden Punkten enthält die Aufzeichnung keine Angaben; sie gelten weder als erfüllt noch als verletzt.");

    /// <summary>A clause, unless the method's text is not at hand, so that there is none to cite.</summary>
    public static string? Cited(string clause) => clause == MethodRules.Clause ? null : clause;

    public static Tone ToneOf(Verdict verdict) => verdict switch
    {
        Verdict.Pass => Tone.Good,
        Verdict.Fail => Tone.Bad,
        _ => Tone.Warning,
    };

    public static Words NameOf(Verdict verdict) => new Words(verdict switch
    {
        Verdict.Pass => new Phrase("Pass", "Erfüllt"),
        Verdict.Fail => new Phrase("Fail", "Nicht erfüllt"),
        Verdict.Inconclusive => new Phrase("Inconclusive", "Nicht beurteilbar"),
        _ => new Phrase("Error", "Fehler"),
    }).Toned(ToneOf(verdict));

    public static Remarks Of(IEnumerable<Check> checks) =>
        new([.. checks.Select(check => new Remark(ToneOf(check.Verdict), NameOf(check.Verdict), check.Clause, check.Message))]);

    /// <summary>Violations come first.</summary>
    public static Remarks Of(IEnumerable<Finding> findings) => new(
    [
        .. findings.OrderByDescending(finding => finding.Severity).Select(finding => finding.Severity == Severity.Violation
            ? new Remark(Tone.Bad, new Phrase("Violation", "Abweichung"), Cited(finding.Clause) ?? "", finding.Message)
            : new Remark(Tone.Plain, new Phrase("Note", "Hinweis"), Cited(finding.Clause) ?? "", finding.Message)),
    ]);

    public static IEnumerable<(string Clause, Phrase Subjects)> ByClause(IEnumerable<Rule> rules) => rules
        .GroupBy(rule => rule.Clause, rule => rule.Subject)
        .OrderBy(clause => clause.Key, StringComparer.Ordinal)
        .Select(clause => (clause.Key, Phrase.Join("; ", clause)));

    public static Block[] NotChecked(IReadOnlyList<Rule> rules)
    {
        var clauses = Phrase.Join(" ", ByClause(rules).Select(group => Phrase.Of($"({group.Clause})\u00A0{group.Subjects}.")));
        var text = Phrase.Of($"{NeitherMetNorBroken}\n{clauses}");
        var title = new Subheading(new Phrase("Not checked", "Nicht geprüft"), Level: 2);
        return rules.Count == 0 ? [] : [title, new Prose(text, IsSmall: true)];
    }
}
