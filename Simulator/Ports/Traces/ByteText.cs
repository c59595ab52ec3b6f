using System.Text;

namespace PlateLoadSim.Ports;

/// <summary>Bytes for people to read: <c>"+001.234\r"</c> if they are text, and <c>01 03 00 07</c> if not.</summary>
internal static class ByteText
{
    private const string Escaped = "\r\n\t\"\\";
    private const string Letters = "rnt\"\\";

    public static string Format(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder("\"");
        foreach (var next in bytes)
        {
            if (Escaped.IndexOf((char)next, StringComparison.Ordinal) is >= 0 and var escape)
            {
                text.Append('\\').Append(Letters[escape]);
            }
            else if (next is >= (byte)' ' and <= (byte)'~')
            {
                text.Append((char)next);
            }
            else
            {
                return BitConverter.ToString(bytes.ToArray()).Replace('-', ' ');
            }
        }

        return text.Append('"').ToString();
    }

    /// <returns>Null if the text is in neither form.</returns>
    public static byte[]? Parse(string text) => text is ['"', .. var inner, '"'] ? Unescape(inner) : ParseHex(text);

    private static byte[]? ParseHex(string text)
    {
        var pairs = text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return pairs.All(pair => pair.Length == 2 && pair.All(char.IsAsciiHexDigit)) ? Convert.FromHexString(string.Concat(pairs)) : null;
    }

    private static byte[]? Unescape(string text)
    {
        var bytes = new List<byte>(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is >= ' ' and <= '~' and not ('\\' or '"'))
            {
                bytes.Add((byte)text[i]);
            }
            else if (text[i] == '\\' && ++i < text.Length && Letters.IndexOf(text[i], StringComparison.Ordinal) is >= 0 and var escape)
            {
                bytes.Add((byte)Escaped[escape]);
            }
            else
            {
                return null;
            }
        }

        return [.. bytes];
    }
}
