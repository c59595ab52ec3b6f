using PlateLoadSim.Certification;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Firmware;

/// <summary>Runs the shipped examples, or changed copies of them, as separate processes.</summary>
internal static class Example
{
    /// <summary>The one for which Debian installs pyserial.</summary>
    private const string Python = "/usr/bin/python3";

    private const double SensorKilonewtons = 35.343;

    public static string Folder { get; } = Repository.Fixture("firmware");

    /// <param name="example">evaluator, logger, timer, driver or sensor.</param>
    /// <param name="folder">Where its source is.</param>
    /// <param name="seed">For the cases.</param>
    /// <param name="only">The one check for a faulty variant. Its fault is certain, so no lack of CPU is taken as an excuse.</param>
    public static Assessment Judge(string example, string folder, long seed, params string[] only)
    {
        Prerequisite.Require(
            OperatingSystem.IsLinux() && Directory.Exists("/usr/lib/python3/dist-packages/serial"), "Debian's python3-serial");
        var machine = only.Length == 0 ? Machine.This : new Machine(() => 1);
        TargetCommand Command(string script) => new([Python, "-B", script], folder);
        if (example == "evaluator")
        {
            var program = new EvaluatorProgram(Command("evaluator.py"), TimeSpan.FromMinutes(1), machine);
            return EvaluatorSuite.For(program.Ask, seed, withKs: true).Run(only);
        }

        if (example != "sensor")
        {
            // On the stepped clock neither the load of the machine nor a time limit of a port costs anything.
            var isWide = only is ["plates" or "subbase" or "ks"];
            var logger = new LoggerSetup(new SteppedProgram(Command("logger.py")))
            {
                DrivesPump = example == "driver",
                TimesHolds = example == "timer",
                Plates = isWide ? [Engine.Plate.Mm300, Engine.Plate.Mm600] : [Engine.Plate.Mm300],
                WithKs = true,
                WithSubbase = true,
                Timeout = TimeSpan.FromMinutes(1),
            };
            return LoggerSuite.For(logger, seed).Run(only);
        }

        using var device = new TargetProcess(Command("sensor.py"), new Dictionary<string, string>());
        var port = FirstLineOf(device).Trim();
        var sensor = SensorTarget.Speaking("modbus", line => Connection.Open(port, line)) with
        {
            Machine = machine,
            Expected = only is [] or ["known-value"] ? SensorKilonewtons : null,
            ReplyWithin = TimeSpan.FromSeconds(only is ["response-time"] ? 0.1 : 2),
        };
        return SensorSuite.For(sensor, seed).Run(only);
    }

    public static string Describe(Assessment assessment) => string.Join('\n', assessment.Results
        .Where(result => result.Outcome.Verdict != Engine.Verdict.Pass || assessment.IsPartial)
        .Select(result => $"{result.Criterion.Id}: {result.Outcome.Message}\n{result.Outcome.Evidence}"));

    private static string FirstLineOf(TargetProcess device)
    {
        var text = new ConsoleText();
        while (device.Output.TakeBytes(TimeSpan.FromMinutes(1)) is [_, ..] bytes)
        {
            text.Add(bytes);
            if (text.TakeLine() is { } line)
            {
                return line;
            }
        }

        throw new AssertionException(device.Printed);
    }
}
