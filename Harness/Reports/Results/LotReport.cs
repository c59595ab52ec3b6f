using PlateLoadSim.Engine;
using static PlateLoadSim.Reports.Wording;

namespace PlateLoadSim.Reports;

/// <summary>Several tests on one sheet, with their statistics and what the contract makes of them.</summary>
internal static class LotReport
{
    /// <param name="lot">The tests that gave a result.</param>
    /// <param name="leftOut">A message for each file or test that gave none, so that the summary does not pass for complete.</param>
    public static Document Of(Lot lot, IReadOnlyList<string>? leftOut = null)
    {
        Quantity[] quantities = [.. Quantities(lot).Where(quantity => quantity.Statistics is not null)];
        Block[] blocks =
        [
            new Headlines([.. quantities.Select(Headline)]),
            .. Banners(lot, leftOut?.Count ?? 0),
            .. quantities.Where(quantity => quantity.IsCharted).Take(1).Select(quantity => Chart(lot, quantity)),
            new Heading(new Phrase("Statistics", "Statistik")),
            StatisticsTable(quantities),
            new Heading(new Phrase("Tests", "Versuche")),
            TestTable(lot, quantities),
            .. leftOut is not { Count: > 0 } ? Array.Empty<Block>() :
                [new Heading(new Phrase("Left out", "Nicht enthalten")), .. leftOut.Select(message => new Prose(message))],
            Stationery.TestedAndChecked,
        ];
        return new Document(new Phrase("Summary of plate loading tests", "Übersicht der Plattendruckversuche"), blocks)
        {
            Subtitle = Phrase.Of($"DIN 18134 · Tests in the lot: {lot.Tests.Count}", $"DIN 18134 · Versuche im Prüflos: {lot.Tests.Count}"),
        };
    }

    private static Quantity[] Quantities(Lot lot) =>
    [
        new("Eᵥ₁", StressUnit, 1, lot.Ev1, test => test.Ev1?.Megapascals) { IsCharted = lot.Ev2 is null },
        new("Eᵥ₂", StressUnit, 1, lot.Ev2, test => test.Ev2?.Megapascals) { IsCharted = true, Least = lot.Requirement.MinimumEv2?.Megapascals },
        new("Eᵥ₂/Eᵥ₁", "", 2, lot.Ratio, test => test.Ratio),
        new("kₛ", SubgradeUnit, 1, lot.SubgradeModulus, test => test.Subgrade?.Modulus) { IsCharted = true },
    ];

    private static Headline Headline(Quantity quantity)
    {
        var (count, mean, _, minimum, maximum) = quantity.Statistics!;
        var range = Phrase.Of($"{quantity.Print(minimum).Phrase} – {quantity.Print(maximum).Phrase} (n = {count})");
        return new Headline(Phrase.Of($"Mean {quantity.Name}", $"Mittelwert {quantity.Name}"), quantity.Print(mean), quantity.Unit, range);
    }

    private static bool IsJudged(Lot lot) => lot.Tests.Any(test => test.Checks.Count > 0);

