namespace PlateLoadSim.Rig;

/// <summary>Biot's consolidation of a half-space under a rigid plate, drained at the whole surface.</summary>
internal static class Consolidation
{
    private const int Terms = 8;
    private const int Sweeps = 20;

    /// <summary>The part of the drained settlement that needs no water to move.</summary>
    public static double ImmediateShare(double poisson) => 1 / (2 * (1 - poisson));

    /// <summary>How the rest is spread over the elements of a <see cref="KelvinChain"/>. What is left of 1 is too quick for any.</summary>
    /// <param name="poisson">Drained, below 0.5.</param>
    /// <param name="timeScale">r²/cv, in seconds.</param>
    public static double[] Weights(double poisson, double timeScale)
    {
        // The chain is made to agree with the solution's Laplace transform midway between its own rates.
        // There its equations are nearly triangular, so sweeps from the slowest element down solve them, and can keep each weight positive.
        var times = KelvinChain.TimeConstants;
        double[] probes = [.. times.Select(time => time / Math.Sqrt(10))];
        var solution = Array.ConvertAll(probes, probe => Outstanding(poisson, timeScale / probe));
        var weights = new double[times.Count];
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            for (var i = times.Count - 1; i >= 0; i--)
            {
                var (probe, miss) = (probes[i], solution[i]);
                for (var j = 0; j < times.Count; j++)
                {
                    miss -= weights[j] * times[j] / (probe + times[j]);
                }

                weights[i] = Math.Max(0, weights[i] + miss * (probe + times[i]) / times[i]);
            }
        }

        var total = Math.Max(1, weights.Sum());
        return Array.ConvertAll(weights, weight => weight / total);
    }

    /// <summary>s times the Laplace transform of 1 − U, with time in units of r²/cv.</summary>
    private static double Outstanding(double poisson, double s)
    {
        var squeeze = (1 - 2 * poisson) / (1 - poisson);
        var overUndrained = RigidDisc.Settlement(k => 1 / (1 - squeeze * k / (k + Math.Sqrt(k * k + s))), Terms);
        return (2 * (1 - poisson) - overUndrained) / (1 - 2 * poisson);
    }
}
