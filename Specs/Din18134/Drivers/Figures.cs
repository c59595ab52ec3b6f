using System.Globalization;
using System.Text.RegularExpressions;
using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>Reads figures as the scenarios write them.</summary>
internal static partial class Figures
{
    public static double[] Numbers(string text) =>
        [.. NumberPattern().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    public static double Number(string text) => Numbers(text).Single();

    public static Length Length(string text) =>
        text.EndsWith(
            " mm", StringComparison.Ordinal) ? Engine.Length.FromMillimetres(Number(text)) : Engine.Length.FromMetres(Number(text));

    public static Force Force(string text) =>
        text.EndsWith(
            " kN", StringComparison.Ordinal) ? Engine.Force.FromKilonewtons(Number(text)) : Engine.Force.FromNewtons(Number(text));

    public static DateOnly Date(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);

    public static T Choice<T>(string text)
        where T : struct, Enum => Enum.Parse<T>(text.Replace(" ", "").Replace("-", ""), ignoreCase: true);

    /// <summary>Holds a value to as many decimals as the scenario prints, or to there being none.</summary>
    public static void AssertPrintsAs(double? value, string expected)
    {
        var decimals = expected.Contains('.') ? expected.Length - expected.IndexOf('.') - 1 : 0;
        Assert.That(Print(value, decimals), Is.EqualTo(expected));
    }

    /// <summary>Zero has no sign, even where it comes from a fit.</summary>
    public static string Print(double? value, int decimals) =>
        value is { } number ? (Math.Round(number, 12) + 0).ToString($"F{decimals}", CultureInfo.InvariantCulture) : "none";

    public static void AssertRows(IEnumerable<string[]> rows, DataTable expected) =>
        Assert.That(rows.Select(cells => string.Join('|', cells)), Is.EqualTo(expected.Rows.Select(row => string.Join('|', row.Values))));

    /// <summary>What a call gives, or the message with which it is refused, without .NET's note on the parameter.</summary>
    public static string? ResultOrRefusal(Func<object> call)
    {
        try
        {
            return call().ToString();
        }
        catch (ArgumentException refusal)
        {
            return refusal.Message.Split(" (Parameter")[0];
        }
    }

    /// <summary>The English of a phrase, which must be well worded.</summary>
    public static string Worded(Phrase phrase)
    {
        AssertWellWorded(phrase);
        return phrase.English;
    }

    /// <summary>Both languages must say something, leave no gap, and give the same figures.</summary>
    public static void AssertWellWorded(Phrase phrase)
    {
        var (english, german) = (phrase.In(Language.English), phrase.In(Language.German));
        Assert.That(!GapPattern().IsMatch(english) && !GapPattern().IsMatch(german), $"{english}\n{german}");
        Assert.That(Digits(german), Is.EqualTo(Digits(english)), german);
    }

    private static string Digits(string text) => string.Concat(text.Where(char.IsAsciiDigit).Order());

    [GeneratedRegex(@"^$|^[ :]| [ ;.,]| $")]
    private static partial Regex GapPattern();

    [GeneratedRegex(@"-?\d+(\.\d+)?|NaN")]
    private static partial Regex NumberPattern();
}
