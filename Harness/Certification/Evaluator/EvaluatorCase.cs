using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>One file that an evaluator is given.</summary>
internal sealed record EvaluatorCase(Plate Plate, IReadOnlyList<Reading> Readings, TestKind Kind = TestKind.StrainModulus)
{
    /// <summary>DIN 18134, Tables 1 and 2.</summary>
    public static EvaluatorCase StrainModulusExample { get; } = Of(
        Plate.Mm300,
        [0, 0.08, 0.16, 0.25, 0.33, 0.42, 0.5, 0.25, 0.125, 0, 0.08, 0.16, 0.25, 0.33, 0.42],
        [0, 1.15, 2.09, 2.87, 3.25, 3.8, 4.21, 3.95, 3.7, 2.59, 3.22, 3.53, 3.78, 3.98, 4.13]);

    /// <summary>DIN 18134, Table 4.</summary>
    public static EvaluatorCase SubgradeExample { get; } =
        Of(Plate.Mm762, [0.01, 0.04, 0.08, 0.14, 0.2, 0.08, 0], [0, 0.31, 0.56, 0.97, 1.53, 1.16, 0.57]) with
        {
            Kind = TestKind.SubgradeReaction,
        };

    /// <summary>The figures exactly as the engine has them.</summary>
    public string Csv => "stress_MPa,settlement_mm\n"
        + string.Concat(
            Readings.Select(reading => Invariant($"{reading.Stress.Megapascals:0.000#},{reading.Settlement.Millimetres:0.00#}\n")));

    public TestRecord Record => new("case", Plate, Readings) { Kind = Kind };

    /// <summary>With the zero reading.</summary>
    public Reading[] FirstLoading => [.. Readings.Take(LoadCycle.FindIn([.. Readings])[0].Peak + 1)];

    public static EvaluatorCase Of(Plate plate, IEnumerable<double> megapascals, IEnumerable<double> millimetres) => new(
        plate,
        [.. megapascals.Zip(millimetres, (stress, settlement) =>
            new Reading(Stress.FromMegapascals(Math.Round(stress, 4)), Length.FromMillimetres(Math.Round(settlement, 3) + 0.0)))]);
}
