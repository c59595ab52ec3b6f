using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>A slice of a page that is never cut, mostly one line high. Its contents are placed from its top left corner, in points.</summary>
internal sealed record Strip(float Height)
{
    public IReadOnlyList<(SKRect Box, SKColor Colour)> Fills { get; init; } = [];

    public IReadOnlyList<TextLine> Text { get; init; } = [];

    public Action<SKCanvas>? Picture { get; init; }

    /// <summary>Stays on the page of the next strip, if that can be done.</summary>
    public bool KeepsNext { get; init; }

    /// <summary>What to put above it if it starts a page: its table's header.</summary>
    public IReadOnlyList<Strip> Repeat { get; init; } = [];

    /// <summary>Space between blocks, which no page starts with.</summary>
    public bool IsGap { get; private init; }

    public static Strip Gap(float height) => new(height) { IsGap = true };

    public static Strip Rule(float thickness, SKColor colour) =>
        new(thickness) { Fills = [(SKRect.Create(Paper.TextWidth, thickness), colour)] };

    /// <summary>Cells side by side, a strip for each line, kept together.</summary>
    public static List<Strip> Across(IReadOnlyList<Cell> cells, float padding = 0)
    {
        var count = cells.Max(cell => cell.Lines.Count);
        var (leading, ascent) = cells.SelectMany(cell => cell.Lines).Max(line => (line.Style.Leading, line.Style.Ascent));
        return [.. Enumerable.Range(0, count).Select(i => new Strip(leading + Above(i) + (i == count - 1 ? padding : 0))
        {
            Text = [.. cells.Where(cell => i < cell.Lines.Count).Select(cell => cell.Lines[i].At(cell.X, Above(i) + ascent, cell.Anchor))],
            KeepsNext = i < count - 1,
        })];

        float Above(int line) => line == 0 ? padding : 0;
    }

    public Strip Kept() => this with { KeepsNext = true };

    /// <summary>With a colour behind it. The fill reaches a little under the next strip's, or viewers show a seam.</summary>
    public Strip Filled(SKColor colour, float left = 0, float width = Paper.TextWidth) =>
        this with { Fills = [.. Fills, (SKRect.Create(left, 0, width, Height + 0.5f), colour)] };

    public Strip Underlined(SKColor colour, float left = 0, float width = Paper.TextWidth) =>
        this with { Fills = [.. Fills, (SKRect.Create(left, Height, width, 0.5f), colour)] };
}

/// <summary>Lines of text that start at <paramref name="X"/>, or with an <paramref name="Anchor"/> of 1 end there.</summary>
internal sealed record Cell(IReadOnlyList<TextLine> Lines, float X, float Anchor = 0);
