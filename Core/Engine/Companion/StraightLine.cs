namespace PlateLoadSim.Engine;

internal sealed record StraightLine(double Intercept, double Slope)
{
    /// <returns>By least squares; <see langword="null"/> without two different x.</returns>
    public static StraightLine? Fit(IEnumerable<(double X, double Y)> points)
    {
        (double X, double Y)[] all = [.. points];
        if (all.Length < 2)
        {
            return null;
        }

        var (x, y) = (all.Average(point => point.X), all.Average(point => point.Y));
        var slope = all.Sum(point => (point.X - x) * (point.Y - y)) / all.Sum(point => (point.X - x) * (point.X - x));
        return double.IsFinite(slope) ? new StraightLine(y - slope * x, slope) : null;
    }

    public double At(double x) => Intercept + Slope * x;
}
