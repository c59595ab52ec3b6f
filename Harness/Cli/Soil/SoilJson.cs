using System.Text.Json;
using PlateLoadSim.Formats;

namespace PlateLoadSim.Cli;

internal static class SoilJson
{
    /// <summary>Prints an object that starts with the format.</summary>
    public static void Print(Action<Utf8JsonWriter> writeMembers) => Terminal.Json(json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", JsonWriting.Format);
        writeMembers(json);
        json.WriteEndObject();
    });
}
