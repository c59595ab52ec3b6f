using System.Text;

namespace PlateLoadSim.Formats;

/// <summary>A heading or title cut into lower-case words and numbers, whatever its case, brackets and punctuation.</summary>
internal sealed class Heading(string text)
{
    private const int LongestRead = 200;
    private const int MostWordsInUnit = 4;

    public string[] Words { get; } = Cut(text.AsSpan(0, Math.Min(text.Length, LongestRead)));

    /// <param name="patterns">Each a whole word; or with <c>*</c> before it, part of a word; or with <c>^</c>, a symbol that comes first.</param>
    public bool Says(string[] patterns)
    {
        foreach (var pattern in patterns)
        {
            for (var i = 0; i < Words.Length; i++)
            {
                if (Matches(pattern, i))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The unit with the longest spelling here, so that 1/100 mm is not taken for mm.</summary>
    public Unit? UnitAmong(Unit[] units)
    {
        for (var count = Math.Min(MostWordsInUnit, Words.Length); count > 0 && units.Length > 0; count--)
        {
            for (var first = Words.Length - count; first >= 0; first--)
            {
                var spelling = string.Concat(Words.AsSpan(first, count));
                if (Array.Find(units, unit => unit.IsSpelt(spelling)) is { } found)
                {
                    return IsPartOfOtherUnit(first, first + count) ? null : found;
                }
            }
        }

        return null;
    }

    private bool Matches(string pattern, int i) => pattern[0] switch
    {
        '*' => Words[i].AsSpan().IndexOf(pattern.AsSpan(1)) >= 0,
        '^' => i == 0 && (pattern.AsSpan(1).SequenceEqual(Words[0]) || (Words.Length > 1 && pattern.AsSpan(1).SequenceEqual(Words[0] + Words[1]))),
        _ => Words[i] == pattern,
    };

    /// <summary>As are the mm of 0.1 mm and the kN of kN/cm².</summary>
    private bool IsPartOfOtherUnit(int first, int end) => (first > 0 && IsFactor(Words[first - 1]))
        || (end < Words.Length && (IsFactor(Words[end]) || Words[end] is "m" or "cm" or "mm" or "qm" or "per" or "x"));

    private static bool IsFactor(string word) => word is "10" or "100" or "1000" or ['0', '.', ..];

    private static string[] Cut(ReadOnlySpan<char> text)
    {
        var (words, word) = (new List<string>(), new StringBuilder());
        for (var i = 0; i <= text.Length; i++)
        {
            var letters = i < text.Length ? Plain(text, i) : "";
            if (word.Length > 0 && (letters.Length == 0 || StartsWord(text, i, word, letters[0])))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            word.Append(letters);
        }

        return [.. words];
    }

    /// <summary>Between letters and digits, and at the hump of loadKN but not that of kN.</summary>
    private static bool StartsWord(ReadOnlySpan<char> text, int i, StringBuilder word, char next) =>
        char.IsLetter(word[^1]) != char.IsLetter(next) || (word.Length >= 3 && char.IsUpper(text[i]) && char.IsLower(text[i - 1]));

    private static string Plain(ReadOnlySpan<char> text, int i) => char.ToLowerInvariant(text[i]) switch
    {
        '.' or ',' when i > 0 && i + 1 < text.Length && char.IsAsciiDigit(text[i - 1]) && char.IsAsciiDigit(text[i + 1]) => ".",
        'ä' => "ae",
        'ö' => "oe",
        'ü' => "ue",
        'ß' => "ss",
        'µ' or 'μ' => "u",
        'σ' => "sigma",
        'δ' or '∆' => "delta",
        'ø' or '⌀' => "diameter",
        'ı' or 'İ' => "i",
        '²' => "2",
        '₀' => "0",
        var other => char.IsLetterOrDigit(other) ? other.ToString() : "",
    };
}
