namespace PlateLoadSim.Reports;

/// <summary>Something drawn in a chart, in the units of its axes.</summary>
internal abstract record Mark
{
    /// <summary>Its entry in the legend. A line and points of the same name share one.</summary>
    public Words? Name { get; init; }

    public Ink Ink { get; init; }

    /// <summary>The points that the axes must span. A coordinate that asks nothing of its axis is not a number.</summary>
    public abstract IEnumerable<(double X, double Y)> Extent { get; }
}

internal sealed record Curve(IReadOnlyList<(double X, double Y)> Points) : Mark
{
    public Stroke Stroke { get; init; }

    /// <summary>Puts arrowheads on the curve, which point from its first point to its last.</summary>
    public bool ShowsDirection { get; init; }

    public override IEnumerable<(double X, double Y)> Extent => Points;

    /// <summary>A function, sampled finely enough to look smooth.</summary>
    public static Curve Of(Func<double, double> function, double from, double to) =>
        new([.. Enumerable.Range(0, 49).Select(i => from + (to - from) * i / 48).Select(x => (x, function(x)))]);
}

internal sealed record Dots(IReadOnlyList<(double X, double Y)> Points) : Mark
{
    public Symbol Symbol { get; init; }

    public override IEnumerable<(double X, double Y)> Extent => Points;
}

/// <summary>A tinted rectangle, such as a tolerance. A side that is not given lies on the chart's edge.</summary>
internal sealed record Band(double? FromX = null, double? ToX = null, double? FromY = null, double? ToY = null) : Mark
{
    public override IEnumerable<(double X, double Y)> Extent =>
        [(FromX ?? double.NaN, FromY ?? double.NaN), (ToX ?? double.NaN, ToY ?? double.NaN)];
}

/// <summary>The tinted area between two curves.</summary>
internal sealed record Envelope(IReadOnlyList<(double X, double Low, double High)> Points) : Mark
{
    public override IEnumerable<(double X, double Y)> Extent =>
        Points.Select(point => (point.X, point.Low)).Concat(Points.Reverse().Select(point => (point.X, point.High)));
}

/// <summary>Upright bars from zero, such as a histogram's.</summary>
internal sealed record Bars(IReadOnlyList<(double From, double To, double Height)> Items) : Mark
{
    public override IEnumerable<(double X, double Y)> Extent => Items.SelectMany(bar => new[] { (bar.From, 0), (bar.To, bar.Height) });
}

/// <summary>A line across the whole chart: upright at <paramref name="X"/>, or level at <paramref name="Y"/>.</summary>
internal sealed record Guide(double? X = null, double? Y = null) : Mark
{
    public Stroke Stroke { get; init; } = Stroke.Dashed;

    public override IEnumerable<(double X, double Y)> Extent => [(X ?? double.NaN, Y ?? double.NaN)];
}

/// <summary>Words beside a point. They are kept inside the chart.</summary>
internal sealed record Callout(double X, double Y, Words Text, Side Side = Side.AboveRight) : Mark
{
    public override IEnumerable<(double X, double Y)> Extent => [(X, Y)];
}

/// <summary>Colours that stay apart for colour-blind readers.</summary>
internal enum Ink
{
    Blue,
    Orange,
    Green,
    Purple,
    Red,
    Grey,
    Black,
}

internal enum Stroke
{
    Solid,
    Dashed,
    Dotted,
    Thin,
}

internal enum Symbol
{
    Circle,
    Square,
    Triangle,
    Diamond,
    OpenCircle,
    Cross,

    /// <summary>A small circle, for hundreds of points.</summary>
    Speck,
}

/// <summary>Where on the page words stand, seen from their point.</summary>
internal enum Side
{
    AboveRight,
    AboveLeft,
    BelowRight,
    BelowLeft,
    Above,
    Below,
    Left,
    Right,
}
