namespace PlateLoadSim.Formats;

/// <summary>Turns a form whose stages run from left to right. Each cell keeps its line.</summary>
internal static class TurnedSheet
{
    /// <summary>A longer sheet is no such form.</summary>
    private const int MostLines = 2000;
    private const int FewestValues = 3;

    /// <summary>Only the lines that are a series of values or a caption are turned. The header's lines become empty columns.</summary>
    public static Sheet Of(Sheet sheet)
    {
        var turned = new Sheet(sheet.Place) { Name = sheet.Name, IsTurned = true, IsSplitAtSpaces = sheet.IsSplitAtSpaces };
        var lines = new List<Row>();
        foreach (var row in sheet.Rows is [.., { Line: <= MostLines }] ? sheet.Rows : [])
        {
            var followsSeries = lines.Count > 0 && lines[^1].Position + 1 == row.Position && Array.Exists(lines[^1].Cells, IsValue);
            if (IsSeries(row, followsSeries) || IsCaption(row))
            {
                lines.Add(row);
            }
        }

        var blanks = lines.Count == 0 ? [] : Enumerable.Range(1, lines[^1].Position).Select(line => new Cell(line, "")).ToArray();
        for (var column = 0; lines.Exists(row => column < row.Cells.Length); column++)
        {
            Cell[] cells = [.. blanks];
            foreach (var row in lines)
            {
                cells[row.Position - 1] = row[column];
            }

            if (Array.Find(cells, cell => !cell.IsBlank) is { } first)
            {
                turned.Rows.Add(new Row(first.Line, cells) { Position = column + 1 });
            }
        }

        turned.Merges.AddRange(sheet.Merges.ConvertAll(
            range => new MergedRange(range.FirstColumn + 1, range.LastColumn + 1, range.FirstLine - 1, range.LastLine - 1)));
        return turned;
    }

    private static bool IsValue(Cell cell) => cell.IsNumber || (cell.IsText && char.IsAsciiDigit(cell.Text[0]));

    /// <summary>A heading with values behind it, and not labels with a value each. A few bare numbers are no series.</summary>
    private static bool IsSeries(Row row, bool followsSeries)
    {
        var values = Array.FindAll(row.Cells, IsValue).Length;
        var first = Array.FindIndex(row.Cells, IsValue);
        var texts = first < 0 ? 0 : Array.FindAll(row.Cells[first..], cell => cell.IsText && !IsValue(cell)).Length;
        var needsHeading = IsValue(row.FirstFilled) && !followsSeries && values <= 2 * FewestValues;
        return values >= FewestValues && values > 2 * texts + 1 && !needsHeading;
    }

    private static bool IsCaption(Row row) =>
        Array.Exists(row.Cells, cell => cell.Heading.Says(CaptionTexts.Words)) && !Array.Exists(row.Cells, StatesFigure);

    private static bool StatesFigure(Cell cell) =>
        cell.IsNumber || cell.Text.Contains(':', StringComparison.Ordinal) || cell.Text is [.., ']' or ')']
        || Statement.HasFigure(cell.Heading);
}
