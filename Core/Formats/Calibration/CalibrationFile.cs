using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>Reads the readings of an Annex A calibration from CSV or xlsx, and judges them.</summary>
internal static class CalibrationFile
{
    /// <exception cref="InputException">The file cannot be read, or is ambiguous or implausible.</exception>
    public static CalibrationResult JudgeForce(string path, CalibrationSetup setup, Action<string> warn) =>
        Judge(path, CalibrationFields.OfForce, ForceTable.Read, setup, warn);

    /// <exception cref="InputException">The file cannot be read, or is ambiguous or implausible.</exception>
    public static CalibrationResult JudgeSettlement(string path, CalibrationSetup setup, Action<string> warn) =>
        Judge(path, CalibrationFields.OfSettlement, SettlementTable.Read, setup, warn);

    /// <summary>Each row's cell in the series column. A blank one, as below a merged cell, continues the series above.</summary>
    public static List<Cell> SeriesOf(Table table)
    {
        var column = table.Single(CalibrationFields.Series)
            ?? throw table.Refuse(table.Columns[0].Title, "the headings lack a column series. Add it, and name each reading's series there.");
        var cells = new List<Cell>();
        foreach (var row in table.Rows)
        {
            cells.Add(row[column.Index].IsBlank && cells.Count > 0 ? cells[^1] : row[column.Index]);
        }

        return cells;
    }

    private static CalibrationResult Judge(
        string path, Layout layout, Func<Table, TestSetup, CalibrationRecord> read, CalibrationSetup setup, Action<string> warn)
    {
        var tables = TableFile.Read(path, layout);
        var table = tables.Count == 1
            ? tables[0]
            : throw new InputException(path, null, $"{tables.Count} sheets hold such a calibration. Keep one, or hide the others.");
        var rig = StatedSetup.Complete(setup.Rig, table);
        if (!rig.PlateOrUsual.IsStandard)
        {
            throw new InputException(path, null, $"Annex A has no {rig.PlateOrUsual}. Use 300, 600 or 762 mm.");
        }

        var celsius = StatedSetup.Constant(table, CalibrationFields.Temperature, Bounds.ColdestCelsius, Bounds.HottestCelsius);
        var record = read(table, rig) with
        {
            Arm = rig.Arm,
            Temperature = setup.TemperatureOr(celsius),
            Simulation = StatedSetup.SimulationIn(table),
        };
        table.Warnings.ForEach(warn);
        try
        {
            return Calibration.Of(setup.AddDetails(record));
        }
        catch (EvaluationException e)
        {
            throw new InputException(table.Sheet.Place, table.Rows.ElementAtOrDefault(e.ReadingIndex ?? -1)?.Line, e.Message, e);
        }
    }
}
