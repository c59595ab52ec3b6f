using ScottPlot;
using ScottPlot.Rendering.RenderActions;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>Has ScottPlot draw all of a chart but its text. The plot's coordinates are those of the layout.</summary>
internal static class ChartPainter
{
    /// <summary>Marks may stand this far over the frame, so that a point on an axis is drawn whole.</summary>
    private const float Overhang = 5;

    public static void Paint(ChartLayout layout, SKCanvas canvas)
    {
        var area = layout.Area;
        using var plot = new Plot();
        plot.Layout.Fixed(new PixelRect(area.Left, area.Right, area.Bottom, area.Top));
        plot.Axes.SetLimits(area.Left, area.Right, area.Bottom, area.Top);

        // Plot.Render would clear the page, and draw everything twice. These are the steps of it that a report needs.
        using var pack = new RenderPack(plot, new PixelRect(0, layout.Width, layout.Height, 0), canvas);
        new CalculateLayout().Render(pack);
        DrawAxes(pack, layout);

        foreach (var mark in layout.Chart.Marks)
        {
            DrawMark(new Pen(plot, mark.Ink), mark, layout);
        }

        Flush(pack, SKRect.Inflate(area, Overhang, Overhang));

        foreach (var entry in layout.Legend)
        {
            DrawKey(plot, entry);
        }

        Flush(pack, SKRect.Create(layout.Width, layout.Height));
    }

    private static void Flush(RenderPack pack, SKRect clip)
    {
        using var restore = new SKAutoCanvasRestore(pack.Canvas);
        pack.Canvas.ClipRect(clip);
        new ReplaceNullAxesWithDefaults().Render(pack);
        foreach (var plottable in pack.Plot.PlottableList)
        {
            plottable.Axes.DataRect = pack.DataRect;

            // ScottPlot leaves a line's dashes in the paint. Skia would complain of them on standard error when it fills a shape.
            pack.Paint.SKPathEffect = null!;
            plottable.Render(pack);
        }

        pack.Plot.Clear();
    }

    private static void DrawAxes(RenderPack pack, ChartLayout layout)
    {
        var (axes, grid) = (pack.Plot.Axes, pack.Plot.Grid);
        axes.Color(Color.FromSKColor(Palette.Quiet));
        axes.Top.Range.Set(axes.Bottom.Range);
        grid.XAxis = layout.Chart.Y.IsInverted ? axes.Top : axes.Bottom;
        grid.MajorLineColor = Color.FromSKColor(Palette.Rule);
        grid.MinorLineColor = Color.FromSKColor(Palette.Rule.WithAlpha(110));
        grid.MajorLineWidth = grid.MinorLineWidth = 0.6f;
        SetTicks(grid.XAxis, layout.X, layout.Across);
        SetTicks(grid.YAxis, layout.Y, layout.Down);
        grid.Render(pack);
        new RenderPanels().Render(pack);

        void SetTicks(IAxis axis, Scale scale, Func<double, float> locate)
        {
            axis.TickGenerator = new NumericManual(
                [.. scale.Ticks.Select(tick => new ScottPlot.Tick(locate(tick.Value), "", tick.Label is not null))]);
            var everywhere = new CoordinateRange(0, layout.Width + layout.Height);
            axis.TickGenerator.Regenerate(everywhere, axis.Edge, 0, pack.Paint, axis.TickLabelStyle);
        }
    }

    private static void DrawMark(Pen pen, Mark mark, ChartLayout layout)
    {
        var area = layout.Area;
        SKPoint[] points = [.. mark.Extent.Where(layout.CanShow).Select(layout.Locate)];
        switch (mark)
        {
            case Curve curve:
                pen.Line(points, curve.Stroke);
                pen.Directions(curve.ShowsDirection ? points : [], avoid: layout.Symbols);
                break;
            case Dots dots:
                pen.Dots(points, dots.Symbol);
                break;
            case Envelope:
                pen.Area(points, Pen.Wash);
                break;
            case Band band:
                var (start, end) = layout.Chart.X.IsInverted ? (area.Right, area.Left) : (area.Left, area.Right);
                var (low, high) = layout.Chart.Y.IsInverted ? (area.Top, area.Bottom) : (area.Bottom, area.Top);
                var (fromX, toX) = (Across(band.FromX) ?? start, Across(band.ToX) ?? end);
                var (fromY, toY) = (Down(band.FromY) ?? low, Down(band.ToY) ?? high);
                pen.Box(new(fromX, fromY, toX, toY), Pen.Wash);
                break;
            case Bars bars:
                foreach (var (from, to, height) in bars.Items.Where(bar => bar.Height != 0 && layout.Y.CanShow(bar.Height)))
                {
                    pen.Box(new(layout.Across(from) + 0.4f, layout.Down(height), layout.Across(to) - 0.4f, Down(0)!.Value), Pen.Body);
                }

                break;
            case Guide guide:
                pen.Line(Across(guide.X) is { } x ? [new(x, area.Top), new(x, area.Bottom)] : [], guide.Stroke, width: 1);
                pen.Line(Down(guide.Y) is { } y ? [new(area.Left, y), new(area.Right, y)] : [], guide.Stroke, width: 1);
                break;
        }

        float? Across(double? x) => x is { } value ? Math.Clamp(layout.Across(value), area.Left, area.Right) : null;

        float? Down(double? y) => y is { } value ? Math.Clamp(layout.Down(value), area.Top, area.Bottom) : null;
    }

    private static void DrawKey(Plot plot, LegendEntry entry)
    {
        var key = entry.Key;
        SKPoint[] across = [new(key.Left, key.MidY), new(key.Right, key.MidY)];
        foreach (var mark in entry.Marks)
        {
            var pen = new Pen(plot, mark.Ink);
            switch (mark)
            {
                case Dots dots:
                    pen.Dots([new(key.MidX, key.MidY)], dots.Symbol);
                    break;
                case Band or Envelope or Bars:
                    pen.Box(key, mark is Bars ? Pen.Body : Pen.Wash);
                    break;
                case Guide guide:
                    pen.Line(across, guide.Stroke, width: 1);
                    break;
                default:
                    pen.Line(across, (mark as Curve)?.Stroke ?? Stroke.Thin);
                    break;
            }
        }
    }
}
