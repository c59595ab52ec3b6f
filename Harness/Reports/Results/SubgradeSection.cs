using PlateLoadSim.Engine;
using static PlateLoadSim.Reports.Wording;

namespace PlateLoadSim.Reports;

/// <summary>Clause 8.3, with the construction of the corrected origin.</summary>
internal sealed class SubgradeSection(TestResult result, SubgradeResult subgrade) : IResultSection
{
    private static readonly double Reference = SubgradeResult.ReferenceSettlement.Millimetres;

    private double Origin => subgrade.Origin.Millimetres;

    private bool IsCorrected => subgrade.Origin != Length.Zero;

    private Phrase OriginSource =>
        subgrade.OriginByHand ? new Phrase("Set by hand", "Von Hand gesetzt")
        : IsCorrected ? new Phrase("From the inflexion tangent", "Aus der Wendetangente")
        : new Phrase("No correction needed", "Keine Korrektur nötig");

    public Headlines Headlines() => new(
    [
        new("kₛ", Words.Number(subgrade.Modulus, 1), SubgradeUnit, subgrade.Modulus is null
            ? Phrase.Of($"{Reference} mm was not reached", $"{Reference} mm wurden nicht erreicht")
            : new Phrase("Modulus of subgrade reaction", "Bettungsmodul")),
        new(new Phrase("kₛ, uncorrected", "kₛ, unkorrigiert"), Words.Number(subgrade.UncorrectedModulus, 1), SubgradeUnit,
            new Phrase("From the zero reading", "Ab der Nullablesung")),
        new(new Phrase("Origin 0*", "Nullpunkt 0*"), Words.Number(Origin, 2), "mm", OriginSource),
    ]);

    public Chart Chart()
    {
        var loading = result.Cycles[0];
        var (first, peak) = (result.Record.Readings[loading.First].Stress.Megapascals, result.Record.Readings[loading.Peak].Stress.Megapascals);
        return LoadSettlementChart.Of(
            result,
            Phrase.Of(
                $"Symbols are readings. The stress for kₛ is read where the curve has settled {Reference} mm from the origin.",
                $"Symbole sind Messwerte. Die Spannung für kₛ wird bei {Reference} mm Setzung ab dem Nullpunkt abgelesen."),
            subgrade is { Curve: { } cubic, Tangent: not null }
                ? [Curve.Of(stress => cubic.SettlementAt(Stress.FromMegapascals(stress)).Millimetres, first, peak)]
                : [],
            Construction(peak));
    }

    public IEnumerable<Block> Evaluation() =>
    [
        new DataTable(
            [
                Column.Text(new Phrase("Parameter", "Kenngröße")),
                Column.Text(new Phrase("Unit", "Einheit")),
                new(new Phrase("Uncorrected", "Unkorrigiert")),
                new(new Phrase("Result", "Ergebnis")),
            ],
            [
                new(new Phrase("Origin", "Nullpunkt"), "mm", Words.Number(0, 3), Words.Number(Origin, 3)),
                new(new Phrase("Settlement at which σ₀ is read", "Setzung, bei der σ₀ abgelesen wird"), "mm",
                    Words.Number(Reference, 3), Words.Number(Origin + Reference, 3)),
                new("σ₀", StressUnit, Words.Number(subgrade.UncorrectedStress?.Megapascals, 4), Words.Number(subgrade.Stress?.Megapascals, 4)),
                new(Phrase.Of($"kₛ = σ₀ / {SubgradeResult.ReferenceSettlement.Metres} m"), SubgradeUnit,
                    Words.Number(subgrade.UncorrectedModulus, 1), Words.Number(subgrade.Modulus, 1).Strong()),
            ]),
        new Prose(
            subgrade.Tangent is null || !IsCorrected
                ? new Phrase("σ₀ is interpolated between the readings (8.3).", "σ₀ ist zwischen den Messwerten interpoliert (8.3).")
                : new Phrase(
                    "Uncorrected, σ₀ is interpolated between the readings. From 0*, it is read off the least-squares cubic (8.3).",
                    "Unkorrigiert ist σ₀ zwischen den Messwerten interpoliert, ab 0* an der kubischen Ausgleichskurve abgelesen (8.3)."),
            IsSmall: true),
    ];

    private IEnumerable<Mark> Construction(double peak)
    {
        if (subgrade.Tangent is { } tangent)
        {
            var name = new Phrase("Tangent at the inflexion", "Wendetangente");
            (double, double)[] ends = [OnTangent(Stress.Zero), OnTangent(Stress.FromMegapascals(peak))];
            yield return new Curve(ends) { Name = name, Ink = Ink.Black, Stroke = Stroke.Thin };
            yield return new Dots([OnTangent(tangent.Stress)]) { Name = name, Ink = Ink.Black, Symbol = Symbol.OpenCircle };

            (double, double) OnTangent(Stress stress) => (stress.Megapascals, tangent.SettlementAt(stress).Millimetres);
        }

        if (IsCorrected)
        {
            yield return new Dots([(0, Origin)]) { Ink = Ink.Orange, Symbol = Symbol.Diamond };
            yield return new Callout(0, Origin, "0*", Side.Below) { Ink = Ink.Orange };
        }

        var level = Origin + Reference;
        yield return new Callout(0, level, Phrase.Of($"{(IsCorrected ? "0* +" : "s =")} {Reference} mm")) { Ink = Ink.Orange };
        if (subgrade.Stress is not { Megapascals: var read })
        {
            yield return new Guide(Y: level) { Ink = Ink.Orange };
            yield break;
        }

        var reading = new Phrase("Reading for kₛ", "Ablesung für kₛ");
        yield return new Curve([(0, level), (read, level), (read, 0)]) { Name = reading, Ink = Ink.Orange, Stroke = Stroke.Thin };
        yield return new Dots([(read, level)]) { Name = reading, Ink = Ink.Orange, Symbol = Symbol.Diamond };
        var side = read > peak / 2 ? Side.BelowLeft : Side.BelowRight;
        yield return new Callout(read, 0, Phrase.Of($"σ₀ = {read:0.000} MN/m²"), side) { Ink = Ink.Orange };
    }
}
