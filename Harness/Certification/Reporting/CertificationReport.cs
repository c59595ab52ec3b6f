using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Certification;

/// <summary>The report on a vendor's evaluator, logger or sensor, for someone who has to assess it.</summary>
internal static class CertificationReport
{
    private static readonly Phrase Caveat = new(
        "The verdict covers the checks below, with this seed, and says nothing about anything else. It is no accredited certificate.",
        "Das Ergebnis gilt für die folgenden Prüfungen mit diesem Startwert und für nichts sonst. Es ist kein akkreditiertes Zertifikat.");

    private static readonly Phrase Sources = new(
        "Limits are set by DIN 18134, by the maker's description of a protocol, or by PlateLoadSim where neither gives a figure. "
        + "Of a check with several cases, the table shows the one that failed, or else the worst.",
        "Die Grenzen stammen aus DIN 18134, aus der Protokollbeschreibung des Herstellers oder, wo beide keine Zahl nennen, von "
        + "PlateLoadSim. Bei mehreren Fällen zeigt die Tabelle den fehlgeschlagenen, sonst den ungünstigsten.");

    private static readonly Phrase SetBy = new("Set by", "Festgelegt von");

    public static Document Of(RunRecord run)
    {
        var (assessment, verdict) = (run.Assessment, Outcomes.NameOf(run.Assessment.Verdict).Phrase);
        var title = Phrase.Of($"Verdict: {verdict}, for {run.Scope}", $"Ergebnis: {verdict}, für {run.Scope}");
        Block[] blocks =
        [
            new Banner(Outcomes.ToneOf(assessment.Verdict), title, Caveat),
            new Headlines([.. Enum.GetValues<Verdict>().Select(each => Count(assessment, each))]),
            new Subheading(new Phrase("What was judged, and how", "Prüfgegenstand und Verfahren")),
            Circumstances(run),
            Hashes(run),
            new Subheading(new Phrase("Checks", "Prüfungen")),
            Checks(assessment.Results),
            new Prose(Sources, IsSmall: true),
            .. NotChecked(assessment.NotChecked),
            .. Tolerances(run.Suite.Conditions.Tolerances),
            .. assessment.Results.Where(IsWorthDetails).SelectMany(result => Details(result, run.Repeat(result.Criterion.Id))),
            Stationery.TestedAndChecked,
            .. ReadingTables.Of(assessment.Results),
        ];
        var name = run.Target.Name is null ? "" : $" {run.Target.Name}";
        return new Document(new Phrase("Firmware check", "Firmware-Prüfung"), blocks)
        {
            Subtitle = Phrase.Of($"{KindOf(run.Suite)}{name} · DIN\u00A018134:2001-09"),
        };
    }

    private static Phrase KindOf(Suite suite) => suite.Kind switch
    {
        "evaluator" => new Phrase("Evaluator", "Auswerteprogramm"),
        "logger" => new Phrase("Logger", "Messwerterfassung"),
        _ => new Phrase("Sensor", "Aufnehmer"),
    };

    private static Words NameOf(LimitSource source) => source switch
    {
        LimitSource.Standard => "DIN\u00A018134",
        LimitSource.Maker => new Phrase("Maker", "Hersteller"),
        _ => "PlateLoadSim",
    };

    private static Headline Count(Assessment assessment, Verdict verdict) =>
        new(Outcomes.NameOf(verdict).Phrase, Words.Number(assessment.Results.Count(result => result.Outcome.Verdict == verdict), 0));

    private static Facts Circumstances(RunRecord run)
    {
        var (conditions, started) = (run.Suite.Conditions, run.Started.UtcDateTime);
        var protocols = string.Join(", ", conditions.Protocols.Select(protocol => $"{protocol.Name} ({protocol.Line})"));
        return new Facts(
        [
            new(new Phrase("Name", "Bezeichnung"), Wording.Of(run.Target.Name)),
            new(new Phrase("Judged by", "Geprüft mit"), Stationery.Product),
            new(new Phrase("Started", "Beginn"), Phrase.Of($"{started:yyyy-MM-dd HH:mm:ss} UTC", $"{started:dd.MM.yyyy HH:mm:ss} UTC")),
            new(new Phrase("Duration", "Dauer"), Phrase.Of($"{run.Duration.TotalSeconds:0.0} s")),
            new(new Phrase("Seed", "Startwert (Seed)"), Phrase.Of($"{run.Suite.Seed}")),
            .. Fact.IfKnown(new Phrase("Clock", "Uhr"), conditions.Clock is { } clock ? new Words(clock) : null),
            .. Fact.IfKnown(new Phrase("Protocols", "Protokolle"), Wording.Of(protocols)),
            new(new Phrase("Command or port", "Befehl oder Anschluss"), run.Target.ReachedBy),
            .. Fact.IfKnown(new Phrase("This run", "Dieser Lauf"), Wording.Of(run.Invocation)),
        ]);
    }

