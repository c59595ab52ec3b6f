using System.CommandLine;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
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
    private readonly Option<string> _reference = new("--reference") { Description = "Its protocol. Default: the load cell's.", HelpName = "PROTOCOL" };
    private readonly NumberOption _referenceRange = new("--reference-range", "KN", 0.1, 5000, "Its nominal load. Default: the load cell's.");
    private readonly NumberOption _lever = new("--lever", "RATIO", Bounds.SmallestLever, Bounds.LargestLever, "hP/hM of a contact arm with a fulcrum.");
    private readonly NumberOption _timeout = new("--timeout", "SECONDS", 0.01, 60, "How long a reply may take. Default: 1.");
    private readonly NumberOption _speed = new(
        "--speed", "X", 0.01, 10_000, "With ports that lead to serve --speed X: the same X. The record is marked as a rehearsal.");

    /// <param name="command">The command that gets the options.</param>
    /// <param name="withReference">Whether it calibrates force.</param>
    public BenchOptions(Command command, bool withReference = false)
    {
        Rig = new RigOptions(command);
        Option[] options = [_lever, _gaugePort, _loadCellPort, .. withReference ? [_referencePort, _reference, _referenceRange] : Array.Empty<Option>(), _timeout, _speed];
        Array.ForEach(options, command.Add);
    }

    public RigOptions Rig { get; }

    /// <inheritdoc cref="RigOptions.Setup" />
    public RigSetup Setup(ParseResult line, TestKind kind = TestKind.StrainModulus, TestSetup? site = null)
    {
        var setup = Rig.Setup(line, kind, site);
        return setup with { Arm = TestSetup.ArmFor(_lever.In(line)) ?? setup.Arm };
    }

    /// <param name="line">The command line.</param>
    /// <param name="setup">From <see cref="Setup"/>. For real instruments it gives protocols, addresses, ranges and the arm.</param>
    public IBench Open(ParseResult line, RigSetup setup)
    {
        var timeout = TimeSpan.FromSeconds(_timeout.In(line) ?? 1);
        var (gauge, loadCell, reference) = (line.GetValue(_gaugePort), line.GetValue(_loadCellPort), line.GetValue(_referencePort));
        if ((gauge ?? loadCell ?? reference) is null)
        {
            return new VirtualBench(setup, TransportFor(line)) { Timeout = timeout };
        }

        var referenceGauge = line.GetValue(_reference) is { } name ? setup.LoadCell.Speaking(Protocol.Named(name, InstrumentRole.LoadCell)) : setup.LoadCell;
        referenceGauge = _referenceRange.In(line) is { } range ? referenceGauge with { Sensor = new SensorSetup(range) } : referenceGauge;
        return new HardwareBench(setup, timeout, _speed.In(line) ?? 1)
        {
            Gauge = new RealPort(_gaugePort.Name, gauge, setup.Gauge),
            LoadCell = new RealPort(_loadCellPort.Name, loadCell, setup.LoadCell),
            Reference = new RealPort(_referencePort.Name, reference, referenceGauge),
        };
    }

    private static Option<string> Port(string name, string description) => new(name) { Description = description, HelpName = "PORT" };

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
