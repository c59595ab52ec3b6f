using PlateLoadSim.Engine;
using static PlateLoadSim.Reports.Wording;

namespace PlateLoadSim.Reports;

/// <summary>The report of one plate loading test, with all that clause 8.1 asks for.</summary>
internal static class TestReport
{
    /// <param name="result">The evaluated test.</param>
    /// <param name="requirement">What the contract asks of it, if anything.</param>
    public static Document Of(TestResult result, Requirement? requirement = null)
    {
        IResultSection section = result.Subgrade is { } subgrade ? new SubgradeSection(result, subgrade) : new StrainModulusSection(result);
        return Titled(result.Record,
        [
            section.Headlines(),
            .. requirement is null ? [] : Judgement(Acceptance.Of(result, requirement)),
            .. Warnings(result.Record),
            .. Violations(result.Findings),
            new Heading(new Phrase("Load-settlement curve", "Drucksetzungslinie")),
            section.Chart(),
            .. TestDetails.Of(result.Record),
            new Heading(new Phrase("Evaluation", "Auswertung")),
            .. section.Evaluation(),
            .. StageTable.Of(result.Record, result.Cycles),
            new Heading(new Phrase("Findings under DIN 18134:2001-09", "Feststellungen nach DIN 18134:2001-09")),
            result.Findings.Count > 0 ? Outcomes.Of(result.Findings) : new Prose(new Phrase(
                "The record shows no departure from the standard.", "Die Aufzeichnung zeigt keine Abweichung von der Norm.")),
            .. Outcomes.NotChecked(result.NotChecked),
        ]);
    }

    /// <summary>For a test that broke off before its readings allowed any result.</summary>
    public static Document WithoutResult(TestRecord record) => Titled(record,
    [
        new Banner(Tone.Bad, new Phrase("No result", "Kein Ergebnis"), new Phrase(
            "The readings do not allow an evaluation.", "Die Messwerte erlauben keine Auswertung.")),
        .. Warnings(record),
        .. TestDetails.Of(record),
        .. StageTable.Of(record, []),
    ]);

    private static Document Titled(TestRecord record, Block[] blocks)
    {
        var designation = new TestResult(record, [], []).Designation;
        return new Document(new Phrase("Plate loading test", "Plattendruckversuch"), [.. blocks, Stationery.TestedAndChecked])
        {
            Subtitle = Phrase.Of($"Test {designation} · {record.Id}", $"Versuch {designation} · {record.Id}"),
        };
    }

    private static Block[] Judgement(Acceptance acceptance)
    {
        var title = acceptance.Verdict switch
        {
            Verdict.Pass => new Phrase("The required values are met", "Die Anforderungen sind erfüllt"),
            Verdict.Fail => new Phrase("The required values are not met", "Die Anforderungen sind nicht erfüllt"),
            _ => new Phrase("The required values cannot be judged", "Die Anforderungen sind nicht beurteilbar"),
        };
        var detail = Join("\n", acceptance.Checks.Select(check => check.Message).Distinct());
        return acceptance.Checks.Count == 0 ? [] : [new Banner(Outcomes.ToneOf(acceptance.Verdict), title, detail)];
    }

    private static IEnumerable<Block> Warnings(TestRecord record)
    {
        if (record.Interruption is { } reason)
        {
            yield return new Banner(Tone.Bad, new Phrase("The test was interrupted", "Der Versuch wurde abgebrochen"), reason);
        }

        if (record.Simulation is var (seed, ground))
        {
            yield return new Banner(Tone.Warning, new Phrase("Simulated test", "Simulierter Versuch"), Phrase.Of(
                $"No real ground was tested. The readings were simulated on the ground “{ground}” with seed {seed}.",
                $"Es wurde kein echter Boden geprüft. Die Messwerte sind simuliert: Boden „{ground}“, Startwert (Seed) {seed}."));
        }
    }

    private static Block[] Violations(IReadOnlyList<Finding> findings)
    {
        string[] clauses = [.. findings.Where(finding => finding.Severity == Severity.Violation).Select(finding => finding.Clause).Distinct()];
        var list = string.Join(", ", clauses);
        return clauses.Length == 0 ? [] :
        [
            new Banner(Tone.Warning, Phrase.Of(
                $"The test departs from DIN 18134 ({list}): see the findings",
                $"Der Versuch weicht von DIN 18134 ab ({list}): siehe Feststellungen")),
        ];
    }
}
