using System.Runtime.InteropServices;
using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>A line of glyphs, and where its baseline starts.</summary>
internal sealed record TextLine(Letter[] Letters, TextStyle Style)
{
    public float Width { get; } = Letters.Sum(letter => letter.Width);

    public SKPoint Start { get; private init; }

    /// <summary>Reads from bottom to top.</summary>
    public bool IsTurned { get; private init; }

    /// <param name="x">The point's distance from the left.</param>
    /// <param name="y">The point's distance from the top.</param>
    /// <param name="anchor">Where the point lies on the baseline: 0 at its start, 1 at its end.</param>
    /// <param name="isTurned">Whether the line reads from bottom to top.</param>
    public TextLine At(float x, float y, float anchor = 0, bool isTurned = false) =>
        this with { Start = isTurned ? new(x, y + anchor * Width) : new(x - anchor * Width, y), IsTurned = isTurned };

    /// <param name="canvas">Where to draw.</param>
    /// <param name="standIns">Typefaces to use in place of the glyphs' own, with the same glyph numbers.</param>
    public void Draw(SKCanvas canvas, IReadOnlyDictionary<SKTypeface, SKTypeface>? standIns = null)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        using var paint = new SKPaint { Color = Style.Colour, IsAntialias = true };
        canvas.Translate(Start);
        canvas.RotateDegrees(IsTurned ? -90 : 0);
        var x = 0f;
        for (var start = 0; start < Letters.Length;)
        {
            var first = Letters[start];
            var run = Letters.Skip(start)
                .TakeWhile(letter => letter.Glyph.Typeface == first.Glyph.Typeface && letter.Size == first.Size).ToArray();
            using var font = Typefaces.FontOf(standIns?.GetValueOrDefault(first.Glyph.Typeface) ?? first.Glyph.Typeface, first.Size);
            using var blob = SKTextBlob.Create(
                MemoryMarshal.AsBytes(Array.ConvertAll(run, letter => letter.Glyph.Id).AsSpan()), SKTextEncoding.GlyphId, font);
            canvas.DrawText(blob, x, first.Drop, paint);
            x += run.Sum(letter => letter.Width);
            start += run.Length;
        }
    }
}
