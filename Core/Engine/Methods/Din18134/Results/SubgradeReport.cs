namespace PlateLoadSim.Engine;

/// <summary>Clause 8.3, with the construction of the corrected origin.</summary>
internal static class SubgradeReport
{
    private const string Unit = ResultFigure.SubgradeUnit;

    private static double Reference => SubgradeResult.ReferenceSettlement.Millimetres;

    public static ReportSection Of(TestResult result, SubgradeResult subgrade)
    {
        var (readings, loading) = (result.Record.Readings, result.Cycles[0]);
        var (first, peak) = (readings[loading.First].Stress, readings[loading.Peak].Stress);
        return new ReportSection
        {
            Headlines = Headlines(subgrade),
            Caption = Phrase.Of(
                $"Symbols are readings. The stress for kₛ is read where the curve has settled {Reference} mm from the origin.",
                $"Symbole sind Messwerte. Die Spannung für kₛ wird bei {Reference} mm Setzung ab dem Nullpunkt abgelesen."),
            Curves = subgrade is { Curve: { } cubic, Tangent: not null } ? [new SectionCurve(cubic.SettlementAt, first, peak)] : [],
            Construction = [.. Construction(subgrade, peak)],
            Columns = [new Phrase("Uncorrected", "Unkorrigiert"), new Phrase("Result", "Ergebnis")],
            Rows = Rows(subgrade),
            Explanation = subgrade.Tangent is null || !IsCorrected(subgrade)
                ? new Phrase("σ₀ is interpolated between the readings (8.3).", "σ₀ ist zwischen den Messwerten interpoliert (8.3).")
                : new Phrase(
                    "Uncorrected, σ₀ is interpolated between the readings. From 0*, it is read off the least-squares cubic (8.3).",
                    "Unkorrigiert ist σ₀ zwischen den Messwerten interpoliert, ab 0* an der kubischen Ausgleichskurve abgelesen (8.3)."),
        };
    }

    private static bool IsCorrected(SubgradeResult subgrade) => subgrade.Origin != Length.Zero;

    private static SectionHeadline[] Headlines(SubgradeResult subgrade)
    {
        var meaning = subgrade.Modulus is null
            ? Phrase.Of($"{Reference} mm was not reached", $"{Reference} mm wurden nicht erreicht")
            : new Phrase("Modulus of subgrade reaction", "Bettungsmodul");
        var source = subgrade.OriginByHand ? new Phrase("Set by hand", "Von Hand gesetzt")
            : IsCorrected(subgrade) ? new Phrase("From the inflexion tangent", "Aus der Wendetangente")
            : new Phrase("Not corrected: the readings show no inflexion", "Nicht korrigiert: kein Wendepunkt erkennbar");
        var fromZero = new Phrase("From the zero reading", "Ab der Nullablesung");
        return
        [
            new(Phrase.Of($"kₛ"), subgrade.Modulus, 1, Unit, meaning),
            new(new Phrase("kₛ, uncorrected", "kₛ, unkorrigiert"), subgrade.UncorrectedModulus, 1, Unit, fromZero),
            new(new Phrase("Origin 0*", "Nullpunkt 0*"), subgrade.Origin.Millimetres, 2, "mm", source),
        ];
    }

    private static SectionRow[] Rows(SubgradeResult subgrade)
    {
        var origin = subgrade.Origin.Millimetres;
        var equation = Phrase.Of($"kₛ = σ₀ / {SubgradeResult.ReferenceSettlement.Metres} m");
        var readAt = new Phrase("Settlement at which σ₀ is read", "Setzung, bei der σ₀ abgelesen wird");
        return
        [
            new(new Phrase("Origin", "Nullpunkt"), "mm", 3, 0, origin),
            new(readAt, "mm", 3, Reference, origin + Reference),
            new(Phrase.Of($"σ₀"), ResultFigure.StressUnit, 4, subgrade.UncorrectedStress?.Megapascals, subgrade.Stress?.Megapascals),
            new(equation, Unit, 1, subgrade.UncorrectedModulus, subgrade.Modulus) { Results = 1 },
        ];
    }

    private static IEnumerable<ConstructionMark> Construction(SubgradeResult subgrade, Stress peak)
    {
        if (subgrade.Tangent is { } tangent)
        {
            CurvePoint At(Stress stress) => new(stress, tangent.SettlementAt(stress));
            var name = new Phrase("Tangent at the inflexion", "Wendetangente");
            yield return new ConstructionLine(name, At(Stress.Zero), At(peak), [At(tangent.Stress)]);
        }

        if (IsCorrected(subgrade))
        {
            yield return new OriginMark(subgrade.Origin, Phrase.Of($"0*"));
        }

        yield return new ReadOff(
            new Phrase("Reading for kₛ", "Ablesung für kₛ"),
            subgrade.Origin + SubgradeResult.ReferenceSettlement,
            Phrase.Of($"{(IsCorrected(subgrade) ? "0* +" : "s =")} {Reference} mm"),
            subgrade.Stress,
            Phrase.Of($"σ₀ = {subgrade.Stress?.Megapascals:0.000} MN/m²"));
    }
}
