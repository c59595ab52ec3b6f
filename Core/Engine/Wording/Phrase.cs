using System.Globalization;

namespace PlateLoadSim.Engine;

/// <summary>A text in both languages, written side by side so that neither can be forgotten.</summary>
/// <param name="English">The English text.</param>
/// <param name="German">The German text.</param>
public sealed record Phrase(string English, string German)
{
    private static readonly NumberFormatInfo DecimalComma =
        NumberFormatInfo.ReadOnly(new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." });

    /// <summary>The German text, unless it is the same as the English one.</summary>
    internal string? GermanIfOther => German == English ? null : German;

    /// <summary>The text in one language.</summary>
    public string In(Language language) => language == Language.German ? German : English;

    /// <inheritdoc />
    public override string ToString() => English;

    /// <summary>Fills in numbers with each language's decimal mark, and phrases in their own language.</summary>
    internal static Phrase Of(FormattableString english, FormattableString german) =>
        new(Fill(english, Language.English), Fill(german, Language.German));

    /// <summary>For a figure with its unit, which differs only by its decimal mark.</summary>
    internal static Phrase Of(FormattableString both) => Of(both, both);

    /// <summary>A text with its translation, if that still belongs to it, and else as it stands in both languages.</summary>
    internal static Phrase? For(string? text, Phrase? translated) =>
        text is null ? null : translated?.English == text ? translated : new Phrase(text, text);

    internal static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        Phrase[] all = [.. phrases];
        return new Phrase(
            string.Join(separator, all.Select(phrase => phrase.English)), string.Join(separator, all.Select(phrase => phrase.German)));
    }

    internal static NumberFormatInfo Numbers(Language language) =>
        language == Language.German ? DecimalComma : NumberFormatInfo.InvariantInfo;

    private static string Fill(FormattableString text, Language language) => string.Format(
        Numbers(language),
        text.Format,
        Array.ConvertAll(text.GetArguments(), argument => argument is Phrase phrase ? phrase.In(language) : argument));
}
