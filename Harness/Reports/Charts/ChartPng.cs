using PlateLoadSim.Engine;
using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>Draws a chart as a PNG image, sharp enough for print.</summary>
internal static class ChartPng
{
    private const int PixelsPerUnit = 2;

    /// <returns><see langword="null"/> on a machine with no font: see <see cref="Typefaces.Advice"/>.</returns>
    public static byte[]? Of(Chart chart, Language language)
    {
        if (Typefaces.Installed is not { } typefaces)
        {
            return null;
        }

        var layout = new ChartLayout(chart, language, isSmall: false);
        using var surface = SKSurface.Create(new SKImageInfo((int)layout.Width * PixelsPerUnit, (int)layout.Height * PixelsPerUnit));
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale(PixelsPerUnit);
        ChartPainter.Paint(layout, surface.Canvas);
        var typesetter = new Typesetter(typefaces);
        foreach (var text in layout.Text)
        {
            text.Set(typesetter, SKPoint.Empty, scale: 1).Draw(surface.Canvas);
        }

        using var image = surface.Snapshot();
        using var png = image.Encode();
        return png.ToArray();
    }
}
