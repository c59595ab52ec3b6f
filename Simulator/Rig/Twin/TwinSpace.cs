using MathNet.Numerics;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>
/// The one-layer grounds among which a twin is sought, scaled to one test. Any real coordinates give a legal ground.
/// Zeros give a typical one, and each coordinate counts standard deviations from it. The figures are judgement.
/// </summary>
internal sealed class TwinSpace(Plate plate, Stress peakStress, Length peakSettlement)
{
    public const int Dimensions = 11;

    /// <summary>So many coordinates, the first ones, decide unloading and reloading. The others shape only the first loading.</summary>
    public const int ReboundDimensions = 5;

    private const double Poisson = 0.3;

    /// <summary>The rebound is counted down to this share of the peak stress, which is about the standard's preload.</summary>
    private const double Unloaded = 0.02;

    /// <summary>Lets the rebound stray further than a normal distribution would, since some ground is elastic.</summary>
    private const double HeavyTail = 0.2;

    // Settlements are shares of the peak settlement, and stresses of the peak stress.
    private static readonly Prior Rebound = new(0.39, Spread: 0.25, 0.005, 3);
    private static readonly Prior StressExponent = new(0.25, Spread: 0.4, 0, 1);
    private static readonly Prior LoopExponent = new(0.82, Spread: 0.4, 0.4, 1);
    private static readonly Prior Locking = new(1.2, Spread: 0.9, 0, 20);
    private static readonly Prior Creep = new(0.03, Spread: 0.7, 0, 0.5);
    private static readonly Prior Permanent = new(0.45, Spread: 2, 0, 30);
    private static readonly Prior Preconsolidation = new(0.02, Spread: 2.5, 0, 1);
    private static readonly Prior CapacityUsed = new(0.12, Spread: 1.2, 0.002, 0.95);
    private static readonly Prior SeatingDepth = new(0.05, Spread: 1.5, 0, 2);
    private static readonly Prior SeatingStress = new(0.25, Spread: 1, 0, 1);
    private static readonly Prior SeatingExponent = new(1.5, Spread: 1.5, 1, Seating.HighestExponent);

    /// <summary>Coordinates, without the rebound's, of grounds that yield from a low or high stress and bed in early or late.</summary>
    public static IEnumerable<double[]> FirstLoadings() =>
        from preconsolidation in new[] { 0, 1.3, 1.8 }
        from seatingStress in new[] { -1, 0.7 }
        select new[] { 0, preconsolidation, 0, 1, seatingStress, 0.5 };

    /// <summary>By how many standard deviations a point's rebound is not the typical one.</summary>
    public static double Oddness(IReadOnlyList<double> x) => Math.Abs(x[0]);

    public Ground At(IReadOnlyList<double> x)
    {
        var rebound = Rebound.At(x[0] + HeavyTail * Math.Pow(x[0], 3));
        var shape = new Layer(Stress.Zero, Poisson)
        {
            StressExponent = StressExponent.At(x[1]),
            LoopExponent = LoopExponent.At(x[2]),
            Locking = Locking.At(x[3]),
        };
        var plasticRatio = Permanent.At(x[5]) / rebound;
        var layer = shape with
        {
            YoungsModulus = ModulusFor(shape, peakSettlement * rebound),

            // Creep grows with the plastic ratio. Taking that out keeps the first loading's coordinates from changing the reloading.
            CreepRatio = Creep.At(x[4]) / (1 + plasticRatio),
            PlasticRatio = plasticRatio,
            Preconsolidation = peakStress * Preconsolidation.At(x[6]),
            Cohesion = CohesionFor(peakStress / CapacityUsed.At(x[7])),
        };
        var closesAt = peakStress.Kilopascals * SeatingStress.At(x[9]);
        var seating = new Seating(
            Length.FromMillimetres(Math.Min(peakSettlement.Millimetres * SeatingDepth.At(x[8]), Seating.MostMillimetres)),
            Stress.FromKilopascals(Math.Clamp(closesAt, Seating.LeastKilopascals, Seating.MostKilopascals)),
            SeatingExponent.At(x[10]));
        return new Ground("twin", [LayerKey.WithinLimits(layer)], seating);
    }

    private static Stress CohesionFor(Stress capacity)
    {
        var (nc, nq, _) = BearingCapacity.Factors(0);
        return Stress.FromKilopascals(Math.Max(capacity.Kilopascals / (nc + nq), LayerKey.LeastCohesion));
    }

    /// <summary>The modulus at which a layer of this shape rebounds so far, so that its shape has little say in its Ev2.</summary>
    private Stress ModulusFor(Layer shape, Length rebound)
    {
        var skeleton = new Skeleton(shape, compliance: 1, immediateShare: 1);
        var asIfLinear = skeleton.MoveTo(peakStress.Megapascals) - skeleton.MoveTo(peakStress.Megapascals * Unloaded);
        return Stress.FromMegapascals(asIfLinear * Math.PI / 2 * (1 - Poisson * Poisson) * (plate.Radius / rebound));
    }

    /// <summary>A value between two limits. Its log-odds are normal, with a deviation of <paramref name="Spread"/>.</summary>
    private sealed record Prior(double Median, double Spread, double Lowest, double Highest)
    {
        private readonly double _centre = Math.Log((Median - Lowest) / (Highest - Median));

        public double At(double deviations) => double.Lerp(Lowest, Highest, SpecialFunctions.Logistic(_centre + Spread * deviations));
    }
}
