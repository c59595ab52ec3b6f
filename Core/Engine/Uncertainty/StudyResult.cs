namespace PlateLoadSim.Engine;

/// <summary>What a set of tolerances does to the results on one ground. Moduli are in MPa.</summary>
/// <param name="Simulation">The ground and the seed.</param>
/// <param name="Plate">The nominal plate.</param>
/// <param name="Tolerances">The limits within which the rigs were drawn.</param>
/// <param name="Runs">How many tests were made, those without a result included.</param>
/// <param name="Spread">With all sources at once.</param>
/// <param name="Shares">Largest for Ev2 first.</param>
internal sealed record StudyResult(
    Simulation Simulation, Plate Plate, Tolerances Tolerances, int Runs, Moduli<Distribution> Spread, IReadOnlyList<SourceShare> Shares)
{
    public int WithoutResult => Runs - Spread.Ev2.Count;

    public DecisionRisk RiskAt(Stress requiredEv2) => new(Spread.Ev2, requiredEv2.Megapascals);
}

/// <summary>Something for each of a test's three results.</summary>
internal readonly record struct Moduli<T>(T Ev1, T Ev2, T Ratio);

/// <summary>The variance that a source causes alone, over the sum of those of all sources.</summary>
internal sealed record SourceShare(ErrorSource Source, Moduli<double> Share);

/// <summary>How often a rig within tolerance judges a required Ev2 wrongly. Moduli are in MPa.</summary>
internal sealed record DecisionRisk(Distribution Ev2, double Required)
{
    public bool TrulyPasses => Ev2.Truth >= Required;

    public double WrongPass => TrulyPasses ? 0 : Ev2.ShareAtLeast(Required);

    public double WrongFail => TrulyPasses ? 1 - Ev2.ShareAtLeast(Required) : 0;

    /// <summary>Ground with a lower true Ev2 passes less than one test in forty.</summary>
    public double SurelyFailsBelow => Required * Ev2.Truth / Ev2.High95;

    /// <summary>Ground with a higher true Ev2 fails less than one test in forty.</summary>
    public double SurelyPassesAbove => Required * Ev2.Truth / Ev2.Low95;

    public Phrase Outcome => TrulyPasses
        ? Phrase.Of(
            $"The ground meets the requirement, and {WrongFail * 100:0.0} % of the tests wrongly fail it.",
            $"Der Baugrund erfüllt die Anforderung; {WrongFail * 100:0.0} % der Versuche lehnen ihn zu Unrecht ab.")
        : Phrase.Of(
            $"The ground misses the requirement, and {WrongPass * 100:0.0} % of the tests wrongly pass it.",
            $"Der Baugrund verfehlt die Anforderung; {WrongPass * 100:0.0} % der Versuche nehmen ihn zu Unrecht an.");

    public Phrase GreyZone => Phrase.Of(
        $"For a true Ev2 from {SurelyFailsBelow:0.0} to {SurelyPassesAbove:0.0} MN/m², more than one verdict in forty is wrong.",
        $"Bei einem wahren Ev2 von {SurelyFailsBelow:0.0} bis {SurelyPassesAbove:0.0} MN/m² ist mehr als jedes vierzigste Urteil falsch.");

    /// <summary>For a like ground with another true Ev2, taking the relative errors to be the same.</summary>
    public double ChanceOfPassing(double trueEv2) => Ev2.ShareAtLeast(Required * Ev2.Truth / trueEv2);
}
