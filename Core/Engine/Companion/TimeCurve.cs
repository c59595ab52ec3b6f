namespace PlateLoadSim.Engine;

/// <summary>
/// The smooth curve that one would draw by hand through readings against the logarithm of time: Fritsch and Butland's cubic,
/// which never overshoots. Straight lines between readings at doubled times would put t₉₀ several percent early.
/// </summary>
internal sealed class TimeCurve
{
    private const int StepsInDecade = 50;

    private readonly double[] _logs;
    private readonly double[] _slopes;

    public TimeCurve(IEnumerable<(double Seconds, double Millimetres)> points)
    {
        Points = [.. points.Where(point => point.Seconds > 0)];
        _logs = [.. Points.Select(point => Math.Log10(point.Seconds))];
        _slopes = [.. Points.Select((_, i) => SlopeAt(i))];
    }

    /// <summary>Without the reading at time zero, which comes before the immediate compression.</summary>
    public IReadOnlyList<(double Seconds, double Millimetres)> Points { get; }

    public double FirstSeconds => Points[0].Seconds;

    public double LastSeconds => Points[^1].Seconds;

    public double At(double seconds)
    {
        var log = Math.Clamp(Math.Log10(seconds), _logs[0], _logs[^1]);
        var found = Array.BinarySearch(_logs, log);
        if (found >= 0)
        {
            return Points[found].Millimetres;
        }

        var i = ~found - 1;
        var width = Width(i);
        var (u, rise) = ((log - _logs[i]) / width, Points[i + 1].Millimetres - Points[i].Millimetres);
        return Points[i].Millimetres + u * u * (3 - 2 * u) * rise + width * u * (1 - u) * ((1 - u) * _slopes[i] - u * _slopes[i + 1]);
    }

    /// <summary>Times in fine steps of equal ratio, up to the last reading.</summary>
    public IEnumerable<double> TimesFrom(double seconds)
    {
        for (; seconds < LastSeconds; seconds *= Math.Pow(10, 1.0 / StepsInDecade))
        {
            yield return seconds;
        }

        yield return LastSeconds;
    }

    /// <summary>The first time after a start at which a gap that was positive closes.</summary>
    public double? Crossing(double from, Func<double, double> gap) => TimesFrom(from).Zip(TimesFrom(from).Skip(1))
        .Where(step => gap(step.First) > 0 && gap(step.Second) <= 0)
        .Select(step => (double?)(step.First + (step.Second - step.First) * gap(step.First) / (gap(step.First) - gap(step.Second))))
        .FirstOrDefault();

    private double SlopeAt(int i)
    {
        if (_logs.Length < 3)
        {
            return 0;
        }

        if (i == 0 || i == _logs.Length - 1)
        {
            return i == 0 ? SlopeAtEnd(0, 1) : SlopeAtEnd(i - 1, i - 2);
        }

        var (before, after) = (Chord(i - 1), Chord(i));
        var weight = (1 + Width(i) / (Width(i - 1) + Width(i))) / 3;
        return before * after > 0 ? 1 / (weight / before + (1 - weight) / after) : 0;
    }

    /// <summary>That of a parabola through the last three readings, as far as it keeps the curve from turning back.</summary>
    private double SlopeAtEnd(int outer, int inner)
    {
        var slope = Chord(outer) + (Chord(outer) - Chord(inner)) * Width(outer) / (Width(outer) + Width(inner));
        return Math.Clamp(slope, Math.Min(0, 3 * Chord(outer)), Math.Max(0, 3 * Chord(outer)));
    }

    private double Width(int i) => _logs[i + 1] - _logs[i];

    private double Chord(int i) => (Points[i + 1].Millimetres - Points[i].Millimetres) / Width(i);
}
