using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Rig;

/// <summary>Reads a rig from TOML. Whatever the file leaves out is as on the default rig.</summary>
internal static class RigFile
{
    public static RigSetup Read(string path, RigSetup defaults) => Settings.Read(path, file =>
    {
        if (!file.Keys.Any())
        {
            throw new InputException(path, null, "the file is empty. For the default rig, write format = 1 in it.");
        }

        var folder = Path.GetDirectoryName(path) ?? "";
        var rig = defaults;
        rig = rig with
        {
            Ground = file.Text("soil") is { } soil ? Resolve(file, "soil", soil, folder, Ground.Named) : rig.Ground,
            Plate = ReadPlate(file) ?? rig.Plate,
            Arm = file.Number("lever_ratio", 0.1, 10) is { } ratio ? ContactArm.Fulcrum(ratio) : rig.Arm,
            Temperature = file.Number("temperature_C", -40, 80) is { } celsius ? Temperature.FromCelsius(celsius) : rig.Temperature,
            Seed = file.Whole("seed", long.MinValue, long.MaxValue) ?? rig.Seed,
            Jack = file.Table("jack") is { } jack ? ReadJack(jack, rig.Jack) : rig.Jack,
            Mishaps = file.Table("mishaps") is { } mishaps ? MishapKey.Read(mishaps) : rig.Mishaps,
        };
        rig = file.Flag("ideal") == true ? rig.Ideal() : rig;
        rig = InstrumentTable.Apply(file.Table("gauge"), InstrumentRole.Gauge, rig, folder);
        rig = InstrumentTable.Apply(file.Table("load_cell"), InstrumentRole.LoadCell, rig, folder);
        rig = InstrumentTable.Apply(file.Table("pressure"), InstrumentRole.Pressure, rig, folder);
        return InstrumentTable.Apply(file.Table("pump"), InstrumentRole.Pump, rig, folder);
    });

    /// <summary>Looks up a name, or a file beside the rig file. An unknown name is blamed on its line.</summary>
    public static T Resolve<T>(Settings table, string key, string name, string folder, Func<string, T> lookUp)
    {
        var isFile = name.EndsWith(".toml", StringComparison.OrdinalIgnoreCase);
        try
        {
            return lookUp(isFile ? Path.Combine(folder, name) : name);
        }
        catch (InputException e) when (e.Line is null)
        {
            throw table.Refuse(key, isFile ? e.Message : e.Problem);
        }
    }

    private static Plate? ReadPlate(Settings file) => file.Number("plate_mm", 0, 10_000) is not { } size ? null
        : size > 0 && Plate.FromMillimetres(size) is { IsStandard: true } plate ? plate
        : throw file.Refuse("plate_mm", "DIN 18134 has no such plate. Use 300, 600 or 762.");

    private static JackSetup ReadJack(Settings table, JackSetup jack) => new()
    {
        RatePerSecond = Force.FromKilonewtons(table.Number("rate_kN_per_s", 0.01, 1000) ?? jack.RatePerSecond.Kilonewtons),
        LeakPercentPerMinute = table.Number("leak_percent_per_min", 0, 90) ?? jack.LeakPercentPerMinute,
        Capacity = Force.FromKilonewtons(table.Number("capacity_kN", 1, 10_000) ?? jack.Capacity.Kilonewtons),
        PistonSquareMillimetres = table.Number("piston_mm2", 10, 1e6) ?? jack.PistonSquareMillimetres,
    };
}
