using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace PlateLoadSim.Rig;

/// <summary>
/// The contact problem of a smooth rigid disc of radius 1, by Galerkin's method. The contact stress is expanded in terms whose Hankel
/// transforms are the spherical Bessel functions j₂ₙ(k); the first alone is exact on a half-space, and only it carries a net load.
/// </summary>
internal static class RigidDisc
{
    private const int Terms = 24;
    private const int PointsPerPanel = 10;
    private const int HalvedPanels = 16;
    private const int EvenPanels = 64;

    private static readonly (double Wavenumber, double Weight, double[] Bessel)[] Nodes = [.. Quadrature()];

    /// <summary>The disc's settlement over that on a half-space whose compliance is 1.</summary>
    /// <param name="compliance">The surface's Q(k). It is taken as constant for waves shorter than a thirtieth of the radius.</param>
    public static double Settlement(Func<double, double> compliance)
    {
        // The constant part integrates in closed form, which leaves the quadrature a remainder that dies away.
        var limit = compliance(Nodes[^1].Wavenumber);
        var upper = new double[Terms * Terms];
        foreach (var (wavenumber, weight, bessel) in Nodes)
        {
            var remainder = (compliance(wavenumber) - limit) * weight * 2 / Math.PI;
            for (var m = 0; m < Terms && remainder != 0; m++)
            {
                for (var n = m; n < Terms; n++)
                {
                    upper[m * Terms + n] += remainder * bessel[m] * bessel[n];
                }
            }
        }

        var flexibility = Matrix<double>.Build.Dense(
            Terms, Terms, (m, n) => upper[Math.Min(m, n) * Terms + Math.Max(m, n)] + (m == n ? limit / (4 * n + 1) : 0));
        return 1 / flexibility.Solve(Vector<double>.Build.Dense(Terms, n => n == 0 ? 1 : 0))[0];
    }

    /// <summary>Panels halve toward k = 0, where deep layers show, and are one period of the integrand wide above π.</summary>
    private static IEnumerable<(double, double, double[])> Quadrature()
    {
        var rule = new GaussLegendreRule(0, 1, PointsPerPanel);
        var from = 0.0;
        for (var panel = -HalvedPanels; panel < EvenPanels; panel++)
        {
            var to = Math.PI * (panel < 0 ? Math.Pow(2, panel) : panel + 1);
            for (var i = 0; i < PointsPerPanel; i++)
            {
                var wavenumber = double.Lerp(from, to, rule.GetAbscissa(i));
                yield return (wavenumber, rule.GetWeight(i) * (to - from), EvenBessel(wavenumber));
            }

            from = to;
        }
    }

    /// <summary>From the ratios jₙ/jₙ₋₁, whose recurrence is stable downward.</summary>
    private static double[] EvenBessel(double k)
    {
        var ratios = new double[(int)k + 3 * Terms];
        for (var n = ratios.Length - 2; n > 0; n--)
        {
            ratios[n] = k / (2 * n + 1 - k * ratios[n + 1]);
        }

        var even = new double[Terms];
        even[0] = Math.Sin(k) / k;
        for (var n = 1; n < Terms; n++)
        {
            even[n] = even[n - 1] * ratios[2 * n - 1] * ratios[2 * n];
        }

        return even;
    }
}
