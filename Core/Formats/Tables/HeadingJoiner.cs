namespace PlateLoadSim.Formats;

/// <summary>Joins several rows of headings into one heading for each column.</summary>
internal sealed class HeadingJoiner(SheetSurvey survey, Sheet sheet, Layout layout)
{
    private readonly List<Row> _rows = sheet.Rows;

    /// <param name="top">The index of the first row of headings.</param>
    /// <param name="body">The index of the row below the last.</param>
    /// <param name="data">The index of the first row of numbers.</param>
    public HeadingBand Join(int top, int body, int data)
    {
        var width = 0;
        for (var i = top; i <= data; i++)
        {
            width = Math.Max(width, _rows[i].Cells.Length);
        }

        width = Math.Max(width, layout.Chosen.Count == 0 ? 0 : layout.Chosen.Max(column => column.Index) + 1);
        var columns = new List<Column>(width);
        for (var index = 0; index < width; index++)
        {
            columns.Add(ColumnFor(index, TitleOf(index, top, body)) with { Letter = sheet.LetterOf(index) });
        }

        return new HeadingBand(top, body, columns);
    }

    /// <summary>A text that states a figure heads no column, unless the user has chosen that column.</summary>
    public Column ColumnFor(int index, Cell title)
    {
        var column = layout.ColumnFor(index, title);
        var isStated = title.Text.Contains(':', StringComparison.Ordinal) && Statement.HasFigure(title.Heading);
        var isNoHeading = isStated || (column.IsGuess && sheet.IsSplitAtSpaces);
        return isNoHeading && !column.IsChosen ? new Column(index, title, Field.Unknown, null) : column;
    }

    /// <summary>From the bottom up, so that a heading which is whole by itself takes nothing from a neighbour.</summary>
    private Cell TitleOf(int column, int top, int body)
    {
        var line = sheet.IsTurned ? column + 1 : _rows[top].Line;
        var title = new Cell(line, "");
        for (var index = body - 1; index >= top; index--)
        {
            var part = _rows[index][column];
            if (part.IsBlank && sheet.MergeAt(_rows[index], column) is { } merged)
            {
                part = _rows[index][merged.FirstColumn];
            }
            else if (part.IsBlank && !title.IsBlank && !HasNameAndUnit(ColumnFor(column, title)))
            {
                part = HeadingFromLeft(column, index, top, body) ?? part;
            }

            if (survey.IsFree(part) && !IsStatedValue(_rows[index], column, part))
            {
                title = title.IsBlank && part.Line == line && part.IsText ? part : new Cell(line, $"{part.Text} {title.Text}".TrimEnd());
            }
        }

        return title;
    }

    /// <summary>The "25 mm" of a header, or the "mm" beside its 25.</summary>
    private static bool IsStatedValue(Row row, int column, Cell cell) => cell.IsText && (char.IsAsciiDigit(cell.Text[0])
        ? Statement.HasFigure(new Heading(["label", .. cell.Heading.Words])) && cell.Heading.Words.Length <= 4
        : column > 1 && row[column - 1].IsNumber && row[column - 2].IsText && Statement.UnitAt(cell.Heading, 0) is not null);

    private static bool HasNameAndUnit(Column column) => column is { Unit: not null, IsGuess: false, IsChosen: false };

    /// <summary>Where merging is not recorded, as in CSV, a heading reaches to the right over those that have none of their own.</summary>
    private Cell? HeadingFromLeft(int column, int index, int top, int body)
    {
        for (var left = column - 1; left >= 0; left--)
        {
            var startsOwnHeading = _rows[top..index].Exists(row => !row[left + 1].IsBlank);
            if (startsOwnHeading || _rows[index..body].TrueForAll(row => row[left].IsBlank))
            {
                return null;
            }

            if (!_rows[index][left].IsBlank)
            {
                return sheet.MergeAt(_rows[index], left) is null ? _rows[index][left] : null;
            }
        }

        return null;
    }
}
