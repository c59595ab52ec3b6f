using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Rig;

/// <summary>What limits a prediction on a ground that was made from tests: where they lie, and what comes of them.</summary>
internal static class GroundDoubts
{
    /// <summary>In metres. Ground this thin makes no odds.</summary>
    private const double Sliver = 0.1;

    /// <summary>Real tests give ratios between these.</summary>
    private const double LeastRatio = 1, MostRatio = 5;

    /// <param name="layers">From the plate down.</param>
    /// <param name="zones">The strata that have tests, those above the plate included.</param>
    /// <param name="log">All strata.</param>
    public static IEnumerable<string> AboutCover(List<DerivedLayer> layers, List<Stratum> zones, IReadOnlyList<Stratum> log)
    {
        var plateDepth = layers[0].Site.PlateDepth;
        if (AboutTopLayer(layers[0], plateDepth) is { } doubt)
        {
            yield return doubt;
        }

        var untested = log.Where(stratum => stratum.BaseM > plateDepth + Sliver && stratum.TopM < plateDepth + LayerSite.DepthFelt)
            .Where(stratum => !zones.Exists(zone => zone.BaseM == stratum.BaseM));
        foreach (var stratum in untested)
        {
            var term = SoilDescription.Of(stratum.Description)?.Term;
            if (term is not null || stratum.TopM >= zones[0].BaseM)
            {
                yield return Invariant($"The stratum from {stratum.TopM:0.00} to {stratum.BaseM:0.00} m")
                    + (term is null ? "" : $", logged as {term},")
                    + " has no test of its stiffness. A plate feels it, and its neighbours stand in for it.";
            }
        }
    }

    public static IEnumerable<string> AboutPrediction(Ground ground, DerivedLayer top)
    {
        var result = ResultOn(ground);
        foreach (var doubt in StrengthDoubts.About(top, result))
        {
            yield return doubt;
        }

        var ratio = result?.Ratio;
        if (ratio is null)
        {
            yield return "The ground is too soft or too weak for the 300 mm plate: the test ends before it gives both moduli.";
        }
        else if (Math.Round(ratio.Value, 2) is < LeastRatio or > MostRatio)
        {
            yield return Invariant($"The predicted Ev2/Ev1 of {ratio:0.00} is outside the {LeastRatio} to {MostRatio} of real tests. ")
                + "Do not rely on it, or on Ev1.";
        }
    }

    private static TestResult? ResultOn(Ground ground) => Evaluation.TryOf(DirectTest.Record(ground, new TestPlan(Plate.Mm300)));

    private static string? AboutTopLayer(DerivedLayer top, double plateDepth)
    {
        if (top.IsAssumed(LayerKey.YoungsModulus.Name))
        {
            return "No oedometer or pressuremeter test gives a stiffness here. A plate test on this ground shows only what was assumed.";
        }

        var nearest = DerivedLayer.DepthsOfStiffness(top.Tests).MinBy(depth => Math.Abs(depth - plateDepth));
        var stratum = top.Site.Stratum;
        if (stratum.TopM > plateDepth + Sliver || nearest > plateDepth + LayerSite.DepthFelt)
        {
            return Invariant($"Nothing was tested in the {nearest - plateDepth:0.00} m below the plate, where it matters most. ")
                + "The ground further down stands in for it; --depth moves the plate.";
        }

        return stratum.BaseM < plateDepth - DerivedGround.SameStratum || nearest < plateDepth - LayerSite.DepthFelt
            ? "The top layer was tested above the plate only, and is taken to go on below it."
            : null;
    }
}
