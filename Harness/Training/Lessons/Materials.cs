using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Training;

/// <summary>Names soils as a job sheet does. A name that an instructor made up is the same in both languages.</summary>
internal static class Materials
{
    private static readonly Dictionary<string, string> German = new()
    {
        ["soft clay"] = "weicher Ton",
        ["stiff clay"] = "steifer Ton",
        ["sandy silt"] = "sandiger Schluff",
        ["silty sand"] = "schluffiger Sand",
        ["uniform sand"] = "enggestufter Sand",
        ["well-graded sand"] = "weitgestufter Sand",
        ["clayey gravel"] = "toniger Kies",
        ["gravel"] = "Kies",
        ["crushed stone"] = "Schotter",
        ["crust"] = "Kruste",
        ["soil"] = "Boden",
    };

    public static Phrase NameOf(Layer layer)
    {
        var name = layer.Name ?? "soil";
        return new Phrase(name, German.GetValueOrDefault(name, name));
    }

    public static Phrase WithThickness(Layer layer) =>
        layer.Thickness is { } thickness ? Phrase.Of($"{thickness.Metres:0.00} m {NameOf(layer)}") : NameOf(layer);

    public static Phrase Describe(Ground ground) => Phrase.Join(" / ", ground.Layers.Select(WithThickness));
}
