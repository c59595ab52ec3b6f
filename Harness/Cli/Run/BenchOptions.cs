using System.CommandLine;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;
using PlateLoadSim.Virtual;

namespace PlateLoadSim.Cli;

/// <summary>The options that plug the bench into a simulated rig, or into real instruments.</summary>
internal sealed class BenchOptions
{
    private readonly Option<string> _gaugePort = Port("--gauge-port", "The port of a real gauge.");
    private readonly Option<string> _loadCellPort = Port("--load-cell-port", "The port of a real load cell.");
    private readonly Option<string> _referencePort = Port("--reference-port", "The port of the reference force gauge.");
    private readonly Option<string> _reference = new("--reference") { Description = "Its protocol. [default: the load cell's]", HelpName = "PROTOCOL" };
    private readonly Option<double?> _referenceRange = new("--reference-range") { Description = "Its nominal load. [default: the load cell's]", HelpName = "KN" };
    private readonly Option<double?> _lever = new("--lever") { Description = "hP/hM of a contact arm with a fulcrum.", HelpName = "RATIO" };
    private readonly Option<double?> _timeout = new("--timeout") { Description = "How long a reply may take. [default: 1]", HelpName = "SECONDS" };
    private readonly Option<double?> _speed = new("--speed")
    {
        Description = "With ports that lead to serve --speed X: the same X. The record is marked as a rehearsal.",
        HelpName = "X",
    };

    /// <param name="command">The command that gets the options.</param>
    /// <param name="withReference">Whether it calibrates force.</param>
    public BenchOptions(Command command, bool withReference = false)
    {
        Rig = new RigOptions(command);
        Option[] options = [_lever, _gaugePort, _loadCellPort, .. withReference ? [_referencePort, _reference, _referenceRange] : Array.Empty<Option>(), _timeout, _speed];
        Array.ForEach(options, command.Add);
    }

    public RigOptions Rig { get; }

    public RigSetup Setup(ParseResult line, TestKind kind = TestKind.StrainModulus)
    {
        var setup = Rig.Setup(line, kind);
        return Within(line, _lever, 0.1, 10) is { } ratio ? setup with { Arm = ContactArm.Fulcrum(ratio) } : setup;
    }

    /// <param name="line">The command line.</param>
    /// <param name="setup">From <see cref="Setup"/>. For real instruments it gives protocols, addresses, ranges and the arm.</param>
    public IBench Open(ParseResult line, RigSetup setup)
    {
        var timeout = TimeSpan.FromSeconds(Within(line, _timeout, 0.01, 60) ?? 1);
        var (gauge, loadCell, reference) = (line.GetValue(_gaugePort), line.GetValue(_loadCellPort), line.GetValue(_referencePort));
        if ((gauge ?? loadCell ?? reference) is null)
        {
            return new VirtualBench(setup, TransportFor(line)) { Timeout = timeout };
        }

        var referenceGauge = line.GetValue(_reference) is { } name ? setup.LoadCell.Speaking(Protocol.Named(name, InstrumentRole.LoadCell)) : setup.LoadCell;
        referenceGauge = Within(line, _referenceRange, 0.1, 5000) is { } range ? referenceGauge with { Sensor = new SensorSetup(range) } : referenceGauge;
        return new HardwareBench(setup, timeout, Within(line, _speed, 0.01, 10_000) ?? 1)
        {
            Gauge = new RealPort(_gaugePort.Name, gauge, setup.Gauge),
            LoadCell = new RealPort(_loadCellPort.Name, loadCell, setup.LoadCell),
            Reference = new RealPort(_referencePort.Name, reference, referenceGauge),
        };
    }

    private static Option<string> Port(string name, string description) => new(name) { Description = description, HelpName = "PORT" };

    private static double? Within(ParseResult line, Option<double?> option, double lowest, double highest) =>
        line.GetValue(option) is var value && (value is null || (value >= lowest && value <= highest))
            ? value
            : throw new InputException(option.Name, null, $"{value} is out of range. Give a value from {lowest} to {highest}.");

    private Transport TransportFor(ParseResult line)
    {
        if (Rig.TransportIfGiven(line) is { } transport)
        {
            return transport;
        }

        if (!DevicePorts.HasPty)
        {
            Terminal.Progress("This system has no pseudo-terminals, so the instruments' bytes go through memory.");
        }

        return DevicePorts.HasPty ? Transport.Pty : Transport.Memory;
    }
}
