using System.Globalization;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Rig;

/// <summary>The grounds that come with PlateLoadSim. Their values are typical ones, not those of any site.</summary>
internal static class Presets
{
    private static readonly Layer SoftClay = Soil("soft clay", 9, 0.35, m: 0, beta: 0.85, plastic: 0.7, c: 40, phi: 0, creep: 0.05) with { Cv = 2 };
    private static readonly Layer StiffClay = Soil("stiff clay", 30, 0.3, m: 0.1, beta: 0.85, plastic: 0.7, c: 150, phi: 0, creep: 0.05) with { Cv = 5 };
    private static readonly Layer Gravel = Soil("gravel", 85, 0.3, m: 0.5, beta: 0.8, plastic: 0.9, c: 20, phi: 40, creep: 0.006);
    private static readonly Layer CrushedStone = Soil("crushed stone", 125, 0.25, m: 0.5, beta: 0.8, plastic: 0.8, c: 25, phi: 45, creep: 0.004);

    private static readonly Ground[] All =
    [
        new("soft-clay", [SoftClay]) { Group = "TA", Description = "Soft clay of high plasticity" },
        new("stiff-clay", [StiffClay]) { Group = "TM", Description = "Stiff clay of medium plasticity" },
        new("compacted-gravel", [Gravel]) { Group = "GW", Description = "Well-graded sandy gravel" },
        new("crushed-stone", [CrushedStone]) { Group = "GW", Description = "Crushed stone, in a deep fill" },
    ];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(ground => ground.Name)];

    public static bool Has(string name) => Find(name.Split('@')[0]) is not null;

    public static Ground Get(string name)
    {
        var parts = name.Split('@', 2);
        var ground = Find(parts[0]) ?? throw new InputException(name, null, $"there is no such ground. {Spelling.Advice(parts[0], Names)}");
        var (lowest, highest) = (LayerKey.Compaction.Lowest, LayerKey.Compaction.Highest);
        return parts.Length == 1 ? ground
            : double.TryParse(parts[1].TrimEnd('%').Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var percent)
                && percent >= lowest && percent <= highest ? ground.CompactedTo(percent)
            : throw new InputException(name, null, $"after @ comes the degree of compaction, from {lowest} to {highest}. Write {ground.Name}@97, say.");
    }

    private static Ground? Find(string name) =>
        All.FirstOrDefault(ground => new[] { ground.Name, ground.Group }.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase));

    private static Layer Soil(string name, double megapascals, double poisson, double m, double beta, double plastic, double c, double phi, double creep) =>
        new(Stress.FromMegapascals(megapascals), poisson)
        {
            Name = name,
            StressExponent = m,
            LoopExponent = beta,
            PlasticRatio = plastic,
            Cohesion = Stress.FromKilopascals(c),
            FrictionAngleDegrees = phi,
            CreepRatio = creep,
        };
}
