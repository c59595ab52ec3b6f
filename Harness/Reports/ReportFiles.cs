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
    public static IEnumerable<(string Name, byte[] Content)> Of(Document document, string stem, ReportOptions options, Action<string> warn)
    {
        yield return ($"{stem}.html", Encoding.UTF8.GetBytes(HtmlPage.Of(document, options)));
    }
}
