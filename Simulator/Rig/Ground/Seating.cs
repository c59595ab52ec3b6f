using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>The play between plate and ground, which the first loading presses out for good.</summary>
/// <param name="Depth">All the settlement that it can give.</param>
/// <param name="ClosingStress">The stress at which 63 % of it is gone.</param>
/// <param name="Exponent">1 for play that closes from the start; up to 8 for something that holds, and then gives way.</param>
public sealed record Seating(Length Depth, Stress ClosingStress, double Exponent = 1)
{
    internal const double MostMillimetres = 100;
    internal const double HighestExponent = 8;
    internal const double LeastKilopascals = 1;
    internal const double MostKilopascals = 10_000;

    /// <summary>A plate in full contact from the start.</summary>
    public static Seating None { get; } = new(Length.Zero, Stress.FromKilopascals(50));

    internal bool IsPossible => Depth.Millimetres is >= 0 and <= MostMillimetres
        && ClosingStress.Kilopascals is >= LeastKilopascals and <= MostKilopascals
        && Exponent is >= 1 and <= HighestExponent;

    internal Seating Rounded() => new(
        Length.FromMillimetres(Math.Round(Depth.Millimetres, 4)),
        Stress.FromKilopascals(LayerKey.ToFourDigits(ClosingStress.Kilopascals)),
        LayerKey.ToFourDigits(Exponent));

    internal Length SettlementAfter(Stress highest) =>
        Depth == Length.Zero ? Depth : Depth * (1 - Math.Exp(-Math.Pow(highest / ClosingStress, Exponent)));
}
