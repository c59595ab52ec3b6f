namespace PlateLoadSim.Engine;

/// <summary>Casagrande's construction: the steepest tangent meets the tail at 100 % of consolidation.</summary>
/// <param name="Zero">The corrected zero, in mm.</param>
/// <param name="Tangent">mm against log₁₀ of seconds.</param>
/// <param name="Tail">The same, for secondary compression.</param>
/// <param name="SecondsTo50">t₅₀.</param>
internal sealed record LogTimeFit(double Zero, StraightLine Tangent, StraightLine Tail, double SecondsTo50)
{
    /// <summary>The tangent is a chord over this ratio of time on either side, so that one stray reading cannot set it.</summary>
    private const double Reach = 1.5;

    /// <summary>Terzaghi's curve is 99.8 % complete at six times its steepest point, and 98.5 % at four.</summary>
    private static readonly double[] TailStarts = [10, 6, 4];

    public double SecondsTo100 => Math.Pow(10, Meeting(Tangent, Tail));

    public double MillimetresAt100 => Tail.At(Meeting(Tangent, Tail));

    /// <param name="curve">The readings.</param>
    /// <param name="rootTime">
    /// Gives the corrected zero. Casagrande finds it from two times in the ratio 1 to 4 on the early parabola, which is the
    /// same line against the root of time, drawn through two readings instead of all.
    /// </param>
    public static LogTimeFit? Of(TimeCurve curve, RootTimeFit? rootTime)
    {
        if (rootTime is null)
        {
            return null;
        }

        // Peat's tail can be steeper than its consolidation, so the search stops soon after that is over.
        var steepest = curve.TimesFrom(curve.FirstSeconds)
            .TakeWhile(t => t <= 3 * rootTime.SecondsTo90).MaxBy(t => curve.At(t * Reach) - curve.At(t / Reach));
        var tangent = StraightLine.Fit(new[] { steepest / Reach, steepest * Reach }.Select(t => (Math.Log10(t), curve.At(t))));
        var tail = TailStarts
            .Select(start => curve.Points.Where(point => point.Seconds >= start * steepest).ToList())
            .Where(points => points.Count > 1 && points[^1].Seconds >= Reach * points[0].Seconds)
            .Select(points => StraightLine.Fit(points.Select(point => (Math.Log10(point.Seconds), point.Millimetres))))
            .FirstOrDefault();
        if (tangent is null || tail is null || tail.Slope > 0.75 * tangent.Slope)
        {
            return null;
        }

        var half = (rootTime.Start.Intercept + tail.At(Meeting(tangent, tail))) / 2;
        return curve.Crossing(curve.FirstSeconds, t => half - curve.At(t)) is { } seconds
            ? new LogTimeFit(rootTime.Start.Intercept, tangent, tail, seconds)
            : null;
    }

    private static double Meeting(StraightLine tangent, StraightLine tail) =>
        (tail.Intercept - tangent.Intercept) / (tangent.Slope - tail.Slope);
}
