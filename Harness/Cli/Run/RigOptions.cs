using System.CommandLine;
using System.Globalization;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Cli;

/// <summary>The options that describe a rig. Each one overrides the rig file.</summary>
internal sealed class RigOptions
{
    private readonly Option<string> _file = Text("--rig", "FILE.toml", "A rig file.");
    private readonly Option<string> _soil = Text("--soil", "NAME|FILE.toml", "The ground: see soil list. Default: compacted-gravel.");
    private readonly Option<int?> _plate = new("--plate") { Description = "The plate's diameter in mm. Default: 300; 762 for ks.", HelpName = "300|600|762" };
    private readonly Option<string> _gauge = Text("--gauge", "PROTOCOL", "mitutoyo, sylvac or an instrument file. Default: mitutoyo.");
    private readonly Option<string> _loadCell = Text("--load-cell", "PROTOCOL", "hbm-aed, modbus, mt-sics, mark10 or an instrument file. Default: hbm-aed.");
    private readonly Option<string> _pressure = Text("--pressure", "PROTOCOL", "Adds a pressure transmitter on the jack: keller.");
    private readonly Option<string> _transport = Text("--transport", "memory|pty|com0com|tcp|rfc2217", "What carries the bytes. Default: pty.");
    private readonly Option<long?> _seed = new("--seed") { Description = "The same seed gives the same readings. Default: 1.", HelpName = "N" };
    private readonly Option<bool> _ideal = new("--ideal") { Description = "No sensor errors, noise or leak." };
    private readonly Option<string[]> _faults = new("--fault")
    {
        Description = "A fault, such as gauge:silence,at_s=300 or load-cell:flipped-bit,rate=0.1. May be repeated.",
        HelpName = "ROLE:KIND[,KEY=VALUE]",
    };

    private readonly Option<string[]> _mishaps = new("--mishap")
    {
        Description = "What goes wrong on site, such as stone_mm=120 or sun_K. May be repeated.",
        HelpName = "KEY[=VALUE]",
    };

    public RigOptions(Command command)
    {
        foreach (var option in new Option[] { _file, _soil, _plate, _gauge, _loadCell, _pressure, _transport, _seed, _ideal, _faults, _mishaps })
        {
            command.Add(option);
        }
    }

    /// <param name="line">The command line.</param>
    /// <param name="kind">The test, which decides the plate when nothing else does.</param>
    /// <param name="site">What a site file says of plate and arm, which the rig file overrides.</param>
    public RigSetup Setup(ParseResult line, TestKind kind = TestKind.StrainModulus, TestSetup? site = null)
    {
        var plate = site?.Plate ?? (kind == TestKind.SubgradeReaction ? Plate.Mm762 : Plate.Mm300);
        var rig = new RigSetup { Plate = Standard(plate.Diameter.Millimetres, "--site"), Arm = site?.Arm ?? ContactArm.SlideBearing };
        rig = line.GetValue(_file) is { } path ? RigFile.Read(path, rig) : rig;
        rig = line.GetValue(_soil) is { } soil ? rig with { Ground = Ground.Named(soil) } : rig;
        rig = rig with { Plate = line.GetValue(_plate) is { } size ? Standard(size, _plate.Name) : rig.Plate, Seed = line.GetValue(_seed) ?? rig.Seed };
        foreach (var (option, role) in new[] { (_gauge, InstrumentRole.Gauge), (_loadCell, InstrumentRole.LoadCell), (_pressure, InstrumentRole.Pressure) })
        {
            rig = line.GetValue(option) is { } name ? rig.With(Protocol.Named(name, role)) : rig;
        }

        rig = (line.GetValue(_faults) ?? []).Aggregate(rig, FaultArgument.AddTo);
        rig = rig with { Mishaps = (line.GetValue(_mishaps) ?? []).Aggregate(rig.Mishaps, WithMishap) };
        return line.GetValue(_ideal) ? rig.Ideal() : rig;
    }

    /// <returns><see langword="null"/> where the user left the choice to the command.</returns>
    public Transport? TransportIfGiven(ParseResult line) => line.GetValue(_transport) is not { } name ? null
        : Enum.GetValues<Transport>().Cast<Transport?>().FirstOrDefault(known => name.Equals(known.ToString(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(_transport.Name, null, $"\"{name}\" is no transport. Use one of: {_transport.HelpName}.");

    /// <summary>The files that the options name, which must not be overwritten.</summary>
    public IEnumerable<string> Inputs(ParseResult line) =>
        new[] { _file, _soil, _gauge, _loadCell, _pressure }.Select(line.GetValue).OfType<string>().Where(File.Exists);

    private static Option<string> Text(string name, string value, string description) => new(name) { Description = description, HelpName = value };

    /// <summary>Without a value, the mishap has one that shows it well.</summary>
    private static Mishaps WithMishap(Mishaps mishaps, string argument) => argument.Split('=', 2) is not [var key, var text]
        ? MishapKey.With(mishaps, argument, MishapKey.Named(argument).Size.Typical)
        : double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? MishapKey.With(mishaps, key, value)
            : throw new InputException($"--mishap {argument}", null, $"\"{text}\" is no number. Correct it.");

    private static Plate Standard(double size, string option) => size > 0 && Plate.FromMillimetres(size) is { IsStandard: true } plate
        ? plate
        : throw new InputException(option, null, $"DIN 18134 has no plate of {size} mm. Use 300, 600 or 762.");
}
