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
        AedDriver.Kind,
    ];

    public bool HasChecksum { get; init; }

    public static DriverKind Named(string name, InstrumentRole? role = null)
    {
        DriverKind[] known = [.. All.Where(kind => role is null || kind.Role == role)];
        return Array.Find(known, kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(name, null, $"there is no driver of this name. {Spelling.Advice(name, known.Select(kind => kind.Name))}");
    }
}
