using PlateLoadSim.Engine;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;

namespace PlateLoadSim.Specs.Unit.Bench;

internal sealed class VirtualBenchTests
{
    private static readonly RigSetup Default = new();

    [TestCase(Transport.Pty)]
    [TestCase(Transport.Tcp)]
    [TestCase(Transport.Rfc2217)]
    public void One_seed_gives_the_same_readings_on_every_transport(Transport transport)
    {
        Assume.That(transport != Transport.Pty || DevicePorts.HasPty);

        var record = new VirtualBench(Default, transport).Run();

        Assert.That(record.Readings, Has.Count.EqualTo(15).And.EqualTo(new VirtualBench(Default).Run().Readings));
    }

    [Test]
    public void Another_seed_gives_other_readings() =>
        Assert.That(new VirtualBench(Default with { Seed = 2 }).Run().Readings, Is.Not.EqualTo(new VirtualBench(Default).Run().Readings));

    [Test]
    public void A_gain_error_of_the_gauge_divides_the_modulus()
    {
        var ideal = Default.Ideal();
        var high = ideal with { Gauge = ideal.Gauge with { Sensor = ideal.Gauge.Sensor with { GainErrorPercent = 10 } } };

        Assert.That(Ev2(high), Is.EqualTo(Ev2(ideal) / 1.1).Within(0.5).Percent);
    }

    [Test]
    public void An_arm_with_a_fulcrum_gives_the_modulus_of_one_with_a_slide_bearing() =>
        Assert.That(Ev2(Default.Ideal() with { Arm = ContactArm.Fulcrum(1.333) }), Is.EqualTo(Ev2(Default.Ideal())).Within(0.5).Percent);

    [Test]
    public void The_sensors_offsets_are_zeroed_by_the_host()
    {
        var ideal = Default.Ideal();
        var offset = ideal with
        {
            Gauge = ideal.Gauge with { Sensor = ideal.Gauge.Sensor with { Offset = 3 } },
            LoadCell = ideal.LoadCell with { Sensor = ideal.LoadCell.Sensor with { Offset = 2 } },
        };

        Assert.That(Ev2(offset), Is.EqualTo(Ev2(ideal)).Within(0.1).Percent);
    }

    [Test]
    public void The_record_so_far_is_reported_after_every_reading()
    {
        var counts = new List<int>();

        new VirtualBench(Default).Run(readingTaken: record => counts.Add(record.Readings.Count));

        Assert.That(counts, Is.EqualTo(Enumerable.Range(1, 15)));
    }

    private static double Ev2(RigSetup setup) => Evaluation.Of(new VirtualBench(setup).Run()).Ev2!.Value.Megapascals;
}
