using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>Draws a document as A4 pages with real text and vector charts. The same document gives the same bytes.</summary>
internal sealed class PdfPages(Document document, ReportOptions options, Typesetter typesetter)
{
    private const float LaboratoryWidth = 175;
    private const float LogoHeight = 38;

    private string Laboratory => options.Laboratory ?? "";

    public byte[] Draw()
    {
        var body = new PdfBlocks(typesetter, options.Language).Of(document.Blocks);
        var pages = Paper.Paginate([.. Letterhead(), .. body], RunningHead());
        foreach (var (index, page) in pages.Index())
        {
            page.Add(Strip.Gap(Paper.TextHeight + 12 - page.Sum(strip => strip.Height)));
            page.AddRange(Footer(index + 1, pages.Count));
        }

        var subsets = Subsets(pages.SelectMany(page => page));
        using var stream = new MemoryStream();
        var about = SKDocumentPdfMetadata.Default with { Title = Plain(document.FullTitle(options.Language)), Author = Plain(Laboratory) };
        using (var pdf = SKDocument.CreatePdf(stream, about with { Creator = Stationery.Product }))
        {
            foreach (var page in pages)
            {
                DrawPage(pdf.BeginPage(Paper.Width, Paper.Height), page, subsets);
                pdf.EndPage();
            }

            pdf.Close();
        }

        foreach (var subset in subsets.Values)
        {
            subset.Dispose();
        }

        return stream.ToArray();
    }

    private IEnumerable<Strip> Letterhead()
    {
        var width = Paper.TextWidth - (options.Logo is null && Laboratory.Length == 0 ? 0 : LaboratoryWidth + 15);
        List<TextLine> title =
        [
            .. typesetter.Wrap(document.Title.In(options.Language), Paper.Accented(18), width).Take(3),
            .. document.Subtitle?.In(options.Language) is { } subtitle ? typesetter.Wrap(subtitle, Paper.Subtitle, width).Take(8) : [],
        ];
        List<TextLine> laboratory = Laboratory.Length == 0 ? [] : [.. typesetter.Wrap(Laboratory, Paper.Bold, LaboratoryWidth).Take(8)];
        var logoScale = options.Logo is { } logo ? Math.Min(LaboratoryWidth / logo.Width, LogoHeight / logo.Height) : 0;
        var logoSize = new SKSize((options.Logo?.Width ?? 0) * logoScale, (options.Logo?.Height ?? 0) * logoScale);
        var rightHeight = logoSize.Height + 3 + HeightOf(laboratory);
        var height = Math.Max(HeightOf(title), rightHeight);
        return
        [
            new Strip(height + 6)
            {
                Text = [.. Stack(title, 0, anchor: 0), .. Stack(laboratory, Paper.TextWidth, anchor: 1)],
                Picture = options.Logo is not { Png: var png } ? null : canvas =>
                {
                    using var image = SKImage.FromEncodedData(png);
                    canvas.DrawImage(image, SKRect.Create(new SKPoint(Paper.TextWidth - logoSize.Width, height - rightHeight), logoSize));
                },
            },
            Strip.Rule(1.3f, Palette.Accent),
            Strip.Gap(10),
        ];

        static float HeightOf(IEnumerable<TextLine> lines) => lines.Sum(line => line.Style.Leading);

        IEnumerable<TextLine> Stack(List<TextLine> lines, float x, float anchor) =>
            lines.Select((line, i) => line.At(x, height - HeightOf(lines.Skip(i)) + line.Style.Ascent, anchor));
    }

    private Strip RunningHead()
    {
        var laboratory = typesetter.Shortened(Laboratory.Split('\n')[0], Paper.Small, LaboratoryWidth);
        var title = typesetter.Shortened(document.FullTitle(options.Language), Paper.Small, Paper.TextWidth - laboratory.Width - 15);
        return new Strip(22)
        {
            Text = [title.At(0, 4), laboratory.At(Paper.TextWidth, 4, anchor: 1)],
            Fills = [(SKRect.Create(0, 9, Paper.TextWidth, 0.5f), Palette.Rule)],
        };
    }

    private IEnumerable<Strip> Footer(int number, int count) =>
    [
        Strip.Rule(0.5f, Palette.Rule),
        .. Strip.Across(
            [
                new Cell([typesetter.Line(Stationery.Imprint.In(options.Language), Paper.Small)], 0),
                new Cell([typesetter.Line(Stationery.Page(number, count).In(options.Language), Paper.Small)], Paper.TextWidth, Anchor: 1),
            ],
            padding: 4),
    ];

    private static string Plain(string text) => Subscripts.Flatten(text.ReplaceLineEndings(" "));

    private static Dictionary<SKTypeface, SKTypeface> Subsets(IEnumerable<Strip> strips) => strips
        .SelectMany(strip => strip.Text).SelectMany(line => line.Letters)
        .GroupBy(letter => letter.Glyph.Typeface, letter => letter.Glyph.Id)
        .Select(glyphs => (Whole: glyphs.Key, Subset: FontSubset.Of(glyphs.Key, glyphs.Distinct())))
        .Where(font => font.Subset is not null)
        .ToDictionary(font => font.Whole, font => font.Subset!);

    private static void DrawPage(SKCanvas canvas, List<Strip> strips, Dictionary<SKTypeface, SKTypeface> subsets)
    {
        using var paint = new SKPaint();
        canvas.Translate(Paper.Left, Paper.Top);
        foreach (var strip in strips)
        {
            foreach (var (box, colour) in strip.Fills)
            {
                paint.Color = colour;
                canvas.DrawRect(box, paint);
            }

            strip.Picture?.Invoke(canvas);
            foreach (var line in strip.Text)
            {
                line.Draw(canvas, subsets);
            }

            canvas.Translate(0, strip.Height);
        }
    }
}
