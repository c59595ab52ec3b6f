using System.Text.Json;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>Ev1 and Ev2 in MN/m², where there are any.</summary>
internal readonly record struct Moduli(double? Ev1, double? Ev2)
{
    public const string Ev1Member = "ev1MPa";
    public const string Ev2Member = "ev2MPa";

    /// <summary>What rounding to 0.1 can add, and no more.</summary>
    public const double Rounding = 0.05 + 1e-9;

    public static Moduli In(JsonElement? answer) => new(answer.Number(Ev1Member), answer.Number(Ev2Member));

    /// <summary>What the engine makes of a record.</summary>
    public static Moduli Of(TestRecord record)
    {
        try
        {
            var result = Evaluation.Of(record);
            return new Moduli(result.Ev1?.Megapascals, result.Ev2?.Megapascals);
        }
        catch (EvaluationException)
        {
            return default;
        }
    }

    public bool IsWithin(double tolerance, Moduli other, double share = 0) =>
        IsWithin(Ev1, other.Ev1, tolerance, share) && IsWithin(Ev2, other.Ev2, tolerance, share);

    public override string ToString() => $"Ev1 {Print(Ev1)}, Ev2 {Print(Ev2)} MN/m²";

    private static bool IsWithin(double? one, double? other, double tolerance, double share) =>
        one is { } a && other is { } b ? Math.Abs(a - b) <= tolerance + share * b : one == other;

    private static string Print(double? value) =>
        value is null ? "none" : Math.Abs(value.Value) < 1e9 ? Invariant($"{value:0.0#}") : Invariant($"{value:G4}");
}
