using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Rig;

internal sealed class RigFileTests
{
    [Test]
    public void The_sample_of_format_1_opens_whole()
    {
        var rig = RigSetup.Load(Repository.Fixture("rig.toml"));

        using var all = Assert.EnterMultipleScope();
        Assert.That((rig.Ground.Name, rig.Plate, rig.Arm, rig.Seed), Is.EqualTo(("stiff-clay", Plate.Mm600, ContactArm.Fulcrum(1.333), 7)));
        Assert.That(rig.Temperature.Celsius, Is.EqualTo(28));
        Assert.That(rig.Jack, Is.EqualTo(new JackSetup
        {
            RatePerSecond = Force.FromKilonewtons(1.5),
            LeakPercentPerMinute = 0.1,
            Capacity = Force.FromKilonewtons(120),
            PistonSquareMillimetres = 2500,
        }));
        Assert.That(rig.LoadCell.Sensor, Is.EqualTo(new SensorSetup(200)
        {
            GainErrorPercent = 0.4,
            Offset = 0.2,
            NonLinearityPercent = 0.03,
            HysteresisPercent = 0.1,
            ZeroReturnPercent = 0.02,
            Noise = 0.002,
            Resolution = 0.01,
            GainDriftPercentPerKelvin = 0.003,
            ZeroDriftPerKelvin = 0.001,
        }));
        Assert.That(rig.Gauge.Addresses, Is.EqualTo([2]));
        Assert.That(rig.Gauge.Faults, Is.EqualTo([new Fault(FaultKind.FlippedBit) { Rate = 0.02, At = TimeSpan.FromSeconds(300) }]));
    }

    [Test]
    public void An_ideal_rig_has_only_the_errors_that_the_file_names()
    {
        using var folder = new ScratchFolder();

        var rig = RigSetup.Load(folder.Write("rig.toml", "ideal = true\n[load_cell]\ngain_error_percent = 1.5"));

        Assert.That(rig.LoadCell.Sensor, Is.EqualTo(new SensorSetup(100) { GainErrorPercent = 1.5 }));
    }

    [TestCase("format = 1\nplate_mm = 450", 2, "300, 600 or 762")]
    [TestCase("[gauge]\n\nnoise = 0.1", 3, "Did you mean noise_mm?")]
    [TestCase("[gauge]\nprotocol = 'hbm-aed'", 2, "mitutoyo")]
    [TestCase("[gauge]\naddresses = [1, 5]", 2, "from 1 to 4")]
    [TestCase("\nsoil = 'stif-clay'", 2, "stiff-clay")]
    [TestCase("[[gauge.fault]]\nkind = 'silense'", 2, "Did you mean silence?")]
    [TestCase("[jack]\nrate_kN_per_s = nan", 2, "must be from")]
    [TestCase("temperature_C = 20,5", 1, "decimal point")]
    [TestCase("", null, "empty")]
    [TestCase("format = 2", 1, "update")]
    public void A_mistake_is_blamed_on_its_line(string text, int? line, string advice)
    {
        using var folder = new ScratchFolder();

        var error = Assert.Throws<InputException>(() => RigSetup.Load(folder.Write("rig.toml", text)))!;

        Assert.That(error.Line, Is.EqualTo(line));
        Assert.That(error.Problem, Does.Contain(advice));
    }
}
