using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>
/// A layer's loop in shear: after a reversal, the shear stress grows with the power β of the shear strain. Stresses are in MPa.
/// </summary>
/// <param name="Modulus">The secant shear modulus over <see cref="ReferenceRange"/>.</param>
/// <param name="Beta">The layer's loop exponent.</param>
internal sealed record ShearLaw(double Modulus, double Beta)
{
    /// <summary>The shear stress in the range of axial stress for which a layer's modulus is given.</summary>
    private const double ReferenceRange = Layer.ReferenceMegapascals / 2;

    public static ShearLaw Of(Layer layer) => new(layer.ShearModulus.Megapascals, layer.LoopExponent);

    /// <summary>The law that passes through one point.</summary>
    public static ShearLaw Through(double strain, double stress, double beta) =>
        new(ReferenceRange / (strain * Math.Pow(ReferenceRange / stress, 1 / beta)), beta);

    public double StressFor(double strain) => ReferenceRange * Math.Pow(strain * Modulus / ReferenceRange, Beta);

    public double StrainFor(double stress) => ReferenceRange / Modulus * Math.Pow(stress / ReferenceRange, 1 / Beta);

    /// <summary>Bolton and Whittle's closed form for a loop's chord: the wall's shear stress is β times the change in pressure.</summary>
    public Stress ChordOver(Stress pressureRange) => pressureRange / StrainFor(Beta * pressureRange.Megapascals);
}
