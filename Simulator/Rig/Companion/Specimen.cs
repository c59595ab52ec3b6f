using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>A layer as the companion tests meet it: at a depth, saturated, and in the laboratory's climate.</summary>
/// <param name="Layer">The material.</param>
/// <param name="Place">Where it is tested.</param>
/// <param name="Overburden">The vertical stress there.</param>
/// <param name="Seed">Of all noise.</param>
/// <param name="IsIdeal">Whether instruments have their resolution but no noise.</param>
internal sealed record Specimen(Layer Layer, TestPlace Place, Stress Overburden, long Seed, bool IsIdeal)
{
    public const double ParticleDensity = 2.65;
    private const double Gravity = 9.81;

    /// <summary>Not 20 °C, so that the reduction has its correction to make.</summary>
    public static Temperature Laboratory => Temperature.FromCelsius(23);

    /// <summary>How much more easily water flows in the laboratory than at 20 °C, by Poiseuille's formula.</summary>
    public static double Fluidity => Poiseuille(Laboratory.Celsius) / Poiseuille(Temperature.Room.Celsius);

    /// <summary>In Mg/m³, within what a saturated soil can have.</summary>
    public double BulkDensity => Math.Clamp(Layer.UnitWeight / Gravity, 1.05, 2.4);

    public double VoidRatio => (ParticleDensity - BulkDensity) / (BulkDensity - 1);

    public Transducer Instrument(string name, double resolution, double scatter) =>
        new(new NoiseStream(Seed, FormattableString.Invariant($"{name} at {Place.DepthM:0.00}")), resolution, IsIdeal ? 0 : scatter);

    private static double Poiseuille(double celsius) => 1 + 0.0337 * celsius + 0.00022 * celsius * celsius;
}
