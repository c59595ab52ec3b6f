using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>The play between plate and ground, which the first loading presses out for good.</summary>
/// <param name="Depth">All the settlement that it can give.</param>
/// <param name="ClosingStress">The stress at which 63 % of it is gone.</param>
public sealed record Bedding(Length Depth, Stress ClosingStress)
{
    internal const double MostMillimetres = 100;
    internal const double LeastKilopascals = 1;
    internal const double MostKilopascals = 10_000;

    /// <summary>A plate in full contact from the start.</summary>
    public static Bedding None { get; } = new(Length.Zero, Stress.FromKilopascals(50));

    internal bool IsPossible =>
        Depth.Millimetres is >= 0 and <= MostMillimetres && ClosingStress.Kilopascals is >= LeastKilopascals and <= MostKilopascals;

    internal Length SettlementAfter(Stress highest) => Depth == Length.Zero ? Depth : Depth * (1 - Math.Exp(-(highest / ClosingStress)));
}
