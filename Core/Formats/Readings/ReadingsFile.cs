using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>Reads the plate tests in a CSV file or a workbook. docs/reference/sheets.md tells how.</summary>
internal static class ReadingsFile
{
    /// <summary>Stray rows are readings if their loads are within this multiple of the table's, and their settlements agree.</summary>
    private const double MostStrayLoad = 1.1, LeastAgreement = 0.5;

    private const int FewestStrayRows = 3;

    /// <summary>Loads the vocabulary and the reader's code, for a caller that has a thread to spare before it needs them.</summary>
    public static void WarmUp() => Read([.. "stress_MPa,settlement_mm\n0,0\n0.25,1.5\n0.5,2.5\n"u8], "sample.csv", new TestSetup());

    public static List<FiledTest> Read(byte[] bytes, string path, TestSetup given)
    {
        if (given.PistonSquareCentimetres is not (null or (>= Bounds.SmallestPistonCm2 and <= Bounds.LargestPistonCm2)))
        {
            throw new InputException(
                path, null, $"a piston has {Bounds.SmallestPistonCm2} to {Bounds.LargestPistonCm2} cm². Correct its area.");
        }

        var surveys = ReadingFields.Roles.Survey(bytes, path, given.Columns);
        if (given.Columns is null)
        {
            MissedTables.RefuseAny(surveys);
        }

        var sheets = surveys.ConvertAll(survey => new SheetFigures(survey));
        var tests = sheets.ConvertAll(sheet => TestAssembler.Assemble(sheet.Survey.Tables, given.Kind ?? TestKind.StrainModulus));
        var covers = sheets.Where((_, i) => tests[i].Count == 0).ToList();
        var count = tests.SelectMany(onSheet => onSheet).Count();
        var filed = new List<FiledTest>();
        foreach (var (sheet, onSheet) in sheets.Zip(tests))
        {
            if (given.Columns is null)
            {
                foreach (var table in sheet.Survey.Tables)
                {
                    RefuseStrayReadings(table, sheet.Unlabelled);
                }
            }

            var stem = Path.GetFileNameWithoutExtension(path) + (sheets.Count - covers.Count > 1 ? $" {sheet.Survey.Sheet.Name}" : "");
            var areas = onSheet.ConvertAll(test => new TestArea(test));
            for (var i = 0; i < onSheet.Count; i++)
            {
                var id = onSheet.Count == 1 ? stem : $"{stem} {onSheet[i].Name ?? $"{i + 1}"}";
                filed.Add(new SheetTest(onSheet[i], new FigureScope(areas[i], areas, sheet, covers), given).Read(id, count));
            }
        }

        var first = sheets.SelectMany(sheet => sheet.Survey.Tables).First();
        return filed.Count > 0
            ? filed
            : throw first.Refuse(
                first.Columns[0].Title, "there are no readings below these headings. Fill them in; save formulas with their values.");
    }

    /// <summary>Rows outside every table that have its loads, with numbers where its settlements are, cannot just be passed over.</summary>
    private static void RefuseStrayReadings(Table table, List<Row> unlabelled)
    {
        if (unlabelled.Count < FewestStrayRows || table.Sheet.IsTurned)
        {
            return;
        }

        var curve = new RoughCurve(table);
        var outside = table with { Rows = unlabelled };
        var (loads, settlements) = (outside.Values(curve.LoadColumn), outside.Values(curve.SettlementColumn));
        bool IsReading(int row) => loads[row] > 0 && loads[row] <= MostStrayLoad * curve.Peak && !double.IsNaN(settlements[row]);
        if (Series.Count(loads, IsReading) >= FewestStrayRows && Math.Abs(Series.Agreement(loads, settlements)) > LeastAgreement
            && Series.Count(loads, IsReading) * 2 >= Series.Count(loads, row => !double.IsNaN(loads[row] + settlements[row])))
        {
            var option = ColumnChoice.For(curve.LoadColumn, curve.SettlementColumn);
            throw table.Refuse(unlabelled[Series.Find(loads, IsReading)].FirstFilled, "the rows from here on look like readings, but their "
                + $"headings are not understood. Head them like the table in line {table.Columns[0].Title.Line}, "
                + $"or give {option}, with rows= if need be.");
        }
    }
}
