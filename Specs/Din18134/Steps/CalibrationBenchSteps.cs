using PlateLoadSim.Engine;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>Calibrations on the simulated bench: every reading comes from an emulated instrument, through its driver.</summary>
[Binding]
internal sealed class CalibrationBenchSteps(CalibrationOnDesk calibration)
{
    private RigSetup _rig = new RigSetup().Ideal();

    [Given(@"^a faultless (\d+) mm rig$")]
    public void Rig(int plate) => _rig = _rig with { Plate = Plate.FromMillimetres(plate) };

    [Given(@"^its (load cell|gauge) reads (\S+) % high$")]
    public void Gain(string instrument, double percent) => Change(instrument, sensor => sensor with { GainErrorPercent = percent });

    [Given(@"^its (load cell|gauge) gains (\S+) % for each kelvin above 20 °C$")]
    public void Drift(string instrument, double percent) =>
        Change(instrument, sensor => sensor with { GainDriftPercentPerKelvin = percent });

    [Given(@"^its (load cell) lags by (\S+) % of the maximum load halfway down$")]
    public void Hysteresis(string instrument, double percent) => Change(instrument, sensor => sensor with { HysteresisPercent = percent });

    [Given(@"^its (load cell) still shows (\S+) % of the maximum load when relieved$")]
    public void ZeroReturn(string instrument, double percent) => Change(instrument, sensor => sensor with { ZeroReturnPercent = percent });

    [Given(@"^its (gauge) shows steps of (\S+) mm$")]
    public void Resolution(string instrument, double step) => Change(instrument, sensor => sensor with { Resolution = step });

    [Given(@"^its arm has a lever ratio of (\S+)$")]
    public void Lever(double ratio) => _rig = _rig with { Arm = ContactArm.Fulcrum(ratio) };

    [When(@"^its (load cell|gauge) is calibrated at (\S+) °C$")]
    public void Calibrate(string instrument, double celsius)
    {
        var bench = new VirtualBench(_rig with { Temperature = Temperature.FromCelsius(celsius) }) { Timeout = TimeSpan.FromMinutes(1) };
        calibration.Record = instrument == "gauge" ? bench.CalibrateSettlement() : bench.CalibrateForce();
    }

    [Then(@"^the (first loading|second loading|unloading|zero) is read at (.+) kN$")]
    public void Loads(string series, string loads)
    {
        var (readings, expected) =
            (calibration.ForceReadings.Where(reading => reading.Series == Figures.Choice<ForceSeries>(series)), Figures.Numbers(loads));
        Assert.That(readings.Select(reading => reading.Indicated.Kilonewtons), Is.EqualTo(expected).Within(0.004));
    }

    [Then(@"^a (\d+) mm rig is first seated with (\S+) kN$")]
    public static void Preload(int plate, string load) =>
        Figures.AssertPrintsAs(CalibrationProgramme.Preload(Plate.FromMillimetres(plate)).Kilonewtons, load);

    [Then(@"^the stages for a (\d+) mm plate are refused with ""(.+)""$")]
    public static void NoStages(int plate, string message) =>
        Assert.That(Figures.ResultOrRefusal(() => CalibrationProgramme.Loads(Plate.FromMillimetres(plate))), Is.EqualTo(message));

    [Then(@"^the zero error is read (\S+) s after the load came off$")]
    public void ZeroWait(double seconds) =>
        Assert.That(
            (calibration.ForceReadings[^1].Time - calibration.ForceReadings[^2].Reached)?.TotalSeconds, Is.EqualTo(seconds).Within(3));

    [Then(@"^each of three series measures the blocks (.+) mm, in that order$")]
    public void Blocks(string lengths) => Assert.That(
        calibration.SettlementReadings.Select(reading => (reading.Series, reading.Nominal.Millimetres)),
        Is.EqualTo(Enumerable.Range(1, 3).SelectMany(series => Figures.Numbers(lengths).Select(length => (series, length)))));

    private void Change(string instrument, Func<SensorSetup, SensorSetup> change)
    {
        var role = Figures.Choice<InstrumentRole>(instrument);
        _rig = _rig.With(role, _rig[role]! with { Sensor = change(_rig[role]!.Sensor) });
    }
}
