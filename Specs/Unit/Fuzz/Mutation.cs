using System.Globalization;
using System.Text.RegularExpressions;

namespace PlateLoadSim.Specs.Unit.Fuzz;

/// <summary>
/// Spoils a sound input a little, since random bytes seldom get past a parser's first check.
/// Each character stands for one byte.
/// </summary>
internal static partial class Mutation
{
    private static readonly string[] Numbers =
    [
        "", "0", "-0", "0.0", "1", "-1", "2", "7", "0.5", "100", "1e3", "1e-9", "1e9", "1e-320", "1e150", "1e308", "-1e308", "1e999", "2147483648",
        "9223372036854775807", "-9223372036854775808", new('9', 40), "0.0000000001", "1,5", "1.000,5", "NaN", "nan", "inf", "-Infinity", "0x10",
        "23:59:59", "99999999999:00", "0001-01-01", "9999-12-31T23:59:59", "Ù£",
    ];

    private static readonly string[] Pieces =
    [
        "\"", "'", "\\", ",", ";", "\t", "|", " ", "\n", "\r", "\r\n", "\0", "\u001B", "#", "=", ".", "-", "+", ":", "%", "/", "0", "9", "x",
        "[", "]", "[[", "{", "}", "(", ")", "<", "&", "{a=", "a.", "{\"a\":", "\"\"", "\"\"\"", "\",\"", "\\u0000", "\\ud800", "null", "true", "[]",
        "\xFF", "\xEF\xBB\xBF", "\xFF\xFE", "Ä°", "â\u0080¨", "ð\u009F\u0098\u0080",
    ];

    public static T Pick<T>(this Random random, IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public static string Noise(this Random random, int most) =>
        string.Concat(Enumerable.Range(0, random.Next(most + 1)).Select(_ => (char)random.Next(256)));

    /// <summary>Makes one change, or a few.</summary>
    public static string Mutate(this Random random, string text)
    {
        do
        {
            text = ChangeOnce(random, text);
        }
        while (random.Next(5) < 2);

        return text;
    }

    /// <summary>Damage at one place, as a bad line or a slip of the hand does it.</summary>
    public static string Mangle(this Random random, string text)
    {
        var at = random.Next(text.Length + 1);
        var insert = random.Next(3) switch { 0 => random.Noise(3), 1 => new string(random.Pick([.. "09.-+ "]), random.Next(1, 400)), _ => "" };
        return text[..at] + insert + text[Math.Min(text.Length, at + random.Next(3))..];
    }

    /// <summary>Changes a few bytes in their places, since a binary format seldom survives a shift.</summary>
    public static string Overwrite(this Random random, string content)
    {
        var bytes = content.ToCharArray();
        for (var count = random.Pick([1, 2, 8, 30]); count > 0; count--)
        {
            bytes[random.Next(bytes.Length)] = (char)random.Pick([0, 1, 127, 128, 255, random.Next(256)]);
        }

        return new string(bytes);
    }

    private static string ChangeOnce(Random random, string text) => random.Next(16) switch
    {
        < 3 => ReplaceSome(random, Number(), text, _ => random.Pick(Numbers)),
        < 6 => ReplaceSome(random, Number(), text, Scaling(random.Pick([0, -1, 0.5, 0.9, 1.1, 2, 10, 1e-3, 1e3, 1e-12, 1e12]))),
        6 => ReplaceSome(random, Word(), text, _ => Word().Match(text, random.Next(text.Length)).Value),
        7 => ReplaceSome(random, Word(), text, _ => random.Next(2) == 0 ? "" : random.Pick(Pieces)),
        8 => text.Insert(random.Next(text.Length + 1), random.Pick(Pieces)),
        9 => Flood(random, text),
        10 => random.Next(3) == 0 ? text[..random.Next(text.Length + 1)] : random.Mangle(text),
        11 or 12 => ChangeColumn(random, text),
        _ => ChangeLines(random, text),
    };

    private static Func<string, string> Scaling(double factor) => number =>
        double.TryParse(number, CultureInfo.InvariantCulture, out var value) ? (value * factor).ToString("G6", CultureInfo.InvariantCulture) : number;

    /// <summary>One match, or all that are spelt like it, which keeps a key and its uses together.</summary>
    private static string ReplaceSome(Random random, Regex pattern, string text, Func<string, string> replace)
    {
        if (pattern.Matches(text) is not { Count: > 0 } matches)
        {
            return text;
        }

        var (chosen, takesAll) = (random.Pick<Match>(matches), random.Next(4) == 0);
        var replacement = replace(chosen.Value);
        return pattern.Replace(text,
            match => match.Index == chosen.Index || (takesAll && match.Value == chosen.Value) ? replacement : match.Value);
    }

    /// <summary>Deep nesting, a long word or a great many cells.</summary>
    private static string Flood(Random random, string text) =>
        text.Insert(
            random.Next(2) == 0 ? random.Next(text.Length + 1) : Word().Match(text, random.Next(text.Length + 1)).Index,
            string.Concat(Enumerable.Repeat(random.Pick(Pieces), random.Pick([3, 70, 1000, 20_000]))));

    /// <summary>The same number in each of a run of lines: a stuck sensor, or a wrong unit.</summary>
    private static string ChangeColumn(Random random, string text)
    {
        var (lines, fromEnd, stuck) = (text.Split('\n'), random.Next(1, 7), random.Pick(Numbers));
        var replace = random.Next(2) == 0 ? Scaling(random.Pick([-1, 1e-3, 1e3, 1e-9, 1e9, 1e-200, 1e200])) : _ => stuck;
        var first = random.Next(2) == 0 ? 1 : random.Next(lines.Length);
        foreach (ref var line in lines.AsSpan(first, Math.Min(lines.Length - first, random.Pick([3, 8, 50]))))
        {
            if (Number().Matches(line) is var numbers && numbers.Count >= fromEnd && numbers[^fromEnd] is var number)
            {
                line = line[..number.Index] + replace(number.Value) + line[(number.Index + number.Length)..];
            }
        }

        return string.Join('\n', lines);
    }

    private static string ChangeLines(Random random, string text)
    {
        var lines = text.Split('\n').ToList();
        var first = random.Next(lines.Count);
        var run = lines.GetRange(first, Math.Min(lines.Count - first, random.Pick([1, 1, 2, 5, 20])));
        switch (random.Next(4))
        {
            case 0:
                lines.RemoveRange(first, run.Count);
                break;
            case 1:
                lines.Reverse(first, run.Count);
                break;
            case 2:
                lines.InsertRange(random.Next(lines.Count + 1), run);
                break;
            default:
                lines.InsertRange(
                    first, Enumerable.Repeat(run, text.Length < 100_000 ? random.Pick([1, 3, 30]) : 0).SelectMany(copy => copy));
                break;
        }

        return string.Join('\n', lines);
    }

    [GeneratedRegex(@"(?<![\w.])-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"[\w.-]+")]
    private static partial Regex Word();
}
