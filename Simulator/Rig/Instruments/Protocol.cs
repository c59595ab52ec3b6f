using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>A kind of instrument that the rig can emulate.</summary>
public sealed class Protocol
{
    private readonly Func<Wiring, Instrument> _create;

    internal Protocol(string name, InstrumentRole role, LineSettings line, Func<Wiring, Instrument> create) =>
        (Name, Role, Line, _create) = (name, role, line, create);

    /// <summary>The built-in protocols.</summary>
    public static IReadOnlyList<Protocol> All =>
    [
        MitutoyoGauge.Protocol,
        SylvacGauge.Protocol,
        AedLoadCell.Protocol,
        ModbusTransmitter.Protocol,
        SicsScale.Protocol,
        Mark10Indicator.Protocol,
        KellerTransmitter.Protocol,
        PumpController.Protocol,
    ];

    /// <summary>As users write it, such as <c>hbm-aed</c>.</summary>
    public string Name { get; }

    /// <summary>What the instrument does.</summary>
    public InstrumentRole Role { get; }

    /// <summary>The line settings with which it leaves the factory.</summary>
    public LineSettings Line { get; }

    internal int DefaultAddress { get; init; } = 1;

    internal int LowestAddress { get; init; } = 1;

    internal int HighestAddress { get; init; } = 1;

    /// <summary>Whether a frame ends in a checksum.</summary>
    internal bool HasChecksum { get; init; }

    /// <summary>Whether the maker's converter sends each request back.</summary>
    internal bool Echoes { get; init; }

    /// <summary>What the device understands, as its manual would list it.</summary>
    internal IEnumerable<CommandHelp> Commands { get; init; } = [];

    /// <summary>The instrument file that it was made from, if it is not built in.</summary>
    internal Declaration? Declaration { get; init; }

    /// <summary>Finds a protocol by its name, or reads it from an instrument file.</summary>
    /// <param name="name">A built-in protocol's name, <c>and</c> for the shipped instrument file, or a path ending in <c>.toml</c>.</param>
    /// <param name="role">What the instrument has to do, if that matters.</param>
    /// <exception cref="InputException">There is none, or the file cannot be used.</exception>
    public static Protocol Named(string name, InstrumentRole? role = null) => DeclarationFile.Choose(
        name,
        role is null ? null : KebabCase.Of(role.Value),
        role is null ? All : For(role.Value),
        known => known.Name,
        DeclaredInstrument.ProtocolOf);

    /// <inheritdoc />
    public override string ToString() => Name;

    internal static IEnumerable<Protocol> For(InstrumentRole role) => All.Where(protocol => protocol.Role == role);

    /// <summary>A device as it is after power-up.</summary>
    internal Instrument Create(Wiring wiring) => _create(wiring);
}
