using System.Text.Json;

namespace PlateLoadSim.Certification;

/// <summary>Finds a target's answer among whatever else it prints.</summary>
internal static class PrintedJson
{
    /// <summary>Only so much of the end of the output is searched, which bounds the work on nonsense.</summary>
    public const int MostBytes = 64 * 1024;

    /// <summary>The last object that has one of the members.</summary>
    public static JsonElement? LastWith(ReadOnlySpan<byte> text, params string[] members)
    {
        JsonElement? found = null;
        text = text[Math.Max(0, text.Length - MostBytes)..];
        while (text.IndexOf((byte)'{') is >= 0 and var start)
        {
            var (value, length) = ObjectAt(text[start..]);
            found = value is { } candidate && members.Any(name => candidate.TryGetProperty(name, out _)) ? value : found;
            text = text[(start + length)..];
        }

        return found;
    }

    /// <returns><see langword="null"/> unless the member is a finite number.</returns>
    public static double? Number(this JsonElement? answer, string name) =>
        answer is { } json && json.TryGetProperty(name, out var member) && member.ValueKind == JsonValueKind.Number
            && member.TryGetDouble(out var value) && double.IsFinite(value) ? value : null;

    private static (JsonElement? Value, int Length) ObjectAt(ReadOnlySpan<byte> text)
    {
        try
        {
            var reader = new Utf8JsonReader(text);
            return text[1..].TrimStart(" \t\r\n"u8) is [(byte)'"', ..] ? (JsonElement.ParseValue(ref reader), (int)reader.BytesConsumed) : (null, 1);
        }
        catch (JsonException)
        {
            return (null, 1);
        }
    }
}