    private static IEnumerable<Block> Banners(Lot lot, int leftOut)
    {
        var count = lot.Tests.Count;
        if (IsJudged(lot))
        {
            var passed = lot.Tests.Count(test => test.Verdict == Verdict.Pass);
            yield return new Banner(
                passed == count ? Tone.Good : lot.Tests.Any(test => test.Verdict == Verdict.Fail) ? Tone.Bad : Tone.Warning,
                Phrase.Of(
                    $"Tests that meet the required values: {passed} of {count}",
                    $"Versuche, die die Anforderungen erfüllen: {passed} von {count}"),
                Join(" ", Required(lot.Requirement)));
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

    private static IEnumerable<Phrase> Required(Requirement requirement)
    {
        if (requirement.MinimumEv2?.Megapascals is { } least)
        {
            yield return Phrase.Of($"Eᵥ₂ of at least {least:0.###} MN/m².", $"Eᵥ₂ mindestens {least:0.###} MN/m².");
        }

        if (requirement.MaximumRatio is { } most)
        {
            var unless = requirement.MinimumEv2?.Megapascals * requirement.Ev1Share is { } enough
                ? Phrase.Of($", unless Eᵥ₁ reaches {enough:0.###} MN/m²", $", sofern Eᵥ₁ nicht {enough:0.###} MN/m² erreicht")
                : new Phrase("", "");
            yield return Phrase.Of($"Eᵥ₂/Eᵥ₁ of at most {most:0.###}{unless}.", $"Eᵥ₂/Eᵥ₁ höchstens {most:0.###}{unless}.");
        }
    }

    private static Chart Chart(Lot lot, Quantity quantity) => new(
        Phrase.Of($"{quantity.Name} of each test.", $"{quantity.Name} der einzelnen Versuche."),
        new Axis(new Phrase("Number in the table", "Nummer in der Tabelle"))
        {
            Categories = [.. lot.Tests.Select((_, i) => Words.Number(i + 1, 0))],
        },
        new Axis($"{quantity.Name} in {quantity.Unit}") { IncludesZero = true },
        [
            new Dots([.. lot.Tests.Select((test, i) => ((double)i, quantity.Of(test.Test) ?? double.NaN))])
            {
                Name = quantity.Name,
                Symbol = lot.Tests.Count > 100 ? Symbol.Speck : Symbol.Circle,
            },
            new Guide(Y: quantity.Statistics!.Mean) { Name = new Phrase("Mean", "Mittelwert"), Ink = Ink.Black },
            .. quantity.Least is null ? Array.Empty<Mark>() :
                [new Guide(Y: quantity.Least) { Name = new Phrase("Required", "Gefordert"), Ink = Ink.Red, Stroke = Stroke.Solid }],
        ])
    { Aspect = 0.3 };

    private static DataTable StatisticsTable(Quantity[] quantities)
    {
        return new DataTable(
            [Column.Text(new Phrase("Statistic", "Kenngröße")), .. quantities.Select(quantity => quantity.Column)],
            [
                new([new Phrase("Number of tests", "Anzahl"), .. quantities.Select(quantity => Words.Number(quantity.Statistics!.Count, 0))]),
                Line(new Phrase("Mean", "Mittelwert"), statistics => statistics.Mean),
                Line(new Phrase("Standard deviation", "Standardabweichung"), statistics => statistics.StandardDeviation),
                Line(new Phrase("Minimum", "Kleinstwert"), statistics => statistics.Minimum),
                Line(new Phrase("Maximum", "Größtwert"), statistics => statistics.Maximum),
            ]);

        Row Line(Phrase name, Func<Statistics, double?> value) =>
            new([name, .. quantities.Select(quantity => quantity.Print(value(quantity.Statistics!)))]);
    }

    private static DataTable TestTable(Lot lot, Quantity[] quantities)
    {
        Column[] verdict = IsJudged(lot) ? [Column.Text(new Phrase("Required values", "Anforderungen"))] : [];
        return new DataTable(
            [
                new(new Phrase("No.", "Nr.")),
                Column.Text(new Phrase("Test", "Versuch")),
                new(new Phrase("Plate", "Platte"), "mm"),
                .. quantities.Select(quantity => quantity.Column),
                new(new Phrase("Violations", "Abweichungen"), "DIN 18134"),
                .. verdict,
            ],
            [
                .. lot.Tests.Select((test, i) => new Row(
                [
                    Words.Number(i + 1, 0),
                    Join(", ", Description(test.Test.Record)),
                    Phrase.Of($"{test.Test.Record.Plate.Diameter.Millimetres:0.#}"),
                    .. quantities.Select(quantity => quantity.Print(quantity.Of(test.Test))),
                    Words.Number(test.Test.Findings.Count(finding => finding.Severity == Severity.Violation), 0),
                    .. verdict.Select(_ => Outcomes.NameOf(test.Verdict).Strong()),
                ])),
            ]);
    }

    private static IEnumerable<Phrase> Description(TestRecord record) => new[]
    {
        Wording.Of(record.Id)?.Phrase,
        Wording.Of(record.Site.Location)?.Phrase,
        record.Simulation is { Seed: var seed } ? Phrase.Of($"simulated (seed {seed})", $"simuliert (Seed {seed})") : null,
        record.Interruption is null ? null : new Phrase("interrupted", "abgebrochen"),
    }.OfType<Phrase>().Distinct();

    private sealed record Quantity(string Name, string Unit, int Decimals, Statistics? Statistics, Func<TestResult, double?> Of)
    {
        public bool IsCharted { get; init; }

        public double? Least { get; init; }

        public Column Column => new(Name, Unit);

        public Words Print(double? value) => Words.Number(value, Decimals);
    }
}
