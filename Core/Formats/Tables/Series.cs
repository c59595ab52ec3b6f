namespace PlateLoadSim.Formats;

/// <summary>Facts about a column of numbers. These are plain loops, as LINQ over doubles is compiled at every start of the tool.</summary>
internal static class Series
{
    private const double FinestStep = 1e-6;

    /// <summary>The first row with the largest value, whatever its sign.</summary>
    public static int IndexOfLargest(double[] values)
    {
        var largest = 0;
        for (var i = 1; i < values.Length; i++)
        {
            largest = Math.Abs(values[i]) > Math.Abs(values[largest]) ? i : largest;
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

    /// <summary>Takes away the binary dust of a sum, so that 10 − 8.85 is the 1.15 of a clean file.</summary>
    public static double Tidy(double value) => Math.Round(value, 10) + 0;

    /// <summary>Half the last decimal place that any of the values uses.</summary>
    public static double Rounding(double[] values)
    {
        var step = 1.0;
        foreach (var value in values)
        {
            while (step > FinestStep && Math.Abs(value / step - Math.Round(value / step)) > FinestStep)
            {
                step /= 10;
            }
        }

        return step / 2;
    }
}
