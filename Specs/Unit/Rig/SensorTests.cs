using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Rig;

internal sealed class SensorTests
{
    private static readonly SensorSetup Perfect = new(Range: 100);

    private static IEnumerable<TestCaseData> Errors =>
    [
        Case("none", Perfect, [40], 40),
        Case("gain", Perfect with { GainErrorPercent = 2 }, [40], 40.8),
        Case("offset", Perfect with { Offset = -0.5 }, [40], 39.5),
        Case("non-linearity at half the range", Perfect with { NonLinearityPercent = 1 }, [50], 51),
        Case("non-linearity at the full range", Perfect with { NonLinearityPercent = 1 }, [100], 100),
        Case("hysteresis going up", Perfect with { HysteresisPercent = 2 }, [20], 20),
        Case("hysteresis coming down", Perfect with { HysteresisPercent = 2 }, [40, 20], 20.8),
        Case("hysteresis back at zero", Perfect with { HysteresisPercent = 2 }, [40, 20, 0], 0),
        Case("hysteresis going up again", Perfect with { HysteresisPercent = 2 }, [40, 10, 20], 20),
        Case("zero return", Perfect with { ZeroReturnPercent = 0.5 }, [40, 0], 0.2),
        Case("resolution", Perfect with { Resolution = 0.5 }, [40.3], 40.5),
        Case("range", Perfect, [130], 100),
    ];

    [TestCaseSource(nameof(Errors))]
    public void Each_error_has_its_stated_size(SensorSetup setup, double[] path, double expected) =>
        Assert.That(After(setup, path).Measure(TimeSpan.Zero, Temperature.Room, true).Value, Is.EqualTo(expected).Within(1e-9));

    [TestCase(40, 40 * 1.002 + 0.1)]
    [TestCase(0, 40 * 0.998 - 0.1)]
    public void Gain_and_zero_drift_from_20_degrees(double celsius, double expected)
    {
        var sensor = After(Perfect with { GainDriftPercentPerKelvin = 0.01, ZeroDriftPerKelvin = 0.005 }, 40);

        Assert.That(sensor.Measure(TimeSpan.Zero, Temperature.FromCelsius(celsius), true).Value, Is.EqualTo(expected).Within(1e-9));
    }

    [TestCase(100, false)]
    [TestCase(100.01, true)]
    public void An_overload_starts_beyond_the_range(double truth, bool isOverloaded) =>
        Assert.That(After(Perfect, truth).Measure(TimeSpan.Zero, Temperature.Room, true).IsOverloaded, Is.EqualTo(isOverloaded));

    [Test]
    public void Noise_has_its_standard_deviation_and_no_bias()
    {
        var sensor = After(Perfect with { Noise = 0.1 }, 0);

        double[] values = [.. Enumerable.Range(0, 20_000).Select(i => sensor.Measure(TimeSpan.FromSeconds(i), Temperature.Room, true).Value)];

        Assert.That(values.Average(), Is.Zero.Within(0.003));
        Assert.That(Math.Sqrt(values.Average(value => value * value)), Is.EqualTo(0.1).Within(2).Percent);
    }

    private static TestCaseData Case(string name, SensorSetup setup, double[] path, double expected) =>
        new TestCaseData(setup, path, expected).SetArgDisplayNames(name);

    private static Sensor After(SensorSetup setup, params double[] path)
    {
        var sensor = new Sensor(setup, new NoiseStream(1, "test"));
        Array.ForEach(path, sensor.Follow);
        return sensor;
    }
}
