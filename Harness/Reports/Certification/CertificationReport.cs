using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>The report on a vendor's evaluator, logger or sensor.</summary>
internal static class CertificationReport
{
    private const int ShortLine = 30;

    private static readonly Phrase Scope = new(
        "The verdict covers the checks below, with this seed, and says nothing about anything else. It is no accredited certificate.",
        "Das Ergebnis gilt für die folgenden Prüfungen mit diesem Startwert und für nichts sonst. Es ist kein akkreditiertes Zertifikat.");

    public static Document Of(CertificationSheet sheet)
    {
        Block[] blocks =
        [
            new Banner(Outcomes.ToneOf(sheet.Verdict), Title(sheet), Scope),
            new Headlines([.. Enum.GetValues<Verdict>().Select(verdict => Count(sheet, verdict))]),
            new Heading(new Phrase("What was judged", "Prüfgegenstand")),
            Target(sheet),
            .. sheet.Files.Count == 0
                ? Array.Empty<Block>()
                : [new Listing(string.Join('\n', sheet.Files.Select(file => $"{file.Path}\nSHA-256 {file.Sha256}")))],
            new Heading(new Phrase("Checks", "Prüfungen")),
            Table(sheet.Checks),
            .. NotChecked(sheet),
            .. sheet.Checks.Where(judged => judged.Check.Verdict == Verdict.Fail || judged.Evidence is not null).SelectMany(Details),
        ];
        var kind = sheet.Kind switch
        {
            "evaluator" => new Phrase("Evaluator", "Auswerteprogramm"),
            "logger" => new Phrase("Logger", "Messwerterfassung"),
            _ => new Phrase("Sensor", "Aufnehmer"),
        };
        return new Document(new Phrase("Firmware check", "Firmware-Prüfung"), blocks)
        {
            Subtitle = Phrase.Of($"{kind}{(sheet.Name is null ? "" : $" {sheet.Name}")} · DIN\u00A018134:2001-09"),
        };
    }

    private static Phrase Title(CertificationSheet sheet)
    {
        var verdict = Outcomes.NameOf(sheet.Verdict).Phrase;
        return sheet.IsPartial
            ? Phrase.Of($"Verdict on chosen checks only: {verdict}", $"Ergebnis nur ausgewählter Prüfungen: {verdict}")
            : Phrase.Of($"Verdict: {verdict}", $"Ergebnis: {verdict}");
    }

    private static Headline Count(CertificationSheet sheet, Verdict verdict) =>
        new(Outcomes.NameOf(verdict).Phrase, Words.Number(sheet.Checks.Count(judged => judged.Check.Verdict == verdict), 0));

    private static Facts Target(CertificationSheet sheet) => new(
    [
        new(new Phrase("Name", "Bezeichnung"), Wording.Of(sheet.Name)),
        new(new Phrase("Date", "Datum"), Wording.Of(sheet.Date)),
        new(new Phrase("Judged by", "Geprüft mit"), Stationery.Product),
        new(new Phrase("Seed", "Startwert (Seed)"), Phrase.Of($"{sheet.Seed}")),
        new(new Phrase("Command or port", "Befehl oder Anschluss"), sheet.ReachedBy),
        new(new Phrase("This run", "Dieser Lauf"), sheet.Invocation),
    ]);

    private static DataTable Table(IReadOnlyList<JudgedCheck> checks) => new(
        [
            Column.Text(new Phrase("Verdict", "Ergebnis")),
            Column.Text(new Phrase("Check", "Prüfung")),
            Column.Text(new Phrase("Clause", "Abschnitt")),
            Column.Text(new Phrase("Expected", "Soll")),
            Column.Text(new Phrase("Seen", "Ist")),
        ],
        [
            .. checks.Select(judged => new Row(
                Outcomes.NameOf(judged.Check.Verdict).Strong(),
                $"{judged.Subject} ({judged.Check.Id})",
                judged.Check.Clause,
                Values(judged.Expected) ?? Words.Dash,
                Values(judged.Seen) ?? judged.Check.Message)),
        ]);

    /// <summary>Short lines of figures stay with their units.</summary>
    private static Words? Values(string? text) => text is null
        ? null
        : Wording.Of(string.Join('\n', text.Split('\n').Select(line => line.Length <= ShortLine ? line.Replace(' ', '\u00A0') : line)));

    private static Block[] NotChecked(CertificationSheet sheet) => sheet.NotChecked.Count == 0 ? [] :
    [
        new Heading(new Phrase("Not checked", "Nicht geprüft"), Level: 2),
        .. sheet.NotChecked.GroupBy(omitted => omitted.Reason).Select(
            group => new Prose($"{string.Join("; ", group.Select(omitted => omitted.Subject))}. {group.Key}", IsSmall: true)),
    ];

    private static Block[] Details(JudgedCheck judged) =>
    [
        new Heading($"{judged.Subject} ({judged.Check.Id})"),
        Outcomes.Of([judged.Check]),
        .. Captioned(new Phrase("Around the failure", "Umfeld des Fehlers"), judged.Evidence),
        .. Captioned(
            Phrase.Of($"The smallest failing case, {judged.Check.Id}.csv", $"Der kleinste Fehlerfall, {judged.Check.Id}.csv"),
            judged.FailingCase),
        .. Captioned(new Phrase("To repeat it", "Wiederholung"), judged.Repeat),
    ];

    private static Block[] Captioned(Phrase caption, string? text) =>
        text is null ? [] : [new Heading(caption, Level: 2), new Listing(text.TrimEnd())];
}
