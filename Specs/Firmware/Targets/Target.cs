using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Firmware;

/// <summary>What the scenarios judge. A check runs on the first of the sensors to which it applies.</summary>
internal sealed record Target(Suite? Evaluator, Suite? Logger, Suite? LoggerAtThePump, IReadOnlyList<Suite> Sensors);

/// <summary>A vendor's target, named in a file. Commands start in the file's folder.</summary>
internal static class TargetFile
{
    public static Target Read(string path) => Settings.Read(path, file =>
    {
        var (seed, folder) = (file.Whole("seed", long.MinValue, long.MaxValue) ?? 1, Path.GetDirectoryName(path)!);
        var logger = file.Table("logger") is { } table ? Logger(table, folder) : null;
        var loggerSuite = logger is null ? null : LoggerSuite.For(logger, seed);
        return new Target(
            file.Table("evaluator") is { } evaluator ? Evaluator(evaluator, folder, seed) : null,
            loggerSuite,
            logger?.DrivesPump == true ? loggerSuite : null,
            file.Table("sensor") is { } sensor ? [SensorSuite.For(Sensor(sensor), seed)] : []);
    });

    private static Suite Evaluator(Settings table, string folder, long seed) => EvaluatorSuite.For(
        new EvaluatorProgram(Command(table, folder), EvaluatorProgram.DefaultTimeout, Machine.This).Ask, seed, table.Flag("with_ks")
            ?? false);

    private static LoggerSetup Logger(Settings table, string folder)
    {
        var logger = new LoggerSetup(new LoggerProgram(Command(table, folder), LoggerProgram.DefaultTransport));
        return logger with
        {
            Gauge = table.Text("gauge") is { } gauge ? Protocol.Named(gauge, InstrumentRole.Gauge) : logger.Gauge,
            LoadCell = table.Text("load_cell") is { } loadCell ? Protocol.Named(loadCell, InstrumentRole.LoadCell) : logger.LoadCell,
            DrivesPump = table.Flag("drives_pump") ?? false,
            KnowsLever = table.Flag("no_lever") != true,
            Speed = table.Number("speed", 1, 10_000) ?? logger.Speed,
        };
    }

    private static SensorTarget Sensor(Settings table)
    {
        var port = table.Text("port") ?? throw table.Missing("port");
        var sensor = SensorTarget.Speaking(table.Text("protocol") ?? throw table.Missing("protocol"), line => Connection.Open(port, line));
        return sensor with { Options = sensor.Options with { Address = (int?)table.Whole("address", 0, 255) } };
    }

    private static TargetCommand Command(Settings table, string folder) =>
        table.Texts("command") is [_, ..] words ? new TargetCommand(words, folder) : throw table.Missing("command");
}
