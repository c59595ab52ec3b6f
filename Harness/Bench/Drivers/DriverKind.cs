using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Bench;

/// <summary>A protocol for which the bench has a driver.</summary>
internal sealed record DriverKind(string Name, InstrumentRole Role, LineSettings Line, Func<DriverOptions, Driver> Create)
{
    public static IReadOnlyList<DriverKind> All =>
    [
        MitutoyoDriver.Kind,
        SylvacDriver.Kind,
        AedDriver.Kind,
        ModbusDriver.Kind,
        SicsDriver.Kind,
        Mark10Driver.Kind,
        KellerDriver.Kind,
        PumpDriver.Kind,
    ];

    public bool HasChecksum { get; init; }

    /// <summary>By a protocol's name, or by the path of an instrument file.</summary>
    public static DriverKind Named(string name, InstrumentRole? role = null) => DeclarationFile.Choose(
        name,
        role is null ? null : KebabCase.Of(role.Value),
        All.Where(kind => role is null || kind.Role == role),
        kind => kind.Name,
        DeclaredDriver.KindOf);
}
