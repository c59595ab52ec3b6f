using PlateLoadSim.Engine;
using static PlateLoadSim.Reports.Wording;

namespace PlateLoadSim.Reports;

/// <summary>Clause 8.2, laid out like the standard's Table 3.</summary>
internal sealed class StrainModulusSection(TestResult result) : IResultSection
{
    /// <summary>Clause 3.2: where the secant meets the curve, as shares of the first cycle's highest stress.</summary>
    private static readonly double[] SecantEnds = [0.3, 0.7];

    public Headlines Headlines() => new(
    [
        new("Eᵥ₁", Words.Number(result.Ev1?.Megapascals, 1), StressUnit,
            new Phrase("Strain modulus, first loading", "Verformungsmodul, Erstbelastung")),
        new("Eᵥ₂", Words.Number(result.Ev2?.Megapascals, 1), StressUnit, result.Ev2 is null
            ? new Phrase("No second loading to evaluate", "Keine auswertbare Zweitbelastung")
            : new Phrase("Strain modulus, second loading", "Verformungsmodul, Zweitbelastung")),
        new("Eᵥ₂/Eᵥ₁", Words.Number(result.Ratio, 2), Note: new Phrase("Ratio of the moduli", "Verhältniswert")),
    ]);

    public Chart Chart() => LoadSettlementChart.Of(
        result,
        new Phrase(
            "Symbols are readings, and the loading curves are the fitted parabolas. Each modulus follows from the slope of its secant.",
            "Symbole sind Messwerte, die Belastungsäste die Ausgleichsparabeln. Jeder Modul folgt aus der Neigung seiner Sekante."),
        [.. result.Fits.Select(fit => Curve.Of(stress => SettlementAt(fit, stress), StartOf(fit), fit.Peak.Megapascals))],
        result.Fits.Count == 0 ? [] : Secants(result.Fits[0].Peak.Megapascals));

    public IEnumerable<Block> Evaluation()
    {
        yield return new DataTable(
            [
                Column.Text(new Phrase("Parameter", "Kenngröße")),
                Column.Text(new Phrase("Unit", "Einheit")),
                .. result.Fits.Select(fit => new Column(LoadSettlementChart.Loading(fit.Number))),
            ],
            [
                Line("σ₀ₘₐₓ", StressUnit, fit => Words.Number(fit.Peak.Megapascals, 3)),
                Line("a₀", "mm", fit => Words.Number(fit.Curve.A0, 3)),
                Line("a₁", "mm/(MN/m²)", fit => Words.Number(fit.Curve.A1, 3)),
                Line("a₂", "mm/(MN/m²)²", fit => Words.Number(fit.Curve.A2, 3)),
                Line(Phrase.Of($"Eᵥ = {1.5} r / (a₁ + a₂ σ₀ₘₐₓ)"), StressUnit, fit => Words.Number(fit.StrainModulus.Megapascals, 1).Strong()),
                .. result.Ratio is null ? Array.Empty<Row>() : [new Row("Eᵥ₂/Eᵥ₁", "", "", Words.Number(result.Ratio, 2).Strong())],
            ]);

        var radius = result.Record.Plate.Radius.Millimetres;
        yield return new Prose(
            Phrase.Of(
                $"Least squares of s = a₀ + a₁σ₀ + a₂σ₀² (8.2), with r = {radius:0.#} mm. Eᵥ always uses σ₀ₘₐₓ of the first loading.",
                $"Ausgleich s = a₀ + a₁σ₀ + a₂σ₀² (8.2), mit r = {radius:0.#} mm. Für Eᵥ gilt stets σ₀ₘₐₓ der Erstbelastung."),
            IsSmall: true);

        if (result.ThirdCycle is { Peak.Megapascals: var peak, Settlement.Millimetres: var settlement } third)
        {
            var difference = Signed(third.Difference.Millimetres, 2).Phrase;
            yield return new Prose(Phrase.Of(
                $"Third loading: {settlement:0.00} mm at {peak:0.000} MN/m², which is {difference} mm against the second.",
                $"Drittbelastung: {settlement:0.00} mm bei {peak:0.000} MN/m², also {difference} mm gegenüber der zweiten."));
        }
    }

    private static double SettlementAt(CycleResult fit, double stress) => fit.Curve.SettlementAt(Stress.FromMegapascals(stress)).Millimetres;

    /// <summary>The zero reading is no part of the first fit, so that curve is not drawn back to it.</summary>
    private double StartOf(CycleResult fit) => result.Record.Readings
        .Skip(result.Cycles[fit.Number - 1].First)
        .First(reading => fit.Number > 1 || reading.Settlement != Length.Zero)
        .Stress.Megapascals;

    private Row Line(Words name, Words unit, Func<CycleResult, Words> cell) => new([name, unit, .. result.Fits.Select(cell)]);

    private IEnumerable<Mark> Secants(double peak)
    {
        foreach (var share in SecantEnds.Append(1))
        {
            yield return new Guide(X: share * peak) { Ink = Ink.Grey, Stroke = Stroke.Dotted };
            yield return new Callout(share * peak, 0,
                share < 1 ? Phrase.Of($"{share} σ₀ₘₐₓ") : (Words)"σ₀ₘₐₓ", Side.BelowLeft)
            { Ink = Ink.Black };
        }

        var name = new Phrase("Secant", "Sekante");
        foreach (var fit in result.Fits)
        {
            (double, double)[] ends = [.. SecantEnds.Select(share => (share * peak, SettlementAt(fit, share * peak)))];
            yield return new Curve(ends) { Name = name, Ink = Ink.Black, Stroke = Stroke.Thin };
            yield return new Dots(ends) { Name = name, Ink = Ink.Black, Symbol = Symbol.OpenCircle };
        }
    }
}