    private static Listing Hashes(RunRecord run) => new(string.Join(
        '\n',
        run.Target.Files.Append(new HashedFile(Stationery.Product, OwnBuild.Sha256))
            .Select(file => $"{file.Path}\nSHA-256 {file.Sha256}")));

    private static DataTable Checks(IReadOnlyList<CheckResult> results) => new(
        [
            DataColumn.Text(new Phrase("Verdict", "Ergebnis")),
            DataColumn.Text(new Phrase("Check", "Prüfung")),
            DataColumn.Text(new Phrase("Clause", "Abschnitt")),
            DataColumn.Text(new Phrase("Limit", "Grenze")),
            DataColumn.Text(SetBy),
            DataColumn.Text(new Phrase("Measured", "Gemessen")),
        ],
        [.. results.Select(RowOf)]);

    private static DataRow RowOf(CheckResult result)
    {
        var (criterion, outcome) = result;
        var measured = outcome.Measured is { } value ? ModulusToALine(value) : outcome.Message;
        return new DataRow(
            Outcomes.NameOf(outcome.Verdict).Strong(),
            Phrase.Of($"{criterion.Subject} ({criterion.Id})"),
            criterion.Clause is Criterion.Interface or Criterion.Protocol ? Words.Dash : criterion.Clause,
            outcome.Limit is { } limit ? ModulusToALine(limit) : Words.Dash,
            NameOf(result.LimitSetBy),
            outcome.Note is null ? measured : Phrase.Of($"{measured}\n({outcome.Note})"));
    }

    private static Phrase ModulusToALine(Phrase figures) => new(
        figures.English.Replace(", Ev", "\nEv", StringComparison.Ordinal),
        figures.German.Replace(", Ev", "\nEv", StringComparison.Ordinal));

    private static Block[] NotChecked(IReadOnlyList<Criterion> omitted) => omitted.Count == 0 ? [] :
    [
        new Subheading(new Phrase("Not checked", "Nicht geprüft"), Level: 2),
        .. omitted.GroupBy(each => each.WhyOmitted, each => each.Subject)
            .Select(subjects => new Prose(Phrase.Of($"{Phrase.Join("; ", subjects)}. {subjects.Key}"), IsSmall: true)),
    ];

    private static Block[] Tolerances(IReadOnlyList<StatedTolerance> tolerances) => tolerances.Count == 0 ? [] :
    [
        new Subheading(new Phrase("Tolerances", "Toleranzen")),
        new DataTable(
            [DataColumn.Text(new Phrase("For", "Für")), DataColumn.Text(new Phrase("Tolerance", "Toleranz")), DataColumn.Text(SetBy)],
            [.. tolerances.Select(tolerance => new DataRow(tolerance.Subject, tolerance.Value, NameOf(tolerance.SetBy)))]),
    ];

    /// <summary>A check that was not run has nothing to add to its row.</summary>
    private static bool IsWorthDetails(CheckResult result) => result.Outcome is { Verdict: Verdict.Fail } or { Evidence: not null }
        or { Verdict: not Verdict.Pass, Measured: not null };

    private static Block[] Details(CheckResult result, string? repeat)
    {
        var (criterion, outcome) = result;
        var file = FailingCaseFiles.NameFor(criterion.Id);
        var failingCase = Phrase.Of($"The simplest failing case, {file}", $"Der einfachste Fehlerfall, {file}");
        return
        [
            new Subheading(Phrase.Of($"{criterion.Subject} ({criterion.Id})")),
            Outcomes.Of([result.Check]),
            .. Captioned(new Phrase("Around the failure", "Umfeld des Fehlers"), outcome.Evidence),
            .. Captioned(failingCase, outcome.FailingCase),
            .. Captioned(new Phrase("To repeat it", "Wiederholung"), repeat),
        ];
    }

    private static Block[] Captioned(Phrase caption, string? text) =>
        text is null ? [] : [new Subheading(caption, Level: 2), new Listing(text.TrimEnd())];
}
