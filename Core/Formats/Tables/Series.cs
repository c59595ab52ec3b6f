using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>Facts about a column of numbers. These are plain loops, as LINQ over numbers is compiled at every start of the tool.</summary>
internal static class Series
{
    /// <summary>As a share of the highest load. Anything less may be noise.</summary>
    private const double LeastLoadChange = 0.03;

    /// <summary>The first row with the largest value, whatever its sign.</summary>
    public static int IndexOfLargest(double[] values)
    {
        var largest = 0;
        for (var i = 1; i < values.Length; i++)
        {
            largest = Math.Abs(values[i]) > Math.Abs(values[largest]) || double.IsNaN(values[largest]) ? i : largest;
        }

        return largest;
    }

    public static double Largest(double[] values) => Math.Abs(values[IndexOfLargest(values)]);

    /// <returns>The first row for which the test holds, or -1.</returns>
    public static int Find(double[] values, Func<int, bool> test)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (test(i))
            {
                return i;
            }
        }

        return -1;
    }

    public static bool Varies(double[] values) => Find(values, row => values[row] != values[0]) >= 0;

    public static double[] Of(int count, Func<int, double> value)
    {
        var values = new double[count];
        for (var i = 0; i < count; i++)
        {
            values[i] = value(i);
        }

        return values;
    }

    public static bool Any(int first, int end, Func<int, bool> test)
    {
        while (first < end && !test(first))
        {
            first++;
        }

        return first < end;
    }

    /// <returns>The rows, of so many, for which the test holds.</returns>
    public static List<int> Where(int count, Func<int, bool> test)
    {
        var rows = new List<int>();
        for (var i = 0; i < count; i++)
        {
            if (test(i))
            {
                rows.Add(i);
            }
        }

        return rows;
    }

    public static int Count(double[] values, Func<int, bool> test)
    {
        var count = 0;
        for (var i = 0; i < values.Length; i++)
        {
            count += test(i) ? 1 : 0;
        }

        return count;
    }

    public static double Median(ReadOnlySpan<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted[sorted.Length / 2];
    }

    public static double[] Mean(List<double[]> columns)
    {
        var sum = new double[columns[0].Length];
        foreach (var column in columns)
        {
            for (var i = 0; i < sum.Length; i++)
            {
                sum[i] += column[i];
            }
        }

        return Of(sum.Length, i => sum[i] / columns.Count);
    }

    /// <summary>The factor that best turns one column into the other, by least squares. Rows with NaN are passed over.</summary>
    public static double Factor(double[] from, double[] to)
    {
        var (product, square) = (0.0, 0.0);
        for (var i = 0; i < from.Length; i++)
        {
            if (!double.IsNaN(from[i] + to[i]))
            {
                (product, square) = (product + from[i] * to[i], square + from[i] * from[i]);
            }
        }

        return product / square;
    }

    /// <returns>The first row in which one column times the factor misses the other by over a share of its maximum, or -1.</returns>
    public static int FirstMiss(double[] from, double factor, double[] to, double share)
    {
        var slack = share * Largest(to) + Rounding.HalfLastPlace(to) + Math.Abs(factor) * Rounding.HalfLastPlace(from);
        return Find(to, i => Math.Abs(from[i] * factor - to[i]) > slack);
    }

    /// <summary>Whether one column is a multiple of the other, within a share of its maximum.</summary>
    public static bool AreProportional(double[] from, double[] to, double share) =>
        Factor(from, to) is var factor && double.IsFinite(factor) && factor != 0 && FirstMiss(from, factor, to, share) < 0;

    /// <summary>From 1, if the values rise and fall with the loads at every change of load, to -1, if they do the opposite.</summary>
    public static double Agreement(double[] loads, double[] values)
    {
        var least = LeastLoadChange * Largest(loads);
        var (changes, agreeing, last) = (0, 0, -1);
        for (var i = 0; i < loads.Length; i++)
        {
            if (double.IsNaN(loads[i] + values[i]) || (last >= 0 && Math.Abs(loads[i] - loads[last]) <= least))
            {
                continue;
            }

            if (last >= 0 && double.IsFinite(loads[i] - loads[last] + values[i] - values[last]))
            {
                changes++;
                agreeing += Math.Sign(loads[i] - loads[last]) * Math.Sign(values[i] - values[last]);
            }

            last = i;
        }

        return changes == 0 ? 0 : (double)agreeing / changes;
    }

    /// <summary>Takes away the binary dust of a sum, so that 10 − 8.85 is the 1.15 of a clean file.</summary>
    public static double Tidy(double value) => Math.Round(value, 10) + 0;
}
