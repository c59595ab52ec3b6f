using System.Collections.Concurrent;
using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>The installed fonts in which a PDF or a PNG is set. HTML and SVG leave that to the browser.</summary>
internal sealed class Typefaces
{
    public const string Advice = "Install a font, such as the package fonts-liberation (Debian, Ubuntu), "
        + "liberation-sans-fonts (Fedora) or font-liberation (Alpine)";

    private static readonly string[] SansFamilies = ["Arial", "Liberation Sans", "Arimo", "Helvetica", "Noto Sans", "DejaVu Sans"];
    private static readonly string[] MonoFamilies = ["Consolas", "Liberation Mono", "Menlo", "Noto Sans Mono", "DejaVu Sans Mono"];
    private static readonly Lazy<Typefaces?> Found = new(Find);

    private readonly string[] _families;
    private readonly SKTypeface[] _faces;
    private readonly ConcurrentDictionary<(int CodePoint, Face Face), Glyph> _glyphs = new();

    private Typefaces(string[] families, SKTypeface regular) => (_families, _faces) = (families,
    [
        regular,
        First([regular.FamilyName], SKFontStyle.Bold, 'a') ?? regular,
        First(MonoFamilies.Intersect(families), SKFontStyle.Normal, 'a') ?? regular,
    ]);

    /// <summary><see langword="null"/> on a machine that has no font with Latin letters.</summary>
    public static Typefaces? Installed => Found.Value;

    /// <summary>From the face if it has the character, else from any font that has. Glyph 0 is the face's empty box.</summary>
    public Glyph GlyphOf(int codePoint, Face face) => _glyphs.GetOrAdd((codePoint, face), key =>
    {
        var wanted = _faces[(int)key.Face];
        var typeface = wanted.ContainsGlyph(key.CodePoint) ? wanted
            : SKFontManager.Default.MatchCharacter(key.CodePoint) ?? First(_families, wanted.FontStyle, key.CodePoint) ?? wanted;
        using var font = FontOf(typeface, size: 100);
        var id = font.GetGlyph(key.CodePoint);
        return new Glyph(typeface, id, font.MeasureText([id]) / font.Size);
    });

    /// <summary>Without hinting, so that widths are the same at every size and on every device.</summary>
    public static SKFont FontOf(SKTypeface typeface, float size) =>
        new(typeface, size) { Hinting = SKFontHinting.None, LinearMetrics = true, Subpixel = true };

    private static Typefaces? Find()
    {
        var installed = SKFontManager.Default.GetFontFamilies();
        string[] families = [.. SansFamilies.Intersect(installed).Union(installed.Order(StringComparer.Ordinal))];
        return First(families, SKFontStyle.Normal, 'a') is { } regular ? new Typefaces(families, regular) : null;
    }

    private static SKTypeface? First(IEnumerable<string> families, SKFontStyle style, int codePoint) => families
        .Select(family => SKFontManager.Default.MatchFamily(family, style))
        .FirstOrDefault(typeface => typeface?.ContainsGlyph(codePoint) == true);
}

internal enum Face
{
    Regular,
    Bold,
    Mono,
}

/// <summary>Its width is a part of the type size.</summary>
internal readonly record struct Glyph(SKTypeface Typeface, ushort Id, float Width);
