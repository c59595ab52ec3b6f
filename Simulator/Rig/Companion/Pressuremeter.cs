using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>
/// A self-boring pressuremeter in soil that keeps its volume. The soil is a set of rings whose shear strain falls with the square of
/// the radius; equilibrium makes the pressure the sum of their shear stresses. Each follows Masing's rule up to the layer's strength.
/// </summary>
internal sealed class Pressuremeter
{
    private const double RadiusMillimetres = 47;
    private const double HighestMegapascals = 20;
    private const double AtRest = 0.5;
    private const int Rings = 600;

    /// <summary>The step from ring to ring in the logarithm of the shear strain.</summary>
    private const double RingWidth = 0.05;
    private const int ReadingsInLeg = 20;

    /// <summary>Of the final strain: where the loops start.</summary>
    private static readonly double[] Loops = [0.25, 0.5, 0.75];

    private readonly Specimen _specimen;
    private readonly ShearLaw _law;
    private readonly double _strength;

    public Pressuremeter(Specimen specimen)
    {
        var layer = specimen.Layer;
        (_specimen, _law) = (specimen, ShearLaw.Of(layer));
        _strength = layer is { Cohesion: null, FrictionAngleDegrees: null }
            ? double.PositiveInfinity
            : layer.Cohesion.GetValueOrDefault().Megapascals
                + Math.Max(specimen.Overburden.Megapascals, Layer.ReferenceMegapascals)
                    * Math.Tan(double.DegreesToRadians(layer.FrictionAngleDegrees ?? 0));
    }

    public PressuremeterTest Perform()
    {
        var final = Math.Min(0.1, _law.StrainFor(_law.Beta * HighestMegapascals));
        var path = new List<(double Strain, double Pressure)> { (0, FirstLoading(0)) };
        foreach (var top in Loops.Select(share => share * final))
        {
            var peak = FirstLoading(top);
            var range = _law.StrainFor(Math.Min(_law.Beta * peak / 3, 1.8 * _strength));
            path.AddRange(Leg(path[^1].Strain, top, FirstLoading));
            path.AddRange(Leg(top, top - range, strain => peak - Change(top - strain)));
            var (turn, bottom) = path[^1];
            path.AddRange(Leg(turn, top, strain => bottom + Change(strain - turn)));
        }

        path.AddRange(Leg(path[^1].Strain, final, FirstLoading));
        var highest = path[^1].Pressure;
        path.AddRange(
            Leg(final, final - _law.StrainFor(_law.Beta * highest), strain => highest - Change(final - strain))
                .Where(point => point.Pressure > 0));

        var cell = _specimen.Instrument("pressure cell", resolution: 0.01, scatter: 0.02 + 0.02 * highest);
        var arms = _specimen.Instrument("arms", resolution: 0.0001, scatter: 0.00005);
        var readings = path.ConvertAll(point => new CavityReading(
            Stress.FromKilopascals(cell.Read(point.Pressure * 1000)),
            Length.FromMillimetres(arms.Read(RadiusMillimetres * (Math.Exp(point.Strain / 2) - 1)))));
        return new PressuremeterTest(_specimen.Place with { Reference = "1" }, Length.FromMillimetres(2 * RadiusMillimetres), readings);
    }

    private static IEnumerable<(double Strain, double Pressure)> Leg(double from, double to, Func<double, double> pressure) =>
        Enumerable.Range(1, ReadingsInLeg).Select(i => from + (to - from) * i / ReadingsInLeg).Select(strain => (strain, pressure(strain)));

    private double FirstLoading(double strain) => AtRest * _specimen.Overburden.Megapascals + Change(2 * strain) / 2;

    /// <summary>How far the pressure moves when the wall's shear strain has moved so far from a reversal.</summary>
    private double Change(double strain) => Enumerable.Range(0, Rings)
        .Sum(ring => Math.Min(_law.StressFor(Math.Max(strain, 0) * Math.Exp(-(ring + 0.5) * RingWidth)), 2 * _strength) * RingWidth);
}
