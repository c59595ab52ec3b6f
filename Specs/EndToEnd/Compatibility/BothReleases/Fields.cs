using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json.Nodes;
using PlateLoadSim.Formats.Ags;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>Every property of an object, all the way down. They are found by reflection, so that none can be forgotten.</summary>
internal static class Fields
{
    /// <param name="value">What a reader gave.</param>
    /// <param name="earlier">The fields that an earlier release gave. Properties that were added since are left out.</param>
    public static JsonNode? Of(object? value, JsonNode? earlier = null) => value switch
    {
        null => null,
        string text => text,
        bool flag => flag,
        double number when double.IsFinite(number) => number,
        byte[] bytes => Convert.ToHexString(bytes),
        DateOnly or TimeOnly or DateTimeOffset => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        IFormattable simple when value.GetType().IsEnum || value.GetType().Namespace == "System" =>
            simple.ToString(null, CultureInfo.InvariantCulture),
        IDictionary named => ObjectOf(named.Keys.Cast<string>(), name => named[name], earlier),
        IEnumerable items => new JsonArray([.. items.Cast<object?>().Select((item, index) => Of(item, ItemOf(earlier, index)))]),
        _ => PropertiesOf(value, earlier),
    };

    private static JsonNode? ItemOf(JsonNode? earlier, int index) => (earlier as JsonArray)?.ElementAtOrDefault(index);

    /// <summary>Those that lead round in a circle are left out: an AGS4 row has its group, which has its rows.</summary>
    private static JsonObject PropertiesOf(object value, JsonNode? earlier)
    {
        var properties = value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetIndexParameters().Length == 0 && property.PropertyType != value.GetType())
            .Where(property => property.PropertyType != typeof(AgsRow))
            .ToDictionary(property => property.Name);
        return ObjectOf(properties.Keys, name => properties[name].GetValue(value), earlier);
    }

    private static JsonObject ObjectOf(IEnumerable<string> names, Func<string, object?> valueOf, JsonNode? earlier)
    {
        var known = earlier as JsonObject;
        return new JsonObject(names
            .Where(name => known?.ContainsKey(name) ?? true)
            .Select(name => KeyValuePair.Create(name, Of(valueOf(name), known?[name]))));
    }
}
