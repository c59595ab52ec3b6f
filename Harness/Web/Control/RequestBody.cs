using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;
using PlateLoadSim.Files;
using static System.FormattableString;

namespace PlateLoadSim.Web;

/// <summary>Reads a JSON body strictly, whatever its content type says, since <c>curl -d</c> calls everything a form.</summary>
internal static class RequestBody
{
    private static readonly JsonSerializerOptions Options = Configure(new JsonSerializerOptions(JsonSerializerOptions.Web));

    /// <summary>How the API spells JSON, in both directions.</summary>
    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.NumberHandling = JsonNumberHandling.Strict;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        return options;
    }

    /// <summary>Loads the code that reads and writes the API's JSON, for a caller that has a thread to spare.</summary>
    public static void WarmUp()
    {
        JsonSerializer.Deserialize<LoadRequest>("""{"loadKN":1}""", Options);
        Type[] answers = [typeof(TruthAnswer), typeof(RigAnswer), typeof(FaultRequest), typeof(OperatorAnswer)];
        Array.ForEach(answers, type => Options.GetTypeInfo(type));
    }

    /// <exception cref="RefusedException">The body is not one JSON object.</exception>
    public static async Task<JsonElement> ReadObject(HttpRequest request)
    {
        try
        {
            using var body = await JsonDocument.ParseAsync(request.Body, new JsonDocumentOptions { AllowDuplicateProperties = false });
            if (body.RootElement.ValueKind != JsonValueKind.Object)
            {
                throw new RefusedException($"The body must be a JSON object. {ControlApi.Description} gives its keys.");
            }

            // Parsing lets bytes and escapes pass that are no text; decoding does not.
            foreach (var member in body.RootElement.EnumerateObject())
            {
                _ = (member.Name, member.Value.ToString());
            }

            return body.RootElement.Clone();
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new RefusedException(
                "The body is missing, repeats a key, or is not JSON in UTF-8. Check its quotes, which a shell may have eaten.");
        }
    }

    /// <exception cref="RefusedException">A key is unknown or missing, or a value is of the wrong kind or out of range.</exception>
    public static async Task<T> Read<T>(HttpRequest request)
    {
        var body = await ReadObject(request);
        var keys = Options.GetTypeInfo(typeof(T)).Properties;
        var values = new Dictionary<string, JsonElement>();
        foreach (var given in body.EnumerateObject())
        {
            if (keys.FirstOrDefault(known => IsNamed(known, given.Name)) is not { } key)
            {
                var advice = Spelling.Advice(given.Name, keys.Select(known => known.Name));
                throw new RefusedException($"{given.Name} is not a known key. {advice}");
            }

            if (!values.TryAdd(key.Name, given.Value))
            {
                throw new RefusedException($"{key.Name} is given twice, in two spellings. Remove one.");
            }

            if (key.IsRequired || given.Value.ValueKind != JsonValueKind.Null)
            {
                Check(key, given.Name, given.Value);
            }
        }

        return keys.FirstOrDefault(key => key.IsRequired && !values.ContainsKey(key.Name)) is { } missing
            ? throw new RefusedException($"{missing.Name} is missing. Add it.")
            : JsonSerializer.SerializeToElement(values).Deserialize<T>(Options)!;
    }

    /// <summary>A key may be spelt as in a rig file: <c>on_request</c> is <c>onRequest</c>.</summary>
    private static bool IsNamed(JsonPropertyInfo key, string typed)
    {
        string?[] names = [key.Name, JsonNamingPolicy.SnakeCaseLower.ConvertName(key.Name), Attribute<AlsoNamedAttribute>(key)?.Name];
        return names.Contains(typed, StringComparer.OrdinalIgnoreCase);
    }

    private static T? Attribute<T>(JsonPropertyInfo key) =>
        key.AttributeProvider!.GetCustomAttributes(inherit: false).OfType<T>().SingleOrDefault();

    private static void Check(JsonPropertyInfo key, string name, JsonElement value)
    {
        var type = Nullable.GetUnderlyingType(key.PropertyType) ?? key.PropertyType;
        if (type.IsEnum)
        {
            var names = Array.ConvertAll(Enum.GetNames(type), JsonNamingPolicy.KebabCaseLower.ConvertName);
            if (value.ValueKind != JsonValueKind.String || !names.Contains(value.GetString(), StringComparer.OrdinalIgnoreCase))
            {
                throw new RefusedException($"{value.GetRawText()} is not a known {name}. {Spelling.Advice(value.ToString(), names)}");
            }

            return;
        }

        if (type == typeof(string))
        {
            if (value.ValueKind != JsonValueKind.String)
            {
                throw new RefusedException($"{name} is text. Put it in quotes.");
            }

            return;
        }

        var range = Attribute<RangeAttribute>(key)!;
        var isWhole = type == typeof(int);
        if (value.ValueKind != JsonValueKind.Number || (isWhole && !value.TryGetInt32(out _)) || !range.IsValid(value.GetDouble()))
        {
            throw new RefusedException(
                Invariant($"{name} must be a {(isWhole ? "whole " : "")}number from {range.Minimum} to {range.Maximum}. Correct it."));
        }
    }
}
