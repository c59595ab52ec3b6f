using System.Diagnostics;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>Draws a document as one page that loads nothing and runs nothing.</summary>
internal sealed class HtmlPage
{
    private static readonly string Style = ReadStyle();

    private readonly Language _language;
    private int _charts;

    private HtmlPage(Language language) => _language = language;

    public static string Of(Document document, ReportOptions options) => new HtmlPage(options.Language).Page(document, options);

    private string Page(Document document, ReportOptions options) => $"""
        <!DOCTYPE html>
        <html lang="{(_language == Language.German ? "de" : "en")}">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <meta name="generator" content="{Stationery.Product}">
        <meta name="description" content="{Markup.Plain(document.Summary(_language))}">
        <title>{Markup.Plain(document.FullTitle(_language))}</title>
        <style>
        {Style}</style>
        </head>
        <body>
        <header>
        <div>{Element("h1", document.Title)}{Element("p", document.Subtitle)}</div>
        <div class="laboratory">{Picture(options.Logo)}{(options.Laboratory is { } name ? Element("p", name) : "")}</div>
        </header>
        <main>
        {Each(document.Blocks, Draw)}
        </main>
        {Element("footer", Stationery.Imprint)}
        </body>
        </html>

        """;

    private string Draw(Block block) => block switch
    {
        Heading heading => Element(heading.Level == 1 ? "h2" : "h3", heading.Text),
        Prose prose => Element("p", prose.Text, prose.IsSmall ? "small" : ""),
        Headlines headlines => $"<div class=\"headlines\">{Each(headlines.Items, Headline)}</div>",
        Banner banner => $"<div class=\"banner {Name(banner.Tone)}\">{Element("strong", banner.Title)}{Element("p", banner.Detail)}</div>",
        Facts facts => $"<dl>{Each(facts.Items, Fact)}</dl>",
        DataTable table => Table(table),
        Remarks remarks => $"<table class=\"remarks\">{Each(remarks.Items, Remark)}</table>",
        Listing listing => $"<pre>\n{Markup.Plain(listing.Text)}</pre>",
        Chart chart => Figure(chart, isSmall: false),
        ChartGrid grid => $"<div class=\"charts\">{Each(grid.Charts, chart => Figure(chart, isSmall: true))}</div>",
        Signatures signatures => $"<div class=\"signatures\">{Each(signatures.Captions, caption => Element("p", caption))}</div>",
        _ => throw new UnreachableException($"{block.GetType().Name} has no HTML."),
    };

    private string Headline(Headline item) =>
        $"<div>{Element("p", item.Name)}{Element("strong", item.Value)} {Element("span", item.Unit)}{Element("p", item.Note, "small")}</div>";

    private string Fact(Fact fact) =>
        $"<div{(fact.IsLong ? " class=\"long\"" : "")}>{Element("dt", fact.Name)}{Element("dd", fact.Value ?? Stationery.NotRecorded)}</div>";

    private string Remark(Remark remark) =>
        $"<tr><td>{Element("span", remark.Tag.Toned(remark.Tone), "tag")}</td>"
        + $"{Element("td", remark.Reference ?? "")}{Element("td", remark.Text)}</tr>";

    private string Table(DataTable table)
    {
        return $"<div class=\"wide\"><table><thead><tr>{Each(table.Columns, Title)}</tr></thead>\n"
            + $"<tbody>{Each(table.Rows, Line)}</tbody></table></div>";

        string Title(Column column) =>
            $"<th scope=\"col\" class=\"{Alignment(column)}\">{Markup.Rich(column.Title.In(_language))} {Element("small", column.Unit)}</th>";

        string Line(Row row) =>
            $"{Group(row.Group)}<tr>{string.Concat(table.Columns.Select((column, i) => Element("td", row[i], Alignment(column))))}</tr>";

        string Group(Words? title) =>
            title is null ? "" : $"<tr class=\"group\"><th colspan=\"{table.Columns.Count}\">{Markup.Rich(title.In(_language))}</th></tr>";

        static string Alignment(Column column) => column.IsText ? "text" : "figure";
    }

    private string Figure(Chart chart, bool isSmall) =>
        $"<figure>{ChartSvg.Of(chart, _language, isSmall, $"chart{++_charts}")}{Element("figcaption", chart.Caption)}</figure>";

    private string Element(string tag, Words? words, string kind = "")
    {
        if (words is null)
        {
            return "";
        }

        var classes = string.Join(' ', new[] { kind, Name(words.Tone), words.IsStrong ? "strong" : "" }.Where(name => name.Length > 0));
        return $"<{tag}{(classes.Length == 0 ? "" : $" class=\"{classes}\"")}>{Markup.Rich(words.In(_language))}</{tag}>";
    }

    private static string Name(Tone tone) => tone == Tone.Plain ? "" : tone.ToString().ToLowerInvariant();

    private static string Picture(Logo? logo) =>
        logo is null ? "" : $"<img alt=\"Logo\" src=\"data:image/png;base64,{Convert.ToBase64String(logo.Png)}\">";

    private static string Each<T>(IEnumerable<T> items, Func<T, string> draw) => string.Join('\n', items.Select(draw));

    private static string ReadStyle()
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
