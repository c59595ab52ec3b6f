using System.Text.Json;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>Ev1 and Ev2 in MN/m², as far as a target gives them.</summary>
internal readonly record struct PrintedModuli(double? Ev1, double? Ev2)
{
    public const string Ev1Member = "ev1MPa";
    public const string Ev2Member = "ev2MPa";
    public const string RatioMember = "ratio";

    /// <summary>Ev2/Ev1, which a target need not print.</summary>
    public double? Ratio { get; init; }

    public static PrintedModuli In(JsonElement? answer) => new(answer.Number(Ev1Member), answer.Number(Ev2Member))
    {
        // A modulus in quotes is no answer, and fails. A ratio in quotes would go unjudged.
        Ratio = answer.Number(RatioMember) ?? answer.QuotedNumber(RatioMember),
    };

    /// <summary>What the engine makes of a record.</summary>
    public static PrintedModuli Of(TestRecord record) =>
        Evaluation.TryOf(record) is { } result ? new PrintedModuli(result.Ev1?.Megapascals, result.Ev2?.Megapascals) : default;

    /// <summary>Whether Ev1 and Ev2 are these values, within the digits printed.</summary>
    public bool Matches(PrintedModuli exact) => Matches(Ev1, exact.Ev1) && Matches(Ev2, exact.Ev2);

    public Phrase InWords()
    {
        var moduli = Phrase.Of($"Ev1 {Print(Ev1)}, Ev2 {Print(Ev2)} MN/m²");
        return Ratio is null ? moduli : Phrase.Of($"{moduli}, Ev2/Ev1 {Print(Ratio)}");
    }

    private static bool Matches(double? printed, double? exact) =>
        printed is { } number && exact is { } value ? new PrintedNumber(number).Matches(ValueRange.Exactly(value)) : printed == exact;

    private static Phrase Print(double? value) =>
        value is null ? new Phrase("none", "fehlt")
        : Math.Abs(value.Value) < 1e9 ? Phrase.Of($"{value:0.0#}")
        : Phrase.Of($"{value:G4}");
}
