using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>The report of one plate loading test on one page, with all that clause 8.1 of DIN 18134 asks for.</summary>
internal static class TestReport
{
    /// <summary>A stage table of no more rows leaves room for the evaluation below it.</summary>
    private const int FewReadings = 11;

    /// <summary>In a smaller part of the width, the evaluation does not fit below the curve.</summary>
    private const float NarrowestEvaluation = 0.42f;

    private const int MostFindingsApart = 2;

    /// <param name="result">The evaluated test.</param>
    /// <param name="requirement">What the contract asks of it, if anything.</param>
    public static Document Of(TestResult result, Requirement? requirement = null)
    {
        var section = new MethodSection(result);
        var report = Titled(result.Record,
        [
            .. TestDetails.Of(result.Record),
            Stationery.Results,
            section.Headlines(),
            .. requirement is null ? [] : Judgement(Acceptance.Of(result, requirement)),
            .. Warnings(result.Record),
            .. Violations(result),
            CurveBesideReadings(section, new StageTable(result.Record, result.Cycles)),
            .. Findings(result),
        ]);
        return report with { Annex = result.NotChecked.Count == 0 ? null : TestAnnex.Of(report, result) };
    }

    /// <summary>For a test that broke off before its readings allowed any result.</summary>
    public static Document WithoutResult(TestRecord record) => Titled(record,
    [
        .. TestDetails.Of(record),
        new Banner(Tone.Bad, new Phrase("No result", "Kein Ergebnis"), new Phrase(
            "The readings do not allow an evaluation.", "Die Messwerte erlauben keine Auswertung.")),
        .. Warnings(record),
        .. record.Readings.Count == 0 ? [] : new StageTable(record, []).Blocks(),
    ]);

    private static Document Titled(TestRecord record, Block[] blocks)
    {
        var designation = record.Method.Designation(record.Plate);
        return new Document(new Phrase("Plate loading test", "Plattendruckversuch"), [.. blocks, Stationery.TestedAndChecked])
        {
            Subtitle = Phrase.Of($"Test {designation} · {record.Id}", $"Versuch {designation} · {record.Id}"),
            Number = ReportNumbers.Of(record),
            IsOnePage = true,
        };
    }

    private static SideBySide CurveBesideReadings(MethodSection section, StageTable stages)
    {
        // The stage table gets the width that its columns need, and the curve the rest.
        var share = Math.Clamp(0.91f - 0.052f * stages.Table.Columns.Count, 0.38f, 0.6f);
        var title = new Subheading(new Phrase("Load-settlement curve", "Drucksetzungslinie"));
        if (stages.Table.Rows.Count <= FewReadings || share < NarrowestEvaluation)
        {
            Block[] tall = [title, section.Chart() with { PlotHeight = 330 }];
            return new SideBySide(tall, [.. stages.Blocks(), .. section.Evaluation()]) { LeftShare = Math.Min(share, 0.54f) };
        }

        return new SideBySide([title, section.Chart() with { PlotHeight = 272 }, .. section.Evaluation()], stages.Blocks())
        {
            LeftShare = share,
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
        var detail = Phrase.Join(" ", acceptance.Checks.Select(check => check.Message).Distinct());
        return acceptance.Checks.Count == 0 ? [] : [new Banner(Outcomes.ToneOf(acceptance.Verdict), title, detail)];
    }

    private static IEnumerable<Block> Warnings(TestRecord record)
    {
        if (record.WordedInterruption is { } reason)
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

    private static Block[] Violations(TestResult result)
    {
        var violations = result.Findings.Where(finding => finding.Severity == Severity.Violation).ToList();
        var clauses = string.Join(", ", violations.Select(finding => Outcomes.Cited(finding.Clause)).OfType<string>().Distinct());
        var method = result.Method.ShortTitle;
        var where = clauses.Length == 0 ? "" : $" ({clauses})";
        var title = Phrase.Of(
            $"The test departs from {method}{where}: see the findings", $"Der Versuch weicht von {method} ab{where}: siehe Feststellungen");
        return violations.Count == 0 ? [] : [new Banner(Tone.Warning, title)];
    }

    /// <summary>Many findings of one weight under one clause share a paragraph.</summary>
    private static IEnumerable<Finding> Gathered(IEnumerable<Finding> findings) => findings
        .GroupBy(finding => (finding.Clause, finding.Severity))
        .SelectMany(same => same.Count() <= MostFindingsApart
            ? same.ToList()
            : [same.First() with { Message = Phrase.Join(" ", same.Select(finding => finding.Message)) }]);

    private static Block[] Findings(TestResult result)
    {
        var (method, open) = (result.Method, result.NotChecked.Count);
        var coverage = open == 0
            ? new Phrase("This report has no annex.", "Dieser Bericht hat keine Anlage.")
            : Phrase.Of(
                $"Rules that could not be checked for want of data: {open}. They are listed in the annex to this report.",
                $"Mangels Angaben nicht prüfbare Regeln: {open}. Sie stehen in der Anlage zu diesem Bericht.");
        var none = new Phrase(
            "The record shows no departure from the rules that were checked.",
            "Die Aufzeichnung zeigt keine Abweichung von den geprüften Regeln.");
        var findings = result.Findings.Where(finding => finding.Message != method.Basis).ToList();
        return
        [
            new Subheading(Phrase.Of($"Findings under {method.Title}", $"Feststellungen nach {method.Title}")),
            findings.Count > 0 ? Outcomes.Of(Gathered(findings)) : new Prose(none),
            new Prose(Phrase.Join(" ", [method.Basis, coverage]), IsSmall: true),
        ];
    }
}
