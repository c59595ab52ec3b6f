using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>Several tests on one sheet, with their statistics and what the contract makes of them.</summary>
internal static class LotReport
{
    private const int MostHeadlines = 6;

    /// <param name="lot">The tests that gave a result.</param>
    /// <param name="leftOut">A message for each file or test that gave none, so that the summary does not pass for complete.</param>
    public static Document Of(Lot lot, IReadOnlyList<string>? leftOut = null)
    {
        var quantities = LotQuantity.AllOf(lot);
        TestRecord[] records = [.. lot.Tests.Select(test => test.Test.Record)];
        TestMethod[] methods = [.. records.Select(record => record.Method).DistinctBy(method => method.Name)];
        Block[] blocks =
        [
            Commission(records),
            Stationery.Results,
            new Headlines([.. quantities.Take(MostHeadlines).Select(Headline)]),
            .. Banners(lot, leftOut?.Count ?? 0),
            .. quantities.OrderByDescending(quantity => quantity.Id == ResultFigure.Ev2Id).Take(1).Select(quantity => Chart(lot, quantity)),
            new Subheading(new Phrase("Statistics", "Statistik")),
            StatisticsTable(quantities),
            new Subheading(new Phrase("Tests", "Versuche")),
            TestTable(lot, quantities, namesMethods: methods.Length > 1),
            .. Prose.IfAny(Phrase.Join("\n", methods.Select(method => Phrase.Of($"{method.Title}: {method.Basis}"))), isSmall: true),
            .. leftOut is not { Count: > 0 } ? Array.Empty<Block>() :
                [new Subheading(new Phrase("Left out", "Nicht enthalten")), .. leftOut.Select(message => new Prose(message))],
            Stationery.TestedAndChecked,
        ];
        var titles = string.Concat(methods.Select(method => $"{method.ShortTitle} · "));
        return new Document(new Phrase("Summary of plate loading tests", "Übersicht der Plattendruckversuche"), blocks)
        {
            Subtitle = Phrase.Of($"{titles}Tests in the lot: {records.Length}", $"{titles}Versuche im Prüflos: {records.Length}"),
            Number = ReportNumbers.OfLot(records),
        };
    }

    /// <summary>For whom and when the tests were made.</summary>
    private static Facts Commission(TestRecord[] records)
    {
        Words? Each(Func<Site, string?> detail) =>
            Wording.Of(string.Join("; ", records.Select(record => detail(record.Site)?.Trim()).Where(text => text?.Length > 0).Distinct()));

        var (first, last) = (records.Min(record => record.Site.Date), records.Max(record => record.Site.Date));
        var dates = first == last ? Wording.Of(first) : Phrase.Of($"{Wording.Of(first)?.Phrase} – {Wording.Of(last)?.Phrase}");
        return new Facts(
        [
            new(TestDetails.Project, Each(site => site.Project)),
            new(TestDetails.Date, dates),
            .. Fact.IfKnown(TestDetails.Client, Each(site => site.Client)),
        ]);
    }

    private static Headline Headline(LotQuantity quantity)
    {
        var (count, mean, _, minimum, maximum) = quantity.Statistics;
        var range = Phrase.Of($"{quantity.Print(minimum).Phrase} – {quantity.Print(maximum).Phrase} (n = {count})");
        return new Headline(Phrase.Of($"Mean {quantity.Name}", $"Mittelwert {quantity.Name}"), quantity.Print(mean), quantity.Unit, range);
    }

    private static bool IsJudged(Lot lot) => lot.Tests.Any(test => test.Checks.Count > 0);

    private static IEnumerable<Block> Banners(Lot lot, int leftOut)
    {
        var count = lot.Tests.Count;
        if (lot.Verdict is { } whole)
        {
            var passed = lot.Tests.Count(test => test.Verdict == Verdict.Pass);
            var tally = Phrase.Of(
                $"Tests that meet the required values: {passed} of {count}.",
                $"Versuche, die die Anforderungen erfüllen: {passed} von {count}.");
            yield return new Banner(Outcomes.ToneOf(whole), InWords(whole), Phrase.Join(" ", Required(lot.Requirement).Append(tally)));
        }

        if (lot.Check is { } check)
        {
            var verdict = Outcomes.NameOf(check.Verdict).Phrase;
            yield return new Banner(
                Outcomes.ToneOf(check.Verdict), Phrase.Of($"Statistics of Eᵥ₂: {verdict}", $"Statistik von Eᵥ₂: {verdict}"), check.Message);
        }

        if (lot.Tests.Count(test => test.Test.Record.Simulation is not null) is > 0 and var simulated)
        {
            yield return new Banner(Tone.Warning,
                Phrase.Of($"Simulated tests: {simulated} of {count}", $"Simulierte Versuche: {simulated} von {count}"));
        }

        if (leftOut > 0)
        {
            yield return new Banner(Tone.Warning, Phrase.Of(
                $"Left out for lack of a result: {leftOut} (listed at the end)",
                $"Mangels Ergebnis nicht enthalten: {leftOut} (am Ende aufgeführt)"));
        }
    }

    private static Phrase InWords(Verdict verdict) => verdict switch
    {
        Verdict.Pass => new Phrase("The lot meets the required values", "Das Prüflos erfüllt die Anforderungen"),
        Verdict.Fail => new Phrase("The lot does not meet the required values", "Das Prüflos erfüllt die Anforderungen nicht"),
        _ => new Phrase("The lot cannot be judged", "Das Prüflos ist nicht beurteilbar"),
    };

