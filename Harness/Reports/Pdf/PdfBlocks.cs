using System.Diagnostics;
using PlateLoadSim.Engine;
using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>Cuts each kind of block into strips.</summary>
internal sealed class PdfBlocks(Typesetter typesetter, Language language)
{
    private const float Gutter = 14;
    private const float Half = (Paper.TextWidth - Gutter) / 2;

    public List<Strip> Of(IEnumerable<Block> blocks)
    {
        var strips = new List<Strip>();
        foreach (var block in blocks)
        {
            // Neither a footnote nor a signature means anything without what stands above it.
            if (block is Signatures or Prose { IsSmall: true } && strips.FindLastIndex(strip => !strip.IsGap) is >= 0 and var last)
            {
                strips[last] = strips[last].Kept();
            }

            strips.AddRange(Strips(block).Append(Strip.Gap(block is Heading ? 3 : 7)));
        }

        return strips;
    }

    private IEnumerable<Strip> Strips(Block block) => block switch
    {
        Heading { Level: 1 } heading => [Strip.Gap(7), .. Paragraph(heading.Text, Paper.Accented(11.5f)).Select(strip => strip.Kept())],
        Heading heading => [Strip.Gap(3), .. Paragraph(heading.Text, Paper.Bold with { Size = 9.5f }).Select(strip => strip.Kept())],
        Prose prose => Paragraph(prose.Text, prose.IsSmall ? Paper.Small : Paper.Body),
        Headlines headlines => headlines.Items.Chunk(headlines.Items.Count > 4 ? 3 : 4).SelectMany(Tiles).SkipLast(1),
        Banner banner => Banner(banner),
        Facts facts => facts.Lines().SelectMany(FactLine),
        DataTable table => table.Columns.Count == 0 ? [] : new PdfTable(table, typesetter, language).Strips(),
        Remarks remarks => Remarks(remarks.Items),
        Listing listing => Listing(listing.Text),
        Chart chart => Figures([chart], isSmall: false),
        ChartGrid grid => grid.Charts.Chunk(2).SelectMany(pair => Figures(pair, isSmall: true).Append(Strip.Gap(7))),
        Signatures signatures => signatures.Captions.Count == 0 ? [] : SignatureLines(signatures.Captions),
        _ => throw new UnreachableException($"{block.GetType().Name} has no PDF."),
    };

    private Cell Cell(Words? words, TextStyle style, float x = 0, float width = Paper.TextWidth) =>
        new(words is null ? [] : typesetter.Wrap(words.In(language), style.For(words), width), x);

    private List<Strip> Paragraph(Words words, TextStyle style) => Strip.Across([Cell(words, style)]);

    private IEnumerable<Strip> Tiles(Headline[] items)
    {
        const float Gap = 8, Inset = 9;
        var width = (Paper.TextWidth + Gap) / items.Length - Gap;
        List<Strip> strips =
        [
            new Strip(6),
            .. Across(item => item.Name, Paper.Label),
            new Strip(25) { Text = [.. items.SelectMany(Value)] },
            .. items.Any(item => item.Note is not null) ? Across(item => item.Note, Paper.Small) : [],
            new Strip(5),
        ];
        return strips
            .Select((strip, line) => Enumerable.Range(0, items.Length).Aggregate(
                strip with { KeepsNext = line < strips.Count - 1 }, (filled, i) => filled.Filled(Palette.Tint, i * (width + Gap), width)))
            .Append(Strip.Gap(Gap));

        float Left(int index) => index * (width + Gap) + Inset;

        List<Strip> Across(Func<Headline, Words?> words, TextStyle style) =>
            Strip.Across([.. items.Select((item, i) => Cell(words(item), style, Left(i), width - 2 * Inset))]);

        TextLine[] Value(Headline item, int index)
        {
            var unit = typesetter.Shortened(item.Unit?.In(language) ?? "", Paper.Body, width / 2);
            var style = Paper.Accented(20).For(item.Value);
            var shrink = Math.Min(1, (width - 2 * Inset - 3 - unit.Width) / typesetter.Line(item.Value.In(language), style).Width);
            var value = typesetter.Line(item.Value.In(language), style with { Size = style.Size * shrink });
            return [value.At(Left(index), 19.5f), unit.At(Left(index) + value.Width + 3, 19.5f)];
        }
    }

    private IEnumerable<Strip> Banner(Banner banner)
    {
        const float Inset = 11, Width = Paper.TextWidth - 2 * Inset;
        var colour = Palette.Of(banner.Tone, Palette.Accent);
        var title = Cell(banner.Title, new TextStyle(10, colour, Face.Bold), Inset, Width);
        var detail = Cell(banner.Detail, Paper.Body, Inset, Width);
        return Strip.Across([new Cell([.. title.Lines, .. detail.Lines], Inset)], padding: 4.5f)
            .Select(strip => strip.Filled(Palette.WashOf(banner.Tone)).Filled(colour, width: 2.5f));
    }

