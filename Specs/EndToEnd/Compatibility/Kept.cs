using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>Holds today's JSON against that of release 0.1. Keys may have been added, but none may be gone.</summary>
internal static class Kept
{
    /// <summary>Sums that are added in another order differ in their last digits.</summary>
    private const double Rounding = 1e-9;

    private const int MostShown = 25;

    /// <summary>Every value is the same, but for the corrections. A correction that is not needed fails too.</summary>
    public static void AssertValues(JsonNode? then, JsonNode? today, params Correction[] corrections)
    {
        var pairs = Pairs(then, today, "").ToList();
        var changed = pairs.FindAll(pair => !pair.IsSame);
        var unexplained = changed.FindAll(pair => !corrections.Any(pair.IsExplainedBy));
        TestContext.Out.WriteLine($"{pairs.Count} values compared, {changed.Count} differ");

        using var all = Assert.EnterMultipleScope();
        Assert.That(pairs, Has.Count.GreaterThan(1), "Release 0.1 gave nothing to compare.");
        Assert.That(unexplained, Has.Count.Zero, string.Join('\n', unexplained.Take(MostShown)));
        Assert.That(corrections.Where(correction => !changed.Any(pair => pair.IsExplainedBy(correction))), Is.Empty, "Not needed.");
    }

    /// <summary>For results whose values may differ: every key is still there, and holds the same type.</summary>
    public static void AssertKeys(JsonNode? then, JsonNode? today)
    {
        var (old, current) = (Keys(then, "").Distinct().ToList(), Keys(today, "").ToHashSet());

        Assert.That(old, Has.Count.GreaterThan(2), "Release 0.1 gave nothing to compare.");
        Assert.That(old.Except(current), Is.Empty, string.Join('\n', old.Except(current)));
    }

    private static IEnumerable<Pair> Pairs(JsonNode? then, JsonNode? today, string place) => (then, today) switch
    {
        (JsonObject old, JsonObject current) => old.SelectMany(field => current.TryGetPropertyValue(field.Key, out var value)
            ? Pairs(field.Value, value, $"{place}.{field.Key}")
            : [new Pair($"{place}.{field.Key}", field.Value, "(gone)")]),
        (JsonArray old, JsonArray current) when old.Count == current.Count =>
            old.SelectMany((item, index) => Pairs(item, current[index], $"{place}[{index}]")),
        _ => [new Pair(place, then, today)],
    };

    private static IEnumerable<string> Keys(JsonNode? node, string place) => node switch
    {
        null => [place],
        JsonObject fields => [place, .. fields.SelectMany(field => Keys(field.Value, $"{place}.{field.Key}"))],
        JsonArray items => [place, .. items.SelectMany(item => Keys(item, $"{place}[]"))],
        _ => [place, $"{place} as {(node.GetValueKind() is JsonValueKind.False ? JsonValueKind.True : node.GetValueKind())}"],
    };

    private sealed record Pair(string Place, JsonNode? Then, JsonNode? Today)
    {
        public bool IsSame => IsWithin(Rounding) || JsonNode.DeepEquals(Then, Today);

        public bool IsExplainedBy(Correction correction) =>
            Regex.IsMatch(Place, correction.Places) && (correction.WithinPercent is not { } percent || IsWithin(percent / 100));

        public override string ToString() => $"{Place} was {Abridged(Then)}, and is {Abridged(Today)}";

        private static string Abridged(JsonNode? node) => string.Concat((node?.ToJsonString() ?? "null").Take(300));

        private static double? NumberIn(JsonNode? node) => node?.GetValueKind() is JsonValueKind.Number ? node.GetValue<double>() : null;

        private bool IsWithin(double share) =>
            (NumberIn(Then), NumberIn(Today)) is ({ } old, { } current) && Math.Abs(current - old) <= (share * Math.Abs(old)) + 1e-12;
    }
}
