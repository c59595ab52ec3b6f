using System.Globalization;
using System.Text;

namespace PlateLoadSim.Bench;

/// <summary>One attempt failed, and another may succeed.</summary>
/// <param name="message">What the device did, to follow its name: "sent no reply".</param>
internal sealed class BadReplyException(string message) : Exception(message)
{
    private const int MostShown = 40;

    /// <summary>The way out, where the device has said what is wrong.</summary>
    public string? Advice { get; init; }

    /// <summary>Whether the reply, or its rest, may still come and be taken for a later one.</summary>
    public bool IsTimeout { get; init; }

    public static BadReplyException Overload() =>
        new("reported an overload") { Advice = "Relieve it, or use one with a greater range." };

    public static BadReplyException SensorFault(string code) =>
        new($"reported a fault of its sensor ({code})") { Advice = "Check the sensor and its cable." };

    public static BadReplyException Garbled(string reply) => Garbled(Encoding.Latin1.GetBytes(reply));

    public static BadReplyException Garbled(ReadOnlySpan<byte> reply) => new($"sent a garbled reply, {Show(reply)}");

    public static string Show(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder("\"");
        foreach (var value in bytes[..Math.Min(bytes.Length, MostShown)])
        {
            text.Append(value switch
            {
                (byte)'\r' => @"\r",
                (byte)'\n' => @"\n",
                >= 0x20 and < 0x7F => ((char)value).ToString(),
                _ => string.Create(CultureInfo.InvariantCulture, $@"\x{value:X2}"),
            });
        }

        return text.Append(bytes.Length > MostShown ? "\"…" : "\"").ToString();
    }
}