    private List<Strip> FactLine(Fact[] facts)
    {
        const float NameWidth = Half * 0.44f;
        var width = facts[0].IsLong ? Paper.TextWidth : Half;
        var strips = Strip.Across(
            [.. facts.SelectMany((fact, i) => new[]
            {
                Cell(fact.Name, Paper.Label, i * (Half + Gutter), NameWidth - 5),
                Cell(fact.Value ?? Stationery.NotRecorded, Paper.Body, i * (Half + Gutter) + NameWidth, width - NameWidth),
            })],
            padding: 1.5f);
        strips[^1] = Enumerable.Range(0, facts.Length)
            .Aggregate(strips[^1], (strip, i) => strip.Underlined(Palette.Rule, i * (Half + Gutter), width));
        return strips;
    }

    private IEnumerable<Strip> Remarks(IReadOnlyList<Remark> remarks)
    {
        const float Inset = 4, Gap = 8, Widest = Paper.TextWidth / 4;
        var tagStyle = Paper.Accented(Paper.Small.Size);
        var referenceLeft = WidthOf(remark => remark.Tag, tagStyle) + 2 * Inset + Gap;
        var textLeft = referenceLeft + WidthOf(remark => remark.Reference, Paper.Bold) + Gap;
        foreach (var remark in remarks)
        {
            var tag = Cell(remark.Tag.Toned(remark.Tone), tagStyle, Inset, Widest);
            var reference = Cell(remark.Reference, Paper.Bold, referenceLeft, Widest);
            var strips = Strip.Across([tag, reference, Cell(remark.Text, Paper.Body, textLeft, Paper.TextWidth - textLeft)], padding: 2.2f);
            strips[0] = strips[0] with { Fills = [(SKRect.Create(0, 2.6f, tag.Lines[0].Width + 2 * Inset, 12), Palette.WashOf(remark.Tone))] };
            strips[^1] = strips[^1].Underlined(Palette.Rule);
            foreach (var strip in strips)
            {
                yield return strip;
            }
        }

        float WidthOf(Func<Remark, Words?> words, TextStyle style) =>
            remarks.SelectMany(remark => Cell(words(remark), style, width: Widest).Lines).Select(line => line.Width).DefaultIfEmpty().Max();
    }

    private IEnumerable<Strip> Listing(string text) => Strip
        .Across([Cell(text.TrimEnd(), new TextStyle(7.8f, Palette.Text, Face.Mono), 8, Paper.TextWidth - 16)], padding: 6)
        .Select(strip => strip.Filled(Palette.Tint));

    private IEnumerable<Strip> Figures(Chart[] charts, bool isSmall)
    {
        var width = isSmall ? Half : Paper.TextWidth;
        var layouts = charts
            .Select((chart, i) => (Layout: new ChartLayout(chart, language, isSmall), Origin: new SKPoint(i * (Half + Gutter), 0))).ToArray();
        var scale = Math.Min(width / layouts[0].Layout.Width, Paper.TextHeight * 0.8f / layouts.Max(figure => figure.Layout.Height));
        var picture = new Strip(layouts.Max(figure => figure.Layout.Height) * scale + 2)
        {
            Text = [.. layouts.SelectMany(figure => figure.Layout.Text.Select(text => text.Set(typesetter, figure.Origin, scale)))],
            Picture = canvas =>
            {
                foreach (var (layout, origin) in layouts)
                {
                    using var restore = new SKAutoCanvasRestore(canvas);
                    canvas.Translate(origin);
                    canvas.Scale(scale);
                    ChartPainter.Paint(layout, canvas);
                }
            },
        };
        var captions = layouts.Select(figure => Cell(figure.Layout.Chart.Caption, Paper.Small, figure.Origin.X, width));
        return [picture.Kept(), .. Strip.Across([.. captions])];
    }

    private IEnumerable<Strip> SignatureLines(IReadOnlyList<Words> captions)
    {
        const float Gap = 22;
        var pitch = (Paper.TextWidth + Gap) / captions.Count;
        return
        [
            Enumerable.Range(0, captions.Count).Aggregate(new Strip(36).Kept(),
                (strip, i) => strip.Underlined(Palette.Text, i * pitch, pitch - Gap)),
            .. Strip.Across([.. captions.Select((caption, i) => Cell(caption, Paper.Small, i * pitch, pitch - Gap))], padding: 3),
        ];
    }
}
