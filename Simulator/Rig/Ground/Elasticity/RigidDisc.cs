using System.Runtime.CompilerServices;
using MathNet.Numerics.Integration;

namespace PlateLoadSim.Rig;

/// <summary>
/// The contact problem of a smooth rigid disc of radius 1, by Galerkin's method. The contact stress is expanded in terms whose Hankel
/// transforms are the spherical Bessel functions j₂ₙ(k); the first alone is exact on a half-space, and only it carries a net load.
/// </summary>
/// <remarks>It runs only a few times in a process, too few for tiered compilation to get round to its loops.</remarks>
internal static class RigidDisc
{
    private const int MostTerms = 24;
    private const int PointsPerPanel = 10;
    private const int HalvedPanels = 16;
    private const int EvenPanels = 64;

    private static readonly Node[] Nodes = [.. Quadrature()];

    /// <summary>The disc's settlement over that on a half-space whose compliance is 1.</summary>
    /// <param name="compliance">The surface's Q(k). It is taken as constant for waves shorter than a thirtieth of the radius.</param>
    /// <param name="terms">Thin layers need the most.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Settlement(Func<double, double> compliance, int terms = MostTerms)
    {
        // The constant part integrates in closed form, which leaves the quadrature a remainder that dies away.
        var limit = compliance(Nodes[^1].Wavenumber);
        var flexibility = new double[terms * terms];
        foreach (var node in Nodes)
        {
            var remainder = (compliance(node.Wavenumber) - limit) * node.Weight * 2 / Math.PI;
            for (var m = 0; m < terms && remainder != 0; m++)
            {
                for (var n = 0; n <= m; n++)
                {
                    flexibility[m * terms + n] += remainder * node.Bessel[m] * node.Bessel[n];
                }
            }
        }

        for (var n = 0; n < terms; n++)
        {
            flexibility[n * terms + n] += limit / (4 * n + 1);
        }

        return Condense(flexibility, terms);
    }

    /// <summary>Eliminates every term but the first from the lower half of a symmetric matrix, since those carry no load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Condense(double[] matrix, int size)
    {
        for (var last = size - 1; last > 0; last--)
        {
            for (var m = 0; m < last; m++)
            {
                var factor = matrix[last * size + m] / matrix[last * size + last];
                for (var n = 0; n <= m; n++)
                {
                    matrix[m * size + n] -= factor * matrix[last * size + n];
                }
            }
        }

        return matrix[0];
    }

    /// <summary>Panels halve toward k = 0, where deep layers show, and are one period of the integrand wide above π.</summary>
    private static IEnumerable<Node> Quadrature()
    {
        var rule = new GaussLegendreRule(0, 1, PointsPerPanel);
        var from = 0.0;
        for (var panel = -HalvedPanels; panel < EvenPanels; panel++)
        {
            var to = Math.PI * (panel < 0 ? Math.Pow(2, panel) : panel + 1);
            for (var i = 0; i < PointsPerPanel; i++)
            {
                var wavenumber = double.Lerp(from, to, rule.GetAbscissa(i));
                yield return new(wavenumber, rule.GetWeight(i) * (to - from), EvenBessel(wavenumber));
            }

            from = to;
        }
    }

    /// <summary>From the ratios jₙ/jₙ₋₁, whose recurrence is stable downward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] EvenBessel(double k)
    {
        var ratios = new double[(int)k + 3 * MostTerms];
        for (var n = ratios.Length - 2; n > 0; n--)
        {
            ratios[n] = k / (2 * n + 1 - k * ratios[n + 1]);
        }

        var even = new double[MostTerms];
        even[0] = Math.Sin(k) / k;
        for (var n = 1; n < MostTerms; n++)
        {
            even[n] = even[n - 1] * ratios[2 * n - 1] * ratios[2 * n];
        }

        return even;
    }

    private sealed record Node(double Wavenumber, double Weight, double[] Bessel);
}
