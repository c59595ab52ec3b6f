using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>Turns a true value into a measured one.</summary>
internal sealed class Sensor(SensorSetup setup, NoiseStream noise)
{
    /// <summary>Noise changes a hundred times a second, and stands still with the clock.</summary>
    private const long TicksPerSample = TimeSpan.TicksPerSecond / 100;

    private double _truth;
    private double _peak;
    private double _lag;

    /// <summary>Must see every turning point of the true value, since hysteresis depends on the path.</summary>
    public void Follow(double truth)
    {
        _peak = Math.Max(_peak, truth);
        var widestLag = _peak > 0 ? setup.HysteresisPercent / 100 * _peak * Bow(truth / _peak) : 0;
        _lag = Math.Clamp(_lag + _truth - truth, 0, widestLag);
        _truth = truth;
    }

    public Measurement Measure(TimeSpan time, Temperature temperature, bool isStable)
    {
        var warming = temperature.Celsius - Temperature.Room.Celsius;
        var felt = Math.Clamp(_truth, -setup.Range, setup.Range);
        var gain = 1 + (setup.GainErrorPercent + setup.GainDriftPercentPerKelvin * warming) / 100;
        var zeroDrift = setup.ZeroDriftPerKelvin * warming;
        var nonLinearity = setup.NonLinearityPercent / 100 * setup.Range * Bow(felt / setup.Range);
        var zeroReturn = setup.ZeroReturnPercent / 100 * (_peak - _truth);
        var scatter = setup.Noise * noise.Normal(time.Ticks / TicksPerSample);
        var value = felt * gain + setup.Offset + zeroDrift + nonLinearity + _lag + zeroReturn + scatter;
        var shown = setup.Resolution > 0 ? Math.Round(value / setup.Resolution) * setup.Resolution : value;
        return new Measurement(shown, isStable, IsOverloaded: Math.Abs(_truth) > setup.Range);
    }

    /// <summary>0 at both ends and 1 in the middle.</summary>
    private static double Bow(double share) => Math.Max(0, 4 * share * (1 - share));
}
