using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>The bearing capacity of a circular footing, with Vesić's factors.</summary>
internal static class BearingCapacity
{
    private const double WeightShapeFactor = 0.6;

    /// <summary>The weakest layer decides. A buried one takes the load spread at 2 in 1, and is held down by what lies on it.</summary>
    public static Stress? Of(IReadOnlyList<Layer> layers, Plate plate)
    {
        double depth = 0, overburden = 0, weakest = double.PositiveInfinity;
        foreach (var layer in layers)
        {
            if (layer is { Cohesion: not null } or { FrictionAngleDegrees: not null })
            {
                var width = plate.Diameter.Metres + depth;
                weakest = Math.Min(weakest, NetKilopascals(layer, width, overburden) * Math.Pow(width / plate.Diameter.Metres, 2));
            }

            var thickness = layer.Thickness.GetValueOrDefault().Metres;
            (depth, overburden) = (depth + thickness, overburden + thickness * layer.UnitWeight);
        }

        return double.IsFinite(weakest) ? Stress.FromKilopascals(weakest) : null;
    }

    public static (double Nc, double Nq, double Ngamma) Factors(double frictionAngleDegrees)
    {
        var angle = double.DegreesToRadians(frictionAngleDegrees);
        var friction = Math.Tan(angle);
        var nq = Math.Exp(Math.PI * friction) * (1 + Math.Sin(angle)) / (1 - Math.Sin(angle));
        return (friction < 1e-6 ? 2 + Math.PI : (nq - 1) / friction, nq, 2 * (nq + 1) * friction);
    }

    private static double NetKilopascals(Layer layer, double width, double overburden)
    {
        var angle = layer.FrictionAngleDegrees.GetValueOrDefault();
        var (nc, nq, ngamma) = Factors(angle);
        return layer.Cohesion.GetValueOrDefault().Kilopascals * (nc + nq)
            + overburden * (nq * (1 + Math.Tan(double.DegreesToRadians(angle))) - 1)
            + WeightShapeFactor * layer.UnitWeight * width * ngamma / 2;
    }
}
