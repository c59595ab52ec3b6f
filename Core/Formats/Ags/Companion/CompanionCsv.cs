using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats.Ags;

/// <summary>The readings that AGS4 has no group for, as tables that <see cref="CompanionFile"/> reads back.</summary>
internal static class CompanionCsv
{
    private const string Permeameter = "length_mm,diameter_mm,time_s,head_mm,";

    /// <returns>Each file's name and text. Locations are taken to need no quotes.</returns>
    public static IEnumerable<(string Name, string Text)> Of(Investigation investigation)
    {
        var permeameters = investigation.Permeabilities.Select(test => test.Readings).OfType<PermeameterReadings>().ToList();
        (string Name, string Headings, IEnumerable<string> Rows)[] tables =
        [
            ("oedometer.csv", "height_mm,increment,stress_kPa,time_s,settlement_mm", investigation.Consolidations.SelectMany(Rows)),
            ("constant-head.csv", Permeameter + "volume_ml", permeameters.Where(test => test.Standpipe is null).SelectMany(Rows)),
            ("falling-head.csv", Permeameter + "standpipe_mm", permeameters.Where(test => test.Standpipe is not null).SelectMany(Rows)),
        ];
        return tables.Where(table => table.Rows.Any())
            .Select(table => (table.Name, $"location,depth_m,temperature_C,{table.Headings}\n{string.Concat(table.Rows)}"));
    }

    private static IEnumerable<string> Rows(ConsolidationResult result)
    {
        var test = result.Readings;
        return test.Points.Select(point => Start(test.Place, test.Temperature)
            + Invariant($"{test.Height.Millimetres:0.####},{test.Increment},{test.Stress?.Kilopascals:0.##},")
            + Invariant($"{point.Seconds:0.###},{point.Millimetres:0.0000}\n"));
    }

    private static IEnumerable<string> Rows(PermeameterReadings test) => test.Points.Select(point => Start(test.Place, test.Temperature)
        + Invariant($"{test.Length.Millimetres:0.##},{test.Diameter.Millimetres:0.##},{point.Seconds:0.###},{point.Head.Millimetres:0.#},")
        + Invariant($"{test.Standpipe?.Millimetres ?? point.Millilitres:0.0#}\n"));

    private static string Start(TestPlace place, Temperature? temperature) =>
        Invariant($"{place.Location},{place.DepthM:0.00},{temperature?.Celsius:0.0},");
}
