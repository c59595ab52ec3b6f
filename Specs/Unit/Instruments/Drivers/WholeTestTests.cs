using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;

namespace PlateLoadSim.Specs.Unit.Instruments;

/// <summary>A whole plate load test through each driver, against the same test on the default instruments.</summary>
internal sealed class WholeTestTests
{
    private static readonly TimeSpan Short = TimeSpan.FromMilliseconds(2);
    private static readonly Lazy<double[]> Expected = new(() => Moduli(new VirtualBench(new RigSetup()).Run()));

    private static readonly FaultKind[] Damage =
        [FaultKind.FlippedBit, FaultKind.DroppedBit, FaultKind.DroppedByte, FaultKind.BadChecksum, FaultKind.Garbage];

    private static IEnumerable<string> Names => EveryProtocolTests.Names.Except(["pump"]);

    [TestCaseSource(nameof(Names))]
    public void The_moduli_are_the_same(string name) =>
        Assert.That(Moduli(new VirtualBench(With(name)) { Timeout = Short }.Run()), Is.EqualTo(Expected.Value).Within(0.05).Percent);

    [TestCaseSource(nameof(Names))]
    public void They_are_the_same_with_a_tenth_of_the_frames_damaged(string name)
    {
        var setup = With(name, [.. Damage.Select(kind => new Fault(kind) { Rate = 0.11 / Damage.Length })]);

        Assert.That(Moduli(new VirtualBench(setup) { Timeout = Short }.Run()), Is.EqualTo(Expected.Value).Within(0.05).Percent);
    }

    [TestCaseSource(nameof(Names))]
    public void They_are_the_same_with_a_changed_unit_and_a_power_cycle(string name)
    {
        var setup = With(
            name,
            new Fault(FaultKind.ChangedUnit) { At = TimeSpan.FromMinutes(5) },
            new Fault(FaultKind.PowerCycle) { At = TimeSpan.FromMinutes(15) });

        var record = new VirtualBench(setup) { Timeout = TimeSpan.FromMilliseconds(80) }.Run();

        Assert.That(Moduli(record), Is.EqualTo(Expected.Value).Within(0.3).Percent);
    }

    /// <summary>These zeros cannot be cleared over the line, so the driver cannot make their loss harmless.</summary>
    [TestCase("mark10", "Z\r")]
    [TestCase("mt-sics", "Z\r\n")]
    [TestCase("and", "Z\r\n")]
    [TestCase("modbus", "\x01\x10\x00\x05\x00\x01\x02\x00\x08\xA7\xC3")]
    public void A_zero_that_is_lost_in_the_middle_ends_the_test_with_an_error(string name, string zeroing)
    {
        var setup = With(name, new Fault(FaultKind.PowerCycle) { At = TimeSpan.FromMinutes(10) });
        setup = setup with { LoadCell = setup.LoadCell with { Sensor = setup.LoadCell.Sensor with { Offset = 2 } } };
        void LeaveZeroed(VirtualRig rig)
        {
            using var connection = rig.LoadCell.Connect();
            connection.Write(Encoding.Latin1.GetBytes(zeroing));
        }

        var record = new VirtualBench(setup) { Timeout = TimeSpan.FromMilliseconds(80), RigReady = LeaveZeroed }.Run();

        Assert.That(record.Interruption, Does.StartWith($"The load cell ({name} on memory) shows"));
    }

    private static RigSetup With(string name, params Fault[] faults)
    {
        var protocol = Protocol.Named(name);
        return new RigSetup().With(protocol.Role, new InstrumentSetup(protocol) { Faults = faults });
    }

    private static double[] Moduli(TestRecord record)
    {
        Assert.That(record.Interruption, Is.Null);
        Assert.That(record.Readings.Select(reading => $"{reading.Note}"), Has.None.Contains("pressure"));
        var result = Evaluation.Of(record);
        return [result.Ev1!.Value.Megapascals, result.Ev2!.Value.Megapascals];
    }
}
