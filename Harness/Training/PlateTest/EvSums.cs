using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Training;

/// <summary>Equation 1 where the arm has a lever, and equation 3 for both cycles.</summary>
internal sealed class EvSums(TestResult result, Answers answers, ContactArm arm) : ISums
{
    public const string Lever = "lever";

    /// <summary>A ratio below this is no ratio, and is not applied to the readings.</summary>
    public const double LeastLever = 0.1;

    private const string Radius = "radius";

    /// <summary>Lets 0.5 stand for a last stage that was read at 0.498.</summary>
    private const double PeakWithin = 0.02;

    /// <summary>Lets 1.33 stand for 1.333.</summary>
    private const double LeverWithin = 0.005;

    private static readonly Phrase RadiusPrompt = new("Radius r", "Radius r");

    public IReadOnlyList<Question> Questions =>
    [
        .. arm.HasFulcrum ? [LeverQuestion] : Array.Empty<Question>(),
        Question.Number(Radius, RadiusPrompt, TrainerRules.Formula, "mm", result.Record.Plate.Radius.Millimetres, within: 0.5)
            .PossibleBetween(Plate.Mm300.Radius.Millimetres / 2, Plate.Mm762.Diameter.Millimetres),
        .. result.Fits.Select(fit => Question.Number(
            PeakId(fit),
            Phrase.Of($"σ₀ₘₐₓ for Ev{fit.Number}", $"σ₀ₘₐₓ für Ev{fit.Number}"),
            TrainerRules.Formula,
            Wording.StressUnit,
            result.Fits[0].Peak.Megapascals,
            Math.Max(0.001, result.Fits[0].Peak.Megapascals * PeakWithin)).PossibleBetween(0.01, 1)),
    ];

    public IReadOnlyList<Fact> Facts =>
    [
        new(new Phrase("Equation 3", "Gleichung 3"), Phrase.Of($"Ev = {1.5} · r / (a₁ + a₂ · σ₀ₘₐₓ)")),
        .. result.Fits.Select(fit => new Fact(LoadCycle.NameOfLoading(fit.Number), Phrase.Of(
            $"a₁ = {fit.Curve.A1:0.000}; a₂ = {fit.Curve.A2:0.000}; up to {fit.Peak.Megapascals:0.000} MN/m²",
            $"a₁ = {fit.Curve.A1:0.000}; a₂ = {fit.Curve.A2:0.000}; bis {fit.Peak.Megapascals:0.000} MN/m²"))),
    ];

    public IReadOnlyList<Headline> Results => Figure.Of(Stated, TestKind.StrainModulus).Select(figure => figure.ToHeadline()).ToList();

    public Chart Chart => new MethodSection(result).Chart();

    public TestResult? Stated
    {
        get
        {
            CycleResult[] fits = [.. result.Fits.Select(WithAnswers).OfType<CycleResult>()];
            return fits.Length == result.Fits.Count
                ? new TestResult(result.Record, result.Cycles, fits) { Findings = result.Findings }
                : null;
        }
    }

    private Question LeverQuestion =>
        Question.Number(Lever, TrainerRules.Lever.Subject, TrainerRules.Lever, "m/m", arm.LeverRatio, LeverWithin)
            .PossibleBetween(LeastLever, 10);

    private static string PeakId(CycleResult fit) => FormattableString.Invariant($"peak{fit.Number}");

    private CycleResult? WithAnswers(CycleResult fit)
    {
        if (answers.Number(Radius) is not ({ } radius and > 0) || answers.Number(PeakId(fit)) is not { } peak)
        {
            return null;
        }

        var modulus = fit.Curve.StrainModulus(Plate.FromMillimetres(2 * radius), Stress.FromMegapascals(peak));
        return double.IsNormal(modulus.Megapascals) ? fit with { StrainModulus = modulus } : null;
    }
}
