using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>A predicted figure, with the range that is meant to hold the measured one nine times in ten.</summary>
internal sealed record Predicted(double Value, double Low, double High);

/// <summary>What the standard's tests would give under one plate. A figure is <see langword="null"/> if the twin's test has none.</summary>
internal sealed record PlateForecast(Plate Plate, Predicted? Ev1, Predicted? Ev2, Predicted? Ratio, Predicted? Ks);

/// <summary>Runs the standard's tests on a twin, and says how sure their results are.</summary>
internal sealed class TwinForecast(Ground twin, Plate measuredWith, TwinSearch search, double[] point)
{
    /// <summary>Nine in ten of a normal distribution lie within so many deviations.</summary>
    private const double NineInTen = 1.645;

    // What the model itself misses, as deviations of a figure's logarithm. They are set by trials on simulated grounds.
    private const double ModulusError = 0.03;
    private const double SubgradeError = 0.08;

    // For each unit of the logarithm of the plates' ratio: another plate reaches another depth, of which the record knows nothing.
    private const double DepthError = 0.25;
    private const double DepthErrorOfRatio = 0.1;

    /// <summary>A range is never wider than from a tenth to the tenfold, which already says that nothing is known.</summary>
    private const double WidestFactor = 10;

    /// <summary>For each of the standard's plates, starting with the one nearest to the record's.</summary>
    public PlateForecast[] All() => [.. Plate.Standard.OrderBy(Distance).Select(Under)];

    private PlateForecast Under(Plate plate)
    {
        var (modulusError, ratioError) = (Error(ModulusError, DepthError), Error(ModulusError, DepthErrorOfRatio));
        var moduli = Predict(
            new TestPlan(plate),
            result => [result?.Ev1?.Megapascals, result?.Ev2?.Megapascals, result?.Ratio],
            [modulusError, modulusError, ratioError]);
        var ks = plate != Plate.Mm762 ? null : Predict(
            new TestPlan(plate) { Kind = TestKind.SubgradeReaction },
            result => [result?.Subgrade?.Modulus],
            [Error(SubgradeError, DepthError)])[0];
        return new PlateForecast(plate, moduli[0], moduli[1], moduli[2], ks);

        double Error(double underSamePlate, double byDepth) => double.Hypot(underSamePlate, byDepth * Distance(plate));
    }

    private double Distance(Plate plate) => Math.Abs(Math.Log(plate.Diameter / measuredWith.Diameter));

    private Predicted?[] Predict(TestPlan plan, Func<TestResult?, double?[]> figuresOf, double[] modelErrors)
    {
        // Neighbouring grounds get the twin's own loads, since a change in the number of stages would be a jump and no slope.
        var test = DirectTest.Record(twin, plan);
        var path = new LoadPath(test);
        var deviations = search.Deviations(point, ground =>
            Array.ConvertAll(figuresOf(Evaluation.TryOf(path.Replay(ground))), figure => figure > 0 ? Math.Log(figure.Value) : 0));
        return [.. figuresOf(Evaluation.TryOf(test)).Select((figure, i) =>
            figure > 0 ? Around(figure.Value, double.Hypot(deviations[i], modelErrors[i])) : null)];
    }

    private static Predicted Around(double value, double deviationOfLogarithm)
    {
        var factor = Math.Min(Math.Exp(NineInTen * deviationOfLogarithm), WidestFactor);
        return new Predicted(value, value / factor, value * factor);
    }
}
