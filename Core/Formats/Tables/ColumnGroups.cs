namespace PlateLoadSim.Formats;

/// <summary>Finds the texts above the headings that span some of the columns, as "Test 1" and "Test 2" do.</summary>
internal sealed class ColumnGroups(SheetSurvey survey, Sheet sheet, Layout layout)
{
    private const int MostGroupRows = 2;
    private const int MostWordsInGroup = 5;

    public HeadingBand AddTo(HeadingBand band)
    {
        var firstMeasured = band.Columns.FindIndex(column => layout.IsMeasured(column.Field));
        var groupRows = new List<Row>();
        for (var index = band.Top - 1; band.Top - index <= MostGroupRows && sheet.AdjoinsNext(index); index--)
        {
            var cells = sheet.Rows[index].Cells;
            var isTitle = Array.FindLastIndex(cells, cell => !cell.IsBlank) <= firstMeasured;
            if (!isTitle && Array.TrueForAll(cells, cell => cell.IsVoid || MayHeadGroup(cell)))
            {
                groupRows.Add(sheet.Rows[index]);
            }
        }

        return groupRows.Count == 0 ? band : band with
        {
            Columns = band.Columns.ConvertAll(column => column with
            {
                Groups = [.. groupRows.Select(row => GroupOver(row, column.Index)).OfType<Cell>()],
            }),
        };
    }

    private bool MayHeadGroup(Cell cell) =>
        survey.IsFreeText(cell) && !cell.Text.EndsWith(':') && cell.Heading.Words.Length <= MostWordsInGroup;

    private Cell? GroupOver(Row row, int column)
    {
        var start = Array.FindLastIndex(row.Cells, Math.Min(column, row.Cells.Length - 1), cell => !cell.IsBlank);
        return start < 0 || sheet.MergeAt(row, start)?.LastColumn < column ? null : row[start];
    }
}
