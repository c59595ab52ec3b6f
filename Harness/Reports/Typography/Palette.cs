using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>The colours of charts and of the PDF. report.css has the same for the page.</summary>
internal static class Palette
{
    public static SKColor Text { get; } = new(0xFF1C2530);

    public static SKColor Quiet { get; } = new(0xFF5F6B78);

    public static SKColor Accent { get; } = new(0xFF17456E);

    public static SKColor Rule { get; } = new(0xFFD5DBE1);

    public static SKColor Tint { get; } = new(0xFFF1F4F7);

    public static SKColor Of(Tone tone, SKColor plain) => tone switch
    {
        Tone.Good => new(0xFF1B6E3C),
        Tone.Warning => new(0xFF8A5A00),
        Tone.Bad => new(0xFFB3261E),
        Tone.Quiet => Quiet,
        _ => plain,
    };

    public static SKColor WashOf(Tone tone) => tone switch
    {
        Tone.Good => new(0xFFE6F4EA),
        Tone.Warning => new(0xFFFDF3DC),
        Tone.Bad => new(0xFFFCEBEA),
        _ => Tint,
    };

    public static SKColor Of(Ink ink) => ink switch
    {
        Ink.Blue => new(0xFF0B63A5),
        Ink.Orange => new(0xFFD2600A),
        Ink.Green => new(0xFF00875F),
        Ink.Purple => new(0xFF8E4A9E),
        Ink.Red => new(0xFFB3261E),
        Ink.Grey => new(0xFF6F7B87),
        _ => Text,
    };
}
