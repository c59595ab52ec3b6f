namespace PlateLoadSim.Engine;

/// <summary>One result of many tests on the same ground, beside what a faultless rig gives.</summary>
internal sealed class Distribution
{
    private readonly ArraySegment<double> _sorted;

    /// <param name="truth">From a faultless rig.</param>
    /// <param name="values">Sorted in place and kept. NaN stands for a test without a result; at least one is a number.</param>
    public Distribution(double truth, double[] values)
    {
        Array.Sort(values);
        _sorted = new ArraySegment<double>(values)[Array.FindIndex(values, double.IsFinite)..];
        Truth = truth;

        // Summed as distances from the median, so that equal values have their own mean and no spread at all.
        double median = Quantile(0.5), sum = 0, squares = 0;
        foreach (var value in _sorted.AsSpan())
        {
            (sum, squares) = (sum + (value - median), squares + (value - median) * (value - median));
        }

        Mean = median + sum / Count;
        StandardDeviation = Math.Sqrt(Math.Max(0, squares - sum * sum / Count) / Math.Max(1, Count - 1));
    }

    public double Truth { get; }

    public int Count => _sorted.Count;

    public double Mean { get; }

    public double StandardDeviation { get; }

    public double Low95 => Quantile(0.025);

    public double High95 => Quantile(0.975);

    /// <summary>The truth, the mean, the deviation and the two quantiles, as tables list them.</summary>
    public double[] Figures => [Truth, Mean, StandardDeviation, Low95, High95];

    public double Quantile(double share)
    {
        var place = share * (Count - 1);
        var below = _sorted[(int)place];
        return below + (_sorted[(int)Math.Ceiling(place)] - below) * (place % 1);
    }

    public double ShareAtLeast(double limit) => 1 - (double)CountBelow(limit) / Count;

    /// <summary>Equal classes from the lowest value to the highest, each with its share of the tests.</summary>
    public Class[] Histogram(int mostClasses = 20)
    {
        var (lowest, range) = (_sorted[0], _sorted[^1] - _sorted[0]);
        var classes = range > 0 ? Math.Clamp((int)Math.Sqrt(Count), 1, mostClasses) : 1;
        return [.. Enumerable.Range(0, classes).Select(i =>
        {
            var (from, to) = (lowest + range * i / classes, lowest + range * (i + 1) / classes);
            return new Class(from, to, (double)((i == classes - 1 ? Count : CountBelow(to)) - CountBelow(from)) / Count);
        })];
    }

    // A comparer that never finds a match makes the search end at the first value that is not below.
    private int CountBelow(double limit) => ~_sorted.AsSpan().BinarySearch(limit, Comparer<double>.Create((a, b) => a <= b ? -1 : 1));

    public sealed record Class(double From, double To, double Share);
}
