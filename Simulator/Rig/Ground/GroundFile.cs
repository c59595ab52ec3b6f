using System.Globalization;
using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Rig;

/// <summary>A ground as TOML.</summary>
internal static class GroundFile
{
    private const string LayerTable = "layer";
    private const string SeatingDepth = "seating_mm";
    private const string SeatingStress = "seating_stress_kPa";
    private const string SeatingExponent = "seating_exponent";

    public static Ground Read(string path) => Settings.Read(path, file => From(file, Path.GetFileNameWithoutExtension(path)));

    public static Ground From(Settings file, string defaultName)
    {
        var (name, description, group) = (file.Text("name") ?? defaultName, file.Text("description"), file.Text("group"));
        var seating = new Seating(
            Length.FromMillimetres(file.Number(SeatingDepth, 0, Seating.MostMillimetres) ?? 0),
            Stress.FromKilopascals(
                file.Number(SeatingStress, Seating.LeastKilopascals, Seating.MostKilopascals) ?? Seating.None.ClosingStress.Kilopascals),
            file.Number(SeatingExponent, 1, Seating.HighestExponent) ?? 1);
        var tables = file.Tables(LayerTable);
        return tables.Count switch
        {
            0 when Spelling.Nearest(LayerTable, file.Keys) is not null => throw file.Missing(LayerTable),
            0 => throw file.Refuse(LayerTable, $"the ground has no layer. Start each with a line [[{LayerTable}]]."),
            > Ground.MostLayers => throw tables[Ground.MostLayers].Refuse(
                LayerTable, $"a ground has at most {Ground.MostLayers} layers. Merge similar ones, or leave out the deepest."),
            _ => new Ground(name, tables.Select(table => LayerFrom(table, table == tables[^1])), seating)
            {
                Description = description,
                Group = group,
            },
        };
    }

    public static string Write(Ground ground)
    {
        var text = new StringBuilder($"format = {Settings.Format}\n");
        Add("name", ground.Name);
        Add("description", ground.Description);
        Add("group", ground.Group);
        if (ground.Seating.Depth > Length.Zero)
        {
            AddNumber(SeatingDepth, ground.Seating.Depth.Millimetres);
            AddNumber(SeatingStress, ground.Seating.ClosingStress.Kilopascals);
            AddNumber(SeatingExponent, ground.Seating.Exponent);
        }

        foreach (var layer in ground.Layers)
        {
            text.Append($"\n[[{LayerTable}]]\n");
            Add("name", layer.Name);
            foreach (var (key, value) in LayerKey.GivenIn(layer))
            {
                AddNumber(key, value);
            }
        }

        return text.ToString();

        void Add(string key, string? value) => text.Append(value is null ? "" : $"{key} = \"{string.Concat(value.Select(Escaped))}\"\n");

        // Twelve digits hide what a change of unit leaves in the last bits.
        void AddNumber(string key, double value) => text.Append(CultureInfo.InvariantCulture, $"{key} = {value:g12}\n");
    }

    private static Layer LayerFrom(Settings table, bool isLast)
    {
        var layer = new Layer(Stress.Zero, 0) { Name = table.Text("name") };
        var values = LayerKey.All.ToDictionary(key => key, key => table.Number(key.Name, key.Lowest, key.Highest));
        foreach (var (key, value) in values)
        {
            var isNeeded = key == LayerKey.YoungsModulus || key == LayerKey.PoissonRatio || (key == LayerKey.Thickness && !isLast);
            layer = value is { } given ? key.Set(layer, given) : isNeeded ? throw table.Missing(key.Name) : layer;
        }

        return LayerKey.FaultIn(layer, isLast) is var (blamed, problem) ? throw table.Refuse(blamed, problem) : layer;
    }

    private static string Escaped(char letter) =>
        letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? $"\\u{(int)letter:X4}" : letter.ToString();
}
