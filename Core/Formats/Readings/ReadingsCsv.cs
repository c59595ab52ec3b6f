using System.Globalization;
using System.Text;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>Writes readings.csv, which names its plate, lever and kind of test in every row, so that it evaluates with no options.</summary>
public static class ReadingsCsv
{
    /// <summary>The file's text, with unrounded stresses and settlements.</summary>
    public static string Write(TestRecord record)
    {
        var columns = ColumnsOf(record).Where(column => record.Readings.Count == 0 || record.Readings.Any(r => column.Cell(r) is not null)).ToList();
        var text = new StringBuilder().AppendJoin(',', columns.Select(column => column.Name)).Append('\n');
        foreach (var reading in record.Readings)
        {
            text.AppendJoin(',', columns.Select(column => column.Cell(reading))).Append('\n');
        }

        return text.ToString();
    }

    private static (string Name, Func<Reading, string?> Cell)[] ColumnsOf(TestRecord record) =>
    [
        ("cycle", reading => Number(reading.Cycle)),
        ("time_s", reading => Number(reading.Time?.TotalSeconds)),
        ("load_kN", reading => Number(Math.Round(record.Plate.LoadFor(reading.Stress).Kilonewtons, 4))),
        ("stress_MPa", reading => Number(reading.Stress.Megapascals)),
        ("settlement_mm", reading => Number(reading.Settlement.Millimetres)),
        ("intended_stress_MPa", reading => Number(reading.IntendedStress?.Megapascals)),
        ("plate_mm", _ => Number(record.Plate.Diameter.Millimetres)),
        ("lever_ratio", _ => Number(record.Arm is { HasFulcrum: true } arm ? arm.LeverRatio : null)),
        ("test_kind", _ => Keywords.Of(record.Kind)),
        ("layer", _ => record.Layer is { } layer ? Keywords.Of(layer) : null),
        ("note", reading => reading.Note is { } note ? CsvText.Quoted(note) : null),
    ];

    private static string? Number(double? value) => value?.ToString(CultureInfo.InvariantCulture);
}
