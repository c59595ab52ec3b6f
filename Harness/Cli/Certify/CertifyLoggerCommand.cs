using System.CommandLine;
using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Cli;

internal sealed class CertifyLoggerCommand
{
    private const int ConsoleBaud = 115_200;

    private readonly Argument<string[]> _words = new("COMMAND")
    {
        Description = "After --: the program and its arguments. It finds its ports in its environment. Leave it out for a device.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> _gauge = Text("--gauge", "PROTOCOL", "mitutoyo, sylvac or an instrument file. Default: mitutoyo.");
    private readonly Option<string> _loadCell =
        Text("--load-cell", "PROTOCOL", "modbus, hbm-aed, mt-sics, mark10 or an instrument file. Default: modbus.");
    private readonly Option<bool> _drivesPump =
        new("--drives-pump") { Description = "The logger drives the pump, and its procedure is judged." };
    private readonly Option<bool> _noLever = new("--no-lever") { Description = "The logger is made for arms without a lever only." };
    private readonly NumberOption _speed =
        new("--speed", "X", 1, 10_000, "The clock's speed while the logger drives. Default: 1000; 1 for a device.");
    private readonly NumberOption _timeout = new("--timeout", "SECONDS", 0.1, 3600, "How long it may take over an answer. Default: 20.");
    private readonly Option<string> _transport = Text("--transport", "pty|com0com|tcp|rfc2217", "What carries the bytes. Default: pty.");
    private readonly Option<string> _consolePort = Text("--console-port", "PORT", "For a device: the port of its console, at 115200 8N1.");
    private readonly Dictionary<InstrumentRole, Option<string>> _ports = new()
    {
        [InstrumentRole.Gauge] = Text("--gauge-port", "PORT", "For a device: the serial port on which our gauge answers."),
        [InstrumentRole.LoadCell] = Text("--load-cell-port", "PORT", "For a device: the serial port on which our load cell answers."),
        [InstrumentRole.Pump] = Text("--pump-port", "PORT", "For a device with --drives-pump: the serial port on which our pump answers."),
    };

    private readonly CertifyOptions _certify;

    private CertifyLoggerCommand(Command command)
    {
        command.Add(_words);
        _transport.AcceptOnlyFromAmong(_transport.HelpName!.Split('|'));
        Array.ForEach<Option>(
            [_gauge, _loadCell, _drivesPump, _noLever, _speed, _timeout, _transport, _consolePort, .. _ports.Values], command.Add);
        _certify = new CertifyOptions(command);
    }

    public static Command Create()
    {
        var command = new Command("logger", "Firmware that reads our instruments, and may drive our pump.");
        return command.Does(
            new CertifyLoggerCommand(command).Certify,
            "certify logger -- python3 fixtures/firmware/logger.py",
            "certify logger --drives-pump -- python3 fixtures/firmware/logger.py",
            "certify logger --console-port /dev/ttyUSB0 --gauge-port /dev/ttyUSB1 --load-cell-port /dev/ttyUSB2");
    }

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private ExitCode Certify(ParseResult line)
    {
        var command = line.GetValue(_words) is [_, ..] words ? new TargetCommand(words) : null;
        var logger = new LoggerSetup(command is null ? Device(line) : Program(line, command))
        {
            DrivesPump = line.GetValue(_drivesPump),
            KnowsLever = !line.GetValue(_noLever),
            Speed = _speed.In(line) ?? (command is null ? 1 : LoggerSetup.DefaultSpeed),
        };
        logger = logger with
        {
            Gauge = line.GetValue(_gauge) is { } gauge ? Protocol.Named(gauge, InstrumentRole.Gauge) : logger.Gauge,
            LoadCell = line.GetValue(_loadCell) is { } loadCell ? Protocol.Named(loadCell, InstrumentRole.LoadCell) : logger.LoadCell,
            Timeout = _timeout.In(line) is { } seconds ? TimeSpan.FromSeconds(seconds) : logger.Timeout,
        };
        return _certify.Certify(
            line, seed => LoggerSuite.For(logger, seed), command?.ToString() ?? line.GetValue(_consolePort)!, command?.Files ?? []);
    }

    private LoggerProgram Program(ParseResult line, TargetCommand command) =>
        _ports.Values.Append(_consolePort).FirstOrDefault(port => line.GetValue(port) is not null) is { } stray
            ? throw new InputException(stray.Name, null, "this is for a device. A command gets its ports from us, so leave out one or the other.")
            : new LoggerProgram(command, TransportIn(line));

    private Transport TransportIn(ParseResult line) =>
        line.GetValue(_transport) is { } name ? Enum.Parse<Transport>(name, ignoreCase: true) : LoggerProgram.DefaultTransport;

    private LoggerDevice Device(ParseResult line)
    {
        var console = line.GetValue(_consolePort)
            ?? throw new InputException(
                "certify logger", null, $"there is nothing to judge. Give a command after --, or a device's {_consolePort.Name}.");
        var needed = _ports.Where(port => port.Key != InstrumentRole.Pump || line.GetValue(_drivesPump));
        return new LoggerDevice(console, new LineSettings(ConsoleBaud), needed.ToDictionary(
            port => port.Key,
            port => line.GetValue(port.Value) ?? throw new InputException(port.Value.Name, null, "a device needs this port too. Add it.")));
    }
}
