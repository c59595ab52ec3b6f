using System.CommandLine;
using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Cli;

/// <summary>The options that say where a logger is: in a program, an image or a device.</summary>
internal sealed class LoggerSourceOptions
{
    private readonly ProgramArgument _words = new("It finds its ports in its environment. Leave it out for an image or device.");
    private readonly TextOption _image = new("--image", "FILE", "An ELF, HEX or binary image for mps2-an385, which is run in QEMU.");
    private readonly TextOption _clock = new(
        "--clock", string.Join('|', LoggerSource.ClockNames), "Whether the program steps the rig's clock over a socket. Default: running.");
    private readonly TextOption _transport = new(
        "--transport",
        string.Join('|', LoggerSource.TransportNames),
        $"What carries a program's bytes on a running clock. Default: {KebabCase.Of(LoggerProgram.DefaultTransport)}.");
    private readonly TextOption _consolePort = new("--console-port", "PORT", "For a device: the port of its console, at 115200 8N1.");
    private readonly Dictionary<InstrumentRole, TextOption> _ports = new()
    {
        [InstrumentRole.Gauge] = new("--gauge-port", "PORT", "For a device: the serial port on which our gauge answers."),
        [InstrumentRole.LoadCell] = new("--load-cell-port", "PORT", "For a device: the serial port on which our load cell answers."),
        [InstrumentRole.Pump] = new("--pump-port", "PORT", "For a device with --drives-pump: the serial port on which our pump answers."),
    };

    public LoggerSourceOptions(Command command)
    {
        command.Add(_words);
        _clock.AcceptOnlyFromAmong([.. LoggerSource.ClockNames]);
        _transport.AcceptOnlyFromAmong([.. LoggerSource.TransportNames]);
        Array.ForEach<Option>([_image, _clock, _transport, _consolePort, .. _ports.Values], command.Add);
    }

    /// <summary>A logger on the command line takes the place of the target file's, and keeps its mapping.</summary>
    public LoggerSource Override(LoggerSource file, ParseResult line)
    {
        var (words, image, console) = (line.GetValue(_words) ?? [], line.GetValue(_image), line.GetValue(_consolePort));
        var source = words.Length == 0 && image is null && console is null ? file : file with
        {
            Command = words.Length == 0 ? null : () => new TargetCommand(words),
            Image = image is null ? null : () => new FirmwareImage(image),
            ConsolePort = console,
        };
        source = source with
        {
            StepsClock = line.GetValue(_clock) is { } clock ? clock == LoggerSource.SteppedClockName : file.StepsClock,
            Transport = KebabCase.Parse<Transport>(line.GetValue(_transport)) ?? file.Transport,
            Ports = LoggerSource.PortsFrom(role => line.GetValue(_ports[role]) ?? file.Ports.GetValueOrDefault(role)),
        };
        RefuseStrayOptions(source, line);
        return source;
    }

    private void RefuseStrayOptions(LoggerSource source, ParseResult line)
    {
        void Refuse(bool isStray, string problem, params TextOption[] options)
        {
            if (isStray && Array.Find(options, option => line.GetValue(option) is not null) is { } stray)
            {
                throw new InputException(stray.Name, null, problem);
            }
        }

        var (isProgram, isImage) = (source.Command is not null, source.Image is not null);
        Refuse(isProgram, "an image is run in place of a command, so leave out one or the other.", _image);
        Refuse(
            isProgram || isImage,
            $"this is for a device. {(isImage ? "An image" : "A command")} gets its ports from us, so leave out one or the other.",
            [.. _ports.Values, _consolePort]);
        Refuse(isImage && !source.StepsClock, "an image always keeps the rig's clock in step. Leave this out.", _clock);
        Refuse(isImage || source.StepsClock, "this is for a program on a running clock. Leave it out.", _transport);
    }
}
