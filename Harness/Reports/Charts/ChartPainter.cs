using ScottPlot;
using ScottPlot.Rendering.RenderActions;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>Has ScottPlot draw all of a chart but its text. The plots' coordinates are those of the layout.</summary>
internal static class ChartPainter
{
    /// <summary>Marks may stand this far over the frame, so that a point on an axis is drawn whole.</summary>
    private const float Overhang = 5;

    public static void Paint(ChartLayout layout, SKCanvas canvas)
    {
        Render(canvas, layout, layout.Area, plot => DrawAxes(plot, layout));
        Render(canvas, layout, SKRect.Inflate(layout.Area, Overhang, Overhang), plot =>
        {
            foreach (var mark in layout.Chart.Marks)
            {
                DrawMark(new Pen(plot, mark.Ink), mark, layout);
            }
        });
        Render(canvas, layout, SKRect.Create(layout.Width, layout.Height), plot =>
        {
            foreach (var entry in layout.Legend)
            {
                DrawKey(plot, entry);
            }
        });
    }

    private static void Render(SKCanvas canvas, ChartLayout layout, SKRect area, Action<Plot> draw)
    {
        using var plot = new Plot();
        plot.RenderManager.RenderActions.RemoveAll(action => action is ClearCanvas or RenderFigureBackground or RenderDataBackground
            or RenderLegends or RenderZoomRectangle or RenderBenchmark);
        plot.Axes.Frameless();
        plot.HideGrid();
        plot.Layout.Fixed(new PixelRect(area.Left, area.Right, area.Bottom, area.Top));
        draw(plot);
        plot.Axes.SetLimits(area.Left, area.Right, area.Bottom, area.Top);
        plot.RenderManager.DisableAxisLimitsChangedEventOnNextRender = true;
        plot.Render(canvas, new PixelRect(0, layout.Width, layout.Height, 0));
    }

    private static void DrawAxes(Plot plot, ChartLayout layout)
    {
        plot.Axes.Frameless(false);
        plot.Axes.Color(Color.FromSKColor(Palette.Quiet));
        IXAxis xAxis = layout.Chart.Y.IsInverted ? plot.Axes.Top : plot.Axes.Bottom;
        plot.Axes.Top.Range.Set(layout.Area.Left, layout.Area.Right);
        plot.Axes.Top.TickGenerator = plot.Axes.Bottom.TickGenerator = plot.Axes.Right.TickGenerator = new NumericManual();
        xAxis.TickGenerator = Ticks(layout.X, layout.Across);
        plot.Axes.Left.TickGenerator = Ticks(layout.Y, layout.Down);

        plot.ShowGrid();
        plot.Grid.XAxis = xAxis;
        plot.Grid.MajorLineColor = Color.FromSKColor(Palette.Rule);
        plot.Grid.MinorLineColor = Color.FromSKColor(Palette.Tint);
        plot.Grid.MajorLineWidth = plot.Grid.MinorLineWidth = 0.7f;

        static NumericManual Ticks(Scale scale, Func<double, float> locate) =>
            new([.. scale.Ticks.Select(tick => new ScottPlot.Tick(locate(tick.Value), "", isMajor: tick.Label is not null))]);
    }

    private static void DrawMark(Pen pen, Mark mark, ChartLayout layout)
    {
        var area = layout.Area;
        SKPoint[] points = [.. mark.Extent.Where(layout.CanShow).Select(layout.Locate)];
        switch (mark)
        {
            case Curve curve:
                pen.Line(points, curve.Stroke);
                pen.Directions(curve.ShowsDirection ? points : []);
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
                pen.Box(new(Across(band.FromX) ?? start, Down(band.FromY) ?? low, Across(band.ToX) ?? end, Down(band.ToY) ?? high), Pen.Wash);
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
            case Arrow when points is [var tail, var tip]:
                pen.Line(points, Stroke.Thin);
                pen.Head(tip, tip - tail);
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
