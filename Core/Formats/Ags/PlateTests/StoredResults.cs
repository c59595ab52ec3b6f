using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats.Ags;

/// <summary>Holds what PLTG says against what its readings give.</summary>
internal static class StoredResults
{
    private const string RuleId = "stored-result";

    /// <summary>What rounding the readings to 0.1 kN and 0.01 mm can do to a result that was computed before they were rounded.</summary>
    private const double Tolerance = 0.02;

    /// <param name="result">The evaluation of the readings.</param>
    /// <param name="cycles">The test's PLTG rows, in order.</param>
    public static List<Finding> Review(TestResult result, IReadOnlyList<Pltg> cycles)
    {
        var findings = new List<Finding?>();
        for (var i = 0; i < cycles.Count; i++)
        {
            var row = cycles[i];
            var byEv = As(result, TestKind.StrainModulus, row.StrainModulusMPa ?? row.FactorA1 ?? row.Ev2MPa);
            var fit = byEv?.Fits.ElementAtOrDefault(i);
            var modulus = fit?.StrainModulus.Megapascals ?? OwnModulus(result, i + 1);
            findings.Add(Modulus("8.2", row, "PLTG_SMOD", row.StrainModulusMPa, modulus, "MPa"));
            findings.Add(Modulus("8.2", row, "PLTG_EV2", row.Ev2MPa, byEv?.Ev2?.Megapascals ?? OwnModulus(result, 2), "MPa"));
            findings.Add(Factors(row, fit));
            findings.Add(Subgrade(row, result));
            if (result.Figure(FigureRole.ElasticModulus, i + 1) is { } elastic)
            {
                findings.Add(Modulus("8.2", row, "PLTG_EMOD", row.ElasticModulusMPa, elastic.Value, "MPa"));
            }
        }

        var isLeftOut = result.Record.Options.SeatingLoad is not null && !result.Method.AddsSeatingLoad;
        if (isLeftOut && cycles.Select(row => row.SeatingLoadKN).FirstOrDefault(load => load > 0) is { } seating)
        {
            findings.Add(new Finding("7.5.1", Severity.Note, Phrase.Of(
                $"The file gives a seating load of {seating:0.0##} kN (PLTG_SEAT). The loads are taken as written, without it.",
                $"Die Datei nennt eine Vorbelastung von {seating:0.0##} kN (PLTG_SEAT). Die Lasten gelten wie angegeben, ohne sie."))
            { RuleId = "seating-load" });
        }

        return [.. findings.OfType<Finding>()];
    }

    /// <summary>A file may store both kinds of result for one set of readings.</summary>
    private static TestResult? As(TestResult result, TestKind kind, double? stored) =>
        stored is null ? null : result.Record.Kind == kind ? result : Evaluation.TryOf(result.Record with { Kind = kind });

    private static bool Agrees(Pltg row, string heading, double? stored, double? computed) =>
        stored is null || (computed is { } value && Math.Abs(stored.Value - value) <= row.Rounding(heading) + Tolerance * Math.Abs(value));

    /// <summary>A method's secant, which other programs store as a strain modulus whatever the method calls it.</summary>
    private static double? OwnModulus(TestResult result, int cycle) =>
        (result.Figure(FigureRole.StrainModulus, cycle) ?? result.Figure(FigureRole.ElasticModulus, cycle))?.Value;

    /// <summary>Laboratories store it with or without a corrected origin or a plate factor, so any of these supports the value.</summary>
    private static Finding? Subgrade(Pltg row, TestResult result)
    {
        var stored = row.SubgradeModulusMNm3;
        var byKs = As(result, TestKind.SubgradeReaction, stored) ?? result;
        var moduli = byKs.Figures.Where(figure => figure.Unit == ResultFigure.SubgradeUnit);
        var isSupported = moduli.Any(figure => Agrees(row, "PLTG_MOSR", stored, figure.Value));
        return isSupported ? null : Modulus("8.3", row, "PLTG_MOSR", stored, byKs.Figure(FigureRole.SubgradeModulus, 1)?.Value, "MN/m³");
    }

    private static Finding? Modulus(string clause, Pltg row, string heading, double? stored, double? computed, string unit)
    {
        if (Agrees(row, heading, stored, computed))
        {
            return null;
        }

        var given = computed is null ? new Phrase("no such result", "kein solches Ergebnis") : Phrase.Of($"{computed:0.0} {unit}");
        return new Finding(clause, Severity.Violation, Phrase.Of(
            $"The stored {heading} on line {row.Line} is {stored:0.0} {unit}, but the readings give {given}.",
            $"Der gespeicherte Wert {heading} in Zeile {row.Line} ist {stored:0.0} {unit}, die Messwerte ergeben aber {given}."))
        { RuleId = RuleId, Limit = given, Seen = Phrase.Of($"{stored:0.0} {unit}") };
    }

    /// <summary>Quite different factors can give nearly the same curve, so the curves are compared.</summary>
    private static Finding? Factors(Pltg row, CycleResult? fit)
    {
        if (fit is null || row is not { FactorA1: { } a1, FactorA2: { } a2 })
        {
            return null;
        }

        var (stored, curve) = (new Parabola(row.FactorA0 ?? fit.Curve.A0, a1, a2), fit.Curve);
        var gap = Enumerable.Range(1, 4).Select(i => fit.Peak * (i / 4.0))
            .Max(stress => (stored.SettlementAt(stress) - curve.SettlementAt(stress)).Abs());
        var rounding = row.Rounding("PLTG_FA0")
            + (row.Rounding("PLTG_FA1") + row.Rounding("PLTG_FA2") * fit.Peak.Megapascals) * fit.Peak.Megapascals;
        var allowed = 0.01 + rounding + Tolerance * Math.Abs((curve.SettlementAt(fit.Peak) - curve.SettlementAt(Stress.Zero)).Millimetres);
        var (miss, given) = (Phrase.Of($"{gap.Millimetres:0.00} mm"), Phrase.Of($"{curve.A0:0.000}; {curve.A1:0.000}; {curve.A2:0.000}"));
        return gap.Millimetres <= allowed ? null : new Finding("8.2", Severity.Violation, Phrase.Of(
            $"The stored PLTG_FA0 to PLTG_FA2 on line {row.Line} miss the curve by {miss}. The readings give {given}.",
            $"Die Werte PLTG_FA0 bis PLTG_FA2 in Zeile {row.Line} verfehlen die Kurve um {miss}. Die Messwerte ergeben {given}."))
        { RuleId = RuleId };
    }
}
