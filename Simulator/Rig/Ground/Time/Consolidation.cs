using MathNet.Numerics.LinearAlgebra;

namespace PlateLoadSim.Rig;

/// <summary>Biot's consolidation of a half-space under a rigid plate, drained at the whole surface.</summary>
internal static class Consolidation
{
    /// <summary>The part of the drained settlement that needs no water to move.</summary>
    public static double ImmediateShare(double poisson) => 1 / (2 * (1 - poisson));

    /// <summary>How the rest is spread over the elements of a <see cref="KelvinChain"/>. What is left of 1 is too quick for any.</summary>
    /// <param name="poisson">Drained, below 0.5.</param>
    /// <param name="timeScale">r²/cv, in seconds.</param>
    public static double[] Weights(double poisson, double timeScale)
    {
        // The chain is made to agree with the solution's Laplace transform midway between its own rates, where the system is well conditioned.
        var times = KelvinChain.TimeConstants;
        double[] probes = [.. times.Select(time => time / Math.Sqrt(10))];
        var chain = Matrix<double>.Build.Dense(times.Count, times.Count, (i, j) => times[j] / (probes[i] + times[j]));
        var solution = Vector<double>.Build.Dense(times.Count, i => Outstanding(poisson, timeScale / probes[i]));
        var weights = chain.Solve(solution).PointwiseMaximum(0);
        return (weights / Math.Max(1, weights.Sum())).ToArray();
    }

    /// <summary>s times the Laplace transform of 1 − U, with time in units of r²/cv.</summary>
    private static double Outstanding(double poisson, double s)
    {
        var squeeze = (1 - 2 * poisson) / (1 - poisson);
        var overUndrained = RigidDisc.Settlement(k => 1 / (1 - squeeze * k / (k + Math.Sqrt(k * k + s))));
        return (2 * (1 - poisson) - overUndrained) / (1 - 2 * poisson);
    }
}
