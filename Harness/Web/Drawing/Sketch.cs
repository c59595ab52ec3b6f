using PlateLoadSim.Engine;
using PlateLoadSim.Training;
using static System.FormattableString;

namespace PlateLoadSim.Web;

/// <summary>Where the parts of a scene lie in the drawing. It is a diagram: the plate is drawn larger than the distances.</summary>
internal sealed class Sketch(Scene scene)
{
    public const int Width = 960;
    public const int Height = 400;
    public const int Surface = 286;
    public const int Centre = 560;

    private const double PerMetre = 130;
    private const double PlatePerMetre = 230;
    private const double PerMillimetre = 5.5;
    private const double DeepestSinking = 42;
    private const double TiltExaggeration = 22;
    private const double SteepestTilt = 14;

    /// <summary>How many times larger the settlement is drawn than the distances.</summary>
    public static int Exaggeration => (int)(Math.Round(PerMillimetre * 1000 / PerMetre / 10) * 10);

    public Scene Scene => scene;

    /// <summary>Their lines would cut through the bowl.</summary>
    public bool ShowsDistances => Sinking < 1;

    public double PlateRadius => Math.Round((scene.Plate ?? Plate.Mm300).Radius.Metres * PlatePerMetre);

    public double Sinking => Math.Round(Math.Clamp(scene.Settlement.Millimetres * PerMillimetre, 0, DeepestSinking), 1);

    public double Tilt => Math.Round(Math.Min(scene.TiltDegrees * TiltExaggeration, SteepestTilt), 1);

    public double RearWheel => Math.Round(Centre - PlateRadius - 14 - (scene.Clearance?.Metres ?? 1.1) * PerMetre);

    public double Support => Math.Round(Centre + PlateRadius / 2 + (scene.SupportDistance?.Metres ?? 1.5) * PerMetre);

    /// <summary>The top of each layer. Thin ones get room for their name, and thick ones leave room for those below.</summary>
    public IEnumerable<double> LayerTops()
    {
        var (top, most) = ((double)Surface, (Height - Surface - 26.0) / Math.Max(1, scene.Ground.Layers.Count - 1));
        foreach (var layer in scene.Ground.Layers)
        {
            yield return Math.Round(top);
            top += Math.Min(most, Math.Max(26, layer.Thickness.GetValueOrDefault().Metres * PerMetre));
        }
    }

    /// <summary>All that lies below a level, with the bowl that the plate presses into it.</summary>
    public string Below(double top)
    {
        var depth = top - Surface;
        var (dip, slope) = (Math.Round(top + Sinking * Math.Exp(-depth / 110), 1), Math.Round(15 + depth / 8));
        var (left, right) = (Centre - PlateRadius, Centre + PlateRadius);
        return Invariant($"M0 {top}H{left - 4 * slope}C{left - slope} {top} {left - slope} {dip} {left} {dip}")
            + Invariant($"H{right}C{right + slope} {dip} {right + slope} {top} {right + 4 * slope} {top}H{Width}V{Height}H0Z");
    }
}
