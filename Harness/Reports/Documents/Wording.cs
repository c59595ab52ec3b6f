using System.Globalization;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>Values as documents write them. What is unknown stays <see langword="null"/>, for a <see cref="Fact"/> to say so.</summary>
internal static class Wording
{
    public const string StressUnit = "MN/m²";
    public const string SubgradeUnit = "MN/m³";

    /// <summary>With a full stop, unless it has its own end.</summary>
    public static Phrase Sentence(Phrase text)
    {
        static string Ended(string words) => words.TrimEnd() is [.., '.' or '!' or '?'] and var ended ? ended : $"{words.TrimEnd()}.";

        return new Phrase(Ended(text.English), Ended(text.German));
    }

    public static Words? Of(string? text) => string.IsNullOrWhiteSpace(text) ? null : (Words)text.Trim();

    public static Words? Of(DateOnly? date) => date is { } day ? (Words)Phrase.Of($"{day:yyyy-MM-dd}", $"{day:dd.MM.yyyy}") : null;

    public static Words? Of(TimeOnly? time) => Of(time?.ToString("HH:mm", CultureInfo.InvariantCulture));

    public static Words? Of(Temperature? temperature) => temperature is { } known ? (Words)Phrase.Of($"{known.Celsius:0.#} °C") : null;

    public static Words? Of(Length? length) => length is { } known ? (Words)Phrase.Of($"{known.Millimetres:0.####} mm") : null;

    public static Words? Of(ContactArm? arm) => arm is null ? null : (Words)(arm.HasFulcrum
        ? Phrase.Of($"with fulcrum, hP/hM\u00A0=\u00A0{arm.LeverRatio:0.000}", $"drehbar, hP/hM\u00A0=\u00A0{arm.LeverRatio:0.000}")
        : new Phrase("slide bearing, no lever", "Linearlager, ohne Hebel"));

    /// <summary>Minutes and seconds.</summary>
    public static Words Clock(TimeSpan? time) => time is { TotalSeconds: var exact } && Math.Round(exact) is var seconds
        ? FormattableString.Invariant($"{Math.Truncate(seconds / 60):0}:{Math.Abs(seconds % 60):00}")
        : Words.Dash;

    /// <summary>For an error or a deviation, whose sign matters either way.</summary>
    public static Words Signed(double? value, int decimals)
    {
        var number = Words.Number(value, decimals);
        return value >= 0.5 / Math.Pow(10, decimals) ? Phrase.Of($"+{number.Phrase}") : number;
    }
}
