using System.Text.Json;
using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;

namespace PlateLoadSim.Specs.Firmware;

/// <summary>Our own engine, bench and emulators, in this process.</summary>
internal static class OwnTarget
{
    private const int Seed = 1;

    private static Plate[] AllPlates => [.. Plate.Standard];

    public static Target Create() => new(
        EvaluatorSuite.For(Evaluate, Seed, withKs: true),
        LoggerSuite.For(new LoggerSetup(new BenchLogger()), Seed),
        LoggerSuite.For(
            new LoggerSetup(new BenchLogger()) { DrivesPump = true, Plates = AllPlates, WithKs = true, WithSubbase = true }, Seed),
        [Sensor("hbm-aed"), Sensor("modbus")]);

    private static EvaluatorAnswer Evaluate(EvaluatorCase test)
    {
        using var folder = new ScratchFolder();
        var filed = TestFile.Read(folder.Write("readings.csv", test.Csv), new TestSetup { Plate = test.Plate, Kind = test.Kind });
        var result = Evaluation.Of(filed.Single().Record);
        return new EvaluatorAnswer(JsonSerializer.SerializeToElement(
            new { ev1MPa = result.Ev1?.Megapascals, ev2MPa = result.Ev2?.Megapascals, ksMNm3 = result.Subgrade?.Modulus }));
    }

    private static Suite Sensor(string protocol)
    {
        var setup = new RigSetup().With(Protocol.Named(protocol));
        var rig = VirtualRig.Create(setup);
        var sensor = SensorTarget.Speaking(protocol, _ => rig.LoadCell.Connect()) with
        {
            Expected = 0,
            ReplyWithin = TimeSpan.FromSeconds(2),
            Calibrate = () => new VirtualBench(setup).CalibrateForce(),
        };
        return SensorSuite.For(sensor, Seed);
    }
}
