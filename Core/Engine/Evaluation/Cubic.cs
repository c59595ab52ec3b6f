namespace PlateLoadSim.Engine;

/// <summary>s = a₀ + a₁σ + a₂σ² + a₃σ³, in mm and MN/m²: the simplest curve that has a point of inflexion.</summary>
/// <param name="A0">In mm.</param>
/// <param name="A1">In mm/(MN/m²).</param>
/// <param name="A2">In mm/(MN/m²)².</param>
/// <param name="A3">In mm/(MN/m²)³.</param>
public readonly record struct Cubic(double A0, double A1, double A2, double A3)
{
    /// <summary>The curve's settlement at a stress.</summary>
    public Length SettlementAt(Stress stress)
    {
        var x = stress.Megapascals;
        return Length.FromMillimetres(A0 + (A1 + (A2 + A3 * x) * x) * x);
    }
}
