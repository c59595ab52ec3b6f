using System.Text;
using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats.Ags;

/// <summary>The readings that AGS4 has no group for, as tables that <see cref="CompanionFile"/> reads back.</summary>
internal static class CompanionCsv
{
    /// <returns>Each file's name and text. Locations are taken to need no quotes.</returns>
    public static IEnumerable<(string Name, string Text)> Of(Investigation investigation)
    {
        var permeameters = investigation.Permeabilities.Select(test => test.Readings).OfType<PermeameterReadings>().ToLookup(test => test.Standpipe is null);
        (string Name, string Headings, string[] Rows)[] tables =
        [
            ("oedometer.csv", "height_mm,increment,stress_kPa,time_s,settlement_mm", [.. investigation.Consolidations.SelectMany(result =>
                result.Readings.Points.Select(point => Start(result.Readings.Place, result.Readings.Temperature) + Invariant(
                    $"{result.Readings.Height.Millimetres:0.####},{result.Readings.Increment},{result.Readings.Stress?.Kilopascals:0.##},{point.Seconds:0.###},{point.Millimetres:0.0000}")))]),
            ("constant-head.csv", "length_mm,diameter_mm,time_s,head_mm,volume_ml", [.. permeameters[true].SelectMany(test =>
                test.Points.Select(point => Start(test, point) + Invariant($"{point.Millilitres:0.0}")))]),
            ("falling-head.csv", "length_mm,diameter_mm,time_s,head_mm,standpipe_mm", [.. permeameters[false].SelectMany(test =>
                test.Points.Select(point => Start(test, point) + Invariant($"{test.Standpipe!.Value.Millimetres:0.##}")))]),
        ];
        return tables.Where(table => table.Rows.Length > 0).Select(table =>
            (table.Name, new StringBuilder($"location,depth_m,temperature_C,{table.Headings}\n").AppendJoin('\n', table.Rows).Append('\n').ToString()));
    }

    private static string Start(TestPlace place, Temperature? temperature) => Invariant($"{place.Location},{place.DepthM:0.00},{temperature?.Celsius:0.0},");

    private static string Start(PermeameterReadings test, PermeameterReading point) => Start(test.Place, test.Temperature)
        + Invariant($"{test.Length.Millimetres:0.##},{test.Diameter.Millimetres:0.##},{point.Seconds:0.###},{point.Head.Millimetres:0.#},");
}
