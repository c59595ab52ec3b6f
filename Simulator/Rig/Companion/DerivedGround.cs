using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using static System.FormattableString;

namespace PlateLoadSim.Rig;

/// <summary>A ground made from the tests at one location.</summary>
/// <param name="Ground">Its top is the level of the plate.</param>
/// <param name="Layers">Where each layer's parameters came from.</param>
/// <param name="Warnings">What limits a prediction on it.</param>
internal sealed record DerivedGround(Ground Ground, IReadOnlyList<DerivedLayer> Layers, IReadOnlyList<string> Warnings)
{
    /// <summary>In metres. Without a log, tests this close together are taken to be in one stratum.</summary>
    public const double SameStratum = 0.25;

    /// <summary>In metres. No site investigation goes deeper, so a greater depth is a slip in the file.</summary>
    private const double DeepestTest = 10_000;

    private const string LayerTable = "\n[[layer]]\n";

    /// <param name="name">What to call the ground.</param>
    /// <param name="site">The strata and tests of one location: at least one test, and each with a depth.</param>
    /// <param name="plateDepth">In metres below the top of the borehole.</param>
    /// <exception cref="InputException">A test lies at a depth that no borehole has.</exception>
    public static DerivedGround From(string name, Investigation site, double plateDepth)
    {
        if (site.Places.Max(place => place.DepthM) is > DeepestTest and var depth)
        {
            throw new InputException(name, null, Invariant($"a test lies at {depth:G6} m, deeper than any borehole. Correct it."));
        }

        double[] stiff = [.. DerivedLayer.DepthsOfStiffness(site)];
        var zones = Zones(stiff.Length > 0 ? stiff : site.Places.Select(place => place.DepthM!.Value), site.Strata);

        // What lies between two tested strata is shared between them.
        double Top(int i) =>
            i == 0 ? double.NegativeInfinity : i == zones.Count ? double.PositiveInfinity : (zones[i - 1].BaseM + zones[i].TopM) / 2;
        var below = Enumerable.Range(0, zones.Count).Where(i => Top(i + 1) >= plateDepth + LayerKey.Thickness.Lowest).ToList();
        var kept = below.Take(Ground.MostLayers).ToList();
        var borehole = new Borehole(site);
        var layers = kept.ConvertAll(i => new DerivedLayer(
            new LayerSite(borehole, zones[i], i == kept[0] ? plateDepth : Top(i), plateDepth),
            site.Where(place => place.DepthM >= Top(i) && place.DepthM < Top(i + 1) && !IsInOtherStratum(place, zones[i], site.Strata)),
            i == kept[^1] ? null : Thickness(Top(i + 1) - Math.Max(Top(i), plateDepth), zones[i], zones[i + 1])));

        List<string> warnings =
        [
            .. GroundDoubts.AboutCover(layers, zones, site.Strata),
            .. layers.SelectMany((layer, i) => LayerDoubts.About(layer).Select(doubt => Invariant($"Layer {i + 1} {doubt}"))),
        ];
        if (below.Count > kept.Count)
        {
            var end = Top(kept[^1] + 1);
            warnings.Add(Invariant($"A ground has at most {Ground.MostLayers} layers: tests below {end:0.00} m are left out."));
        }

        var origin = site.IsSimulated ? "simulated" : "site";
        var description = Invariant($"From a {origin} investigation, with the plate at a depth of {plateDepth:0.00} m");
        var ground = new Ground(name, layers.Select(layer => layer.Layer)) { Description = description };
        return new DerivedGround(ground, layers, [.. warnings, .. GroundDoubts.AboutPrediction(ground, layers[0])]);
    }

    /// <summary>A ground file that says where each value came from.</summary>
    public string ToToml()
    {
        var text = new StringBuilder().AppendJoin("", Warnings.Select(warning => $"# {warning}\n"));
        var tables = Ground.ToToml().Split(LayerTable);
        text.Append(tables[0]);
        foreach (var (layer, table) in Layers.Zip(tables[1..]))
        {
            var name = table.Split('\n').Where(line => line.StartsWith("name ", StringComparison.Ordinal));
            text.Append(LayerTable).AppendJoin('\n', name.Concat(layer.Sources.Select(LineOf))).Append('\n');
        }

        return text.ToString();
    }

    private static string LineOf(Provenance source)
    {
        var entry = source.Value is null ? $"# no {source.Key}" : Invariant($"{source.Key} = {source.Value:g12}");
        return $"{entry,-33} # {(source.IsAssumed ? "ASSUMED: " : "")}{source.Source}";
    }

    /// <summary>A layer may stand in for its untested neighbours, but their density and permeability are not its own.</summary>
    private static bool IsInOtherStratum(TestPlace place, Stratum zone, IReadOnlyList<Stratum> log) =>
        log.FirstOrDefault(stratum => stratum.Holds(place.DepthM)) is { } logged && logged.BaseM != zone.BaseM;

    private static Provenance Thickness(double metres, Stratum own, Stratum next) => own.BaseM == next.TopM
        ? new Provenance(
            LayerKey.Thickness.Name, metres, IsAssumed: false, Invariant($"down to the boundary in GEOL at {own.BaseM:0.00} m"))
        : new Provenance(
            LayerKey.Thickness.Name,
            metres,
            IsAssumed: true,
            Invariant($"down to midway between {own.BaseM:0.00} and {next.TopM:0.00} m, where nothing was tested"));

    /// <summary>The strata that have tests. A test that the log does not cover is a stratum of its own.</summary>
    private static List<Stratum> Zones(IEnumerable<double> depths, IReadOnlyList<Stratum> log)
    {
        var zones = new List<Stratum>();
        foreach (var depth in depths.Order())
        {
            var logged = log.FirstOrDefault(stratum => stratum.Holds(depth));
            if (zones.Count > 0 && logged is null && depth - zones[^1].BaseM <= SameStratum)
            {
                zones[^1] = zones[^1] with { BaseM = Math.Max(depth, zones[^1].BaseM) };
            }
            else if (zones.Count == 0 || depth >= zones[^1].BaseM)
            {
                var zone = logged ?? new Stratum(null, depth, depth, null);
                zones.Add(zones.Count == 0 ? zone : zone with { TopM = Math.Max(zone.TopM, zones[^1].BaseM) });
            }
        }

        return zones;
    }
}
