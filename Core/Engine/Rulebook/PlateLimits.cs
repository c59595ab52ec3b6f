namespace PlateLoadSim.Engine;

/// <summary>The figures of DIN 18134 that depend on the plate.</summary>
/// <param name="Preload">Clause 7.4.</param>
/// <param name="MaximumStress">Clause 7.5.2.</param>
/// <param name="MaximumSettlement">Clause 7.5.2.</param>
internal sealed record PlateLimits(Stress Preload, Stress MaximumStress, Length MaximumSettlement)
{
    private static readonly PlateLimits Mm300 = new(Stress.FromMegapascals(0.01), Stress.FromMegapascals(0.5), Length.FromMillimetres(5));
    private static readonly PlateLimits Mm600 = new(Stress.FromMegapascals(0.01), Stress.FromMegapascals(0.25), Length.FromMillimetres(8));
    private static readonly PlateLimits Mm762 = new(Stress.FromMegapascals(0.005), Stress.FromMegapascals(0.2), Length.FromMillimetres(13));

    /// <returns><see langword="null"/> for a plate that the standard does not know.</returns>
    public static PlateLimits? For(Plate plate) => plate.Diameter.Millimetres switch
    {
        300 => Mm300,
        600 => Mm600,
        762 => Mm762,
        _ => null,
    };
}
