using System.Text;

namespace PlateLoadSim.Reports;

/// <summary>Draws a document in every format.</summary>
internal static class ReportFiles
{
    /// <summary>Gives STEM.html and then STEM.pdf, each drawn when it is asked for.</summary>
    /// <param name="document">What the report says.</param>
    /// <param name="stem">The files' name without its ending.</param>
    /// <param name="options">The language and the letterhead.</param>
    /// <param name="warn">Hears what to install if the machine lacks a font. The HTML page needs none.</param>
    public static IEnumerable<(string Name, byte[] Content)> Of(Document document, string stem, ReportOptions options, Action<string> warn) =>
        Of(document, stem, options, warn, Typefaces.Installed);

    public static IEnumerable<(string Name, byte[] Content)> Of(
        Document document, string stem, ReportOptions options, Action<string> warn, Typefaces? typefaces)
    {
        yield return ($"{stem}.html", Encoding.UTF8.GetBytes(HtmlPage.Of(document, options)));

        if (typefaces is null)
        {
            warn($"No PDF is written, as this machine has no font. {Typefaces.Advice}, or print the HTML report from a browser.");
            yield break;
        }

        var typesetter = new Typesetter(typefaces);
        yield return ($"{stem}.pdf", new PdfPages(document, options, typesetter).Draw());

        if (typesetter.Missing.Count > 0)
        {
            warn($"{stem}.pdf shows boxes for characters that no installed font has ({string.Join(' ', typesetter.Missing.Take(8))}). "
                + $"Install a font with them, such as the Noto fonts, or print {stem}.html from a browser.");
        }
    }
}
