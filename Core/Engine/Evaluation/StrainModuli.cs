namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 8.2.</summary>
internal static class StrainModuli
{
    private const int PointsForParabola = 3;

    /// <summary>The first two cycles' curves and moduli, without the audit: studies call this for every test.</summary>
    public static CycleResult[] Of(Plate plate, ReadOnlySpan<Reading> readings, List<LoadCycle> cycles)
    {
        if (cycles.Count == 0)
        {
            throw new EvaluationException("there are too few readings for a curve. Give at least three different loads above zero.");
        }

        var fits = new CycleResult[Math.Min(cycles.Count, 2)];
        for (var i = 0; i < fits.Length; i++)
        {
            fits[i] = Fit(plate, readings, cycles[i], readings[cycles[0].Peak].Stress);
        }

        return fits;
    }

    private static CycleResult Fit(Plate plate, ReadOnlySpan<Reading> readings, LoadCycle cycle, Stress firstCyclePeak)
    {
        var points = readings[cycle.First..(cycle.Peak + 1)];
        while (cycle.Number == 1 && !points.IsEmpty && points[0].Settlement == Length.Zero)
        {
            points = points[1..];
        }

        if (DistinctLoads(points) < PointsForParabola)
        {
            throw new EvaluationException(
                $"cycle {cycle.Number} has too few different loads for a curve. Give at least three, besides the zero reading.", cycle.Peak);
        }

        var curve = Parabola.Fit(points);
        var modulus = curve.StrainModulus(plate, firstCyclePeak);
        return double.IsFinite(modulus.Megapascals) && modulus > Stress.Zero
            ? new CycleResult(cycle.Number, readings[cycle.Peak].Stress, curve, modulus)
            : throw new EvaluationException(
                $"cycle {cycle.Number} gives no positive modulus, as its settlement does not grow with the load. Check the columns.", cycle.Peak);
    }

    private static int DistinctLoads(ReadOnlySpan<Reading> points)
    {
        var count = 0;
        for (var i = 0; i < points.Length; i++)
        {
            count += i == 0 || points[i].Stress != points[i - 1].Stress ? 1 : 0;
        }

        return count;
    }
}
