using System.Net;

namespace PlateLoadSim.Reports;

/// <summary>The only way by which text enters a page or an SVG.</summary>
internal static class Markup
{
    public static string Plain(string text) => Escape(Subscripts.Flatten(text));

    public static string Rich(string text) =>
        string.Concat(Subscripts.Split(text).Select(run => run.IsLow ? $"<sub>{run.Text}</sub>" : Escape(run.Text)));

    /// <summary>Unlike <see cref="WebUtility.HtmlEncode(string)"/>, leaves umlauts alone, so that the file can be searched.</summary>
    public static string Escape(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\"", "&quot;", StringComparison.Ordinal);
}
