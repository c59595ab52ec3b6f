using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>The words for a test's kind and layer, which are the same in every file and on the command line.</summary>
internal static class Keywords
{
    public static string[] Kinds => ["ev", "ks"];

    public static string Of(TestKind kind) => kind == TestKind.SubgradeReaction ? "ks" : "ev";

    public static string Of(TestedLayer layer) => layer == TestedLayer.Subbase ? "subbase" : "soil";

    public static TestKind? Kind(string? word) => word?.ToUpperInvariant() switch
    {
        "EV" => TestKind.StrainModulus,
        "KS" => TestKind.SubgradeReaction,
        _ => null,
    };

    public static TestedLayer? Layer(string? word) => word?.ToUpperInvariant() switch
    {
        "SOIL" => TestedLayer.Soil,
        "SUBBASE" => TestedLayer.Subbase,
        _ => null,
    };
}
