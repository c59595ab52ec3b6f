namespace PlateLoadSim.Engine;

/// <summary>The spread of one result over the tests of a lot.</summary>
/// <param name="Count">How many tests gave the result.</param>
/// <param name="Mean">The arithmetic mean.</param>
/// <param name="StandardDeviation">That of a sample, with n − 1; <see langword="null"/> for a single value.</param>
/// <param name="Minimum">The lowest value.</param>
/// <param name="Maximum">The highest value.</param>
public sealed record Statistics(int Count, double Mean, double? StandardDeviation, double Minimum, double Maximum)
{
    internal static Statistics? Of(IEnumerable<double?> results)
    {
        double[] values = [.. results.OfType<double>()];
        if (values.Length == 0)
        {
            return null;
        }

        var mean = values.Average();
        var squares = values.Sum(value => Math.Pow(value - mean, 2));
        double? deviation = values.Length > 1 ? Math.Sqrt(squares / (values.Length - 1)) : null;
        return new Statistics(values.Length, mean, deviation, values.Min(), values.Max());
    }
}
