using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace PlateLoadSim.Rig;

/// <summary>Finds the likeliest point of a <see cref="TwinSpace"/>, given a record, and how sure that point is.</summary>
internal sealed class TwinSearch(TwinSpace space, Misfit misfit, int readings)
{
    private const int MostIterations = 30;

    /// <summary>A long record gets fewer starts, so that it takes no longer.</summary>
    private const int StartsTimesReadings = 1000;

    /// <summary>The library's own differences take steps in proportion to a coordinate, which fails at zero.</summary>
    private const double SlopeStep = 1e-4;

    /// <summary>A descent that holds Ev2 starts with tiny steps, which must not be taken for its end.</summary>
    private const double ShortestHeldStep = 1e-6;

    /// <summary>Beyond this <see cref="TwinSpace.Oddness"/>, typical values are a poor guide, and count less the odder it is.</summary>
    private const double Odd = 0.7;

    /// <summary>An unloading alone shows the size of an odd rebound, the first coordinate, far better than its shape.</summary>
    private const double ShapeHeldFirmer = 3;

    /// <summary>
    /// First all coordinates are weighed against the typical ground. Then those of the rebound are held while the others follow
    /// the readings closely, so that no wiggle in the first loading can move the predicted Ev2.
    /// </summary>
    public double[] Find()
    {
        var first = Descend(x => ResidualsWithPriors(x, pull: 1), new double[TwinSpace.Dimensions]);
        var pull = Math.Pow(Odd / Math.Max(Odd, TwinSpace.Oddness(first)), 3);
        var likeliest = Descend(x => ResidualsWithPriors(x, pull), first);
        var (held, free) = (likeliest[..TwinSpace.ReboundDimensions], likeliest[TwinSpace.ReboundDimensions..]);

        // The kinks of the model make hollows that trap a single descent.
        var closest = TwinSpace.FirstLoadings().Prepend(free)
            .Take(Math.Max(1, StartsTimesReadings / readings))
            .Select(guess => Descend(Residuals, guess))
            .MinBy(end => Residuals(end).Sum(residual => residual * residual))!;
        double[] point = [.. held, .. closest];
        return misfit.MissesAnUnloading(space.At(point)) ? FollowUnloading(point, pull) : point;

        double[] Residuals(double[] x) => [.. misfit.OfReadings(space.At([.. held, .. x])), .. x];
    }

    /// <summary>The standard deviations that the record leaves to some figures of a ground, by Laplace's approximation.</summary>
    public double[] Deviations(double[] point, Func<Ground, double[]> figures)
    {
        var evidence = Slopes(x => ResidualsWithPriors(x, pull: 1), point);
        var slopes = Slopes(x => figures(space.At(x)), point);
        var covariance = slopes * evidence.TransposeThisAndMultiply(evidence).Cholesky().Solve(slopes.Transpose());
        return [.. covariance.Diagonal().Select(Math.Sqrt)];
    }

    /// <summary>Loops of many widths have the same Ev2, so an unloading can be followed closely without a say in the prediction.</summary>
    private double[] FollowUnloading(double[] point, double pull)
    {
        var reloading = new HeldReloading(space.At(point));
        return Descend(Residuals, point, ShortestHeldStep);

        double[] Residuals(double[] x)
        {
            var ground = space.At(x);
            return [.. misfit.OfAllReadings(ground), .. reloading.MissesOf(ground), .. x.Select(deviation => deviation * pull)];
        }
    }

    private double[] ResidualsWithPriors(double[] x, double pull)
    {
        var pullOnShape = misfit.HasReloading ? pull : Math.Min(1, pull * ShapeHeldFirmer);
        return [.. misfit.OfEvidence(space.At(x)), x[0] * pull, .. x.Skip(1).Select(deviation => deviation * pullOnShape)];
    }

    /// <summary>Levenberg and Marquardt's method.</summary>
    private static double[] Descend(Func<double[], double[]> residuals, double[] guess, double shortestStep = 1e-3)
    {
        var zeros = Vector<double>.Build.Dense(residuals(guess).Length);
        var model = ObjectiveFunction.NonlinearModel(
            (x, _) => Vector<double>.Build.Dense(residuals(x.ToArray())), (x, _) => Slopes(residuals, x.ToArray()), zeros, zeros);
        var minimiser = new LevenbergMarquardtMinimizer(stepTolerance: shortestStep, maximumIterations: MostIterations);
        return minimiser.FindMinimum(model, guess).MinimizingPoint.ToArray();
    }

    private static Matrix<double> Slopes(Func<double[], double[]> function, double[] x)
    {
        var here = function(x);
        var slopes = Matrix<double>.Build.Dense(here.Length, x.Length);
        for (var column = 0; column < x.Length; column++)
        {
            double[] moved = [.. x];
            moved[column] += SlopeStep;
            foreach (var (row, there) in function(moved).Index())
            {
                slopes[row, column] = (there - here[row]) / SlopeStep;
            }
        }

        return slopes;
    }
}