    private static IEnumerable<Phrase> Required(Requirement requirement)
    {
        if (requirement.MinimumEv2?.Megapascals is { } least)
        {
            var how = requirement.ByLot ? new Phrase("by the lot's statistics", "nach der Statistik des Prüfloses")
                : new Phrase("in each test", "in jedem Versuch");
            yield return Phrase.Of($"Eᵥ₂ of at least {least:0.###} MN/m², {how}.", $"Eᵥ₂ mindestens {least:0.###} MN/m², {how}.");
        }

        if (requirement.MaximumRatio is { } most)
        {
            var unless = requirement.MinimumEv2?.Megapascals * requirement.Ev1Share is { } enough
                ? Phrase.Of($", unless Eᵥ₁ reaches {enough:0.###} MN/m²", $", sofern Eᵥ₁ nicht {enough:0.###} MN/m² erreicht")
                : new Phrase("", "");
            yield return Phrase.Of($"Eᵥ₂/Eᵥ₁ of at most {most:0.###}{unless}.", $"Eᵥ₂/Eᵥ₁ höchstens {most:0.###}{unless}.");
        }
    }

    private static Chart Chart(Lot lot, LotQuantity quantity) => new(
        Phrase.Of($"{quantity.Name} of each test.", $"{quantity.Name} der einzelnen Versuche."),
        new Axis(new Phrase("Number in the table", "Nummer in der Tabelle"))
        {
            Categories = [.. lot.Tests.Select((_, i) => Words.Number(i + 1, 0))],
        },
        new Axis(quantity.Unit.Length == 0 ? quantity.Name : $"{quantity.Name} in {quantity.Unit}") { IncludesZero = true },
        [
            new Dots([.. lot.Tests.Select((test, i) => ((double)i, quantity.Of(test.Test) ?? double.NaN))])
            {
                Name = quantity.Name,
                Symbol = lot.Tests.Count > 100 ? Symbol.Speck : Symbol.Circle,
            },
            new Guide(Y: quantity.Statistics.Mean) { Name = new Phrase("Mean", "Mittelwert"), Ink = Ink.Black },
            .. quantity.Least is null ? Array.Empty<Mark>() :
                [new Guide(Y: quantity.Least) { Name = new Phrase("Required", "Gefordert"), Ink = Ink.Red, Stroke = Stroke.Solid }],
        ])
    { Aspect = 0.3 };

    private static DataTable StatisticsTable(LotQuantity[] quantities)
    {
        var counts = quantities.Select(quantity => Words.Number(quantity.Statistics.Count, 0));
        return new DataTable(
            [DataColumn.Text(new Phrase("Statistic", "Kenngröße")), .. quantities.Select(quantity => quantity.Column)],
            [
                new([new Phrase("Number of tests", "Anzahl"), .. counts]),
                Line(new Phrase("Mean", "Mittelwert"), statistics => statistics.Mean),
                Line(new Phrase("Standard deviation", "Standardabweichung"), statistics => statistics.StandardDeviation),
                Line(new Phrase("Minimum", "Kleinstwert"), statistics => statistics.Minimum),
                Line(new Phrase("Maximum", "Größtwert"), statistics => statistics.Maximum),
            ]);

        DataRow Line(Phrase name, Func<Statistics, double?> value) =>
            new([name, .. quantities.Select(quantity => quantity.Print(value(quantity.Statistics)))]);
    }

    private static DataTable TestTable(Lot lot, LotQuantity[] quantities, bool namesMethods)
    {
        DataColumn[] verdict = IsJudged(lot) ? [DataColumn.Text(new Phrase("Required values", "Anforderungen"))] : [];
        return new DataTable(
            [
                new(new Phrase("No.", "Nr.")),
                DataColumn.Text(new Phrase("Test", "Versuch")),
                new(new Phrase("Plate", "Platte"), "mm"),
                .. quantities.Select(quantity => quantity.Column),
                new(new Phrase("Violations", "Abweichungen")),
                .. verdict,
            ],
            [
                .. lot.Tests.Select((test, i) => new DataRow(
                [
                    Words.Number(i + 1, 0),
                    Phrase.Join(", ", Description(test.Test.Record, namesMethods)),
                    Phrase.Of($"{test.Test.Record.Plate.Diameter.Millimetres:0.#}"),
                    .. quantities.Select(quantity => quantity.Print(quantity.Of(test.Test))),
                    Words.Number(test.Test.Findings.Count(finding => finding.Severity == Severity.Violation), 0),
                    .. verdict.Select(_ => Outcomes.NameOf(test.Verdict).Strong()),
                ])),
            ]);
    }

    private static IEnumerable<Phrase> Description(TestRecord record, bool namesMethod) => new[]
    {
        Wording.Of(record.Id)?.Phrase,
        Wording.Of(record.Site.Location)?.Phrase,
        namesMethod ? Phrase.Of($"{record.Method.ShortTitle}") : null,
        record.Account is { PlateSource: FigureSource.Assumed } ? new Phrase("plate assumed", "Platte angenommen") : null,
        record.Simulation is { Seed: var seed } ? Phrase.Of($"simulated (seed {seed})", $"simuliert (Seed {seed})") : null,
        record.Interruption is null ? null : new Phrase("interrupted", "abgebrochen"),
    }.OfType<Phrase>().Distinct();
}
