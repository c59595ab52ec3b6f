namespace PlateLoadSim.Formats;

/// <summary>Finds every table of a layout on a sheet, below and beside each other, and takes its cells in the survey.</summary>
/// <param name="survey">Knows the cells that are still free.</param>
/// <param name="sheet">The survey's sheet, as saved or turned.</param>
/// <param name="layout">The columns to look for.</param>
/// <param name="fewestRows">Headings with fewer rows below them are labels of stated figures.</param>
internal sealed class TableFinder(SheetSurvey survey, Sheet sheet, Layout layout, int fewestRows)
{
    /// <summary>Headings are looked for in so many rows from the top, beside the start of a table, and below its end.</summary>
    public const int MostTitleRows = 100;

    private const int FewestRowsOfGuess = 3;
    private const int MostCaptionRows = 6;

    private readonly List<Table> _tables = [];

    /// <summary>The position at which a table of another kind ends, that only stands in the chosen columns.</summary>
    private int _lastOfOtherKind;

    public List<Table> Find()
    {
        var headings = new HeadingFinder(survey, sheet, layout);
        var (rowsInTable, rowsOutside) = (0, 0);
        for (var index = 0; index < sheet.Rows.Count && rowsOutside < MostTitleRows; index++)
        {
            var isInTable = Array.Exists(sheet.Rows[index].Cells, survey.IsTaken);
            (rowsInTable, rowsOutside) = isInTable ? (rowsInTable + 1, 0) : (0, rowsOutside + 1);
            while (rowsInTable < MostTitleRows && HeadingsAt(headings, index) is { } band && TakeTablesBelow(band))
            {
                rowsOutside = 0;
            }
        }

        return _tables;
    }

    private HeadingBand? HeadingsAt(HeadingFinder headings, int index) => sheet.Rows[index].Position <= _lastOfOtherKind ? null
        : layout.Chosen.Count > 0 ? headings.OverChosen(index)
        : headings.At(index);

    private bool TakeTablesBelow(HeadingBand band)
    {
        var found = new List<Table>();
        foreach (var panel in Panel.In(band, layout))
        {
            var table = new TableBody(survey, sheet, layout, band, panel).Read() with { Captions = CaptionsAbove(band, panel) };
            if (table.Rows.Count > 0 && _tables.Count > 0 && table.Columns.Exists(layout.Contradicts))
            {
                _lastOfOtherKind = table.Rows[^1].Position;
            }
            else if (IsTable(table, panel))
            {
                found.Add(table);
            }
        }

        foreach (var table in found)
        {
            survey.Take(table.Rows, table.Columns);
            survey.Take(sheet.Rows[band.Top..band.Body], table.Columns);
        }

        _tables.AddRange(found);
        return found.Count > 0;
    }

    private bool IsTable(Table table, Panel panel)
    {
        if (table.Rows.Count == 0)
        {
            return false;
        }

        var isNamed = layout.IsMetBy(panel.Columns.FindAll(column => !column.IsGuess));
        if (layout.MissingFrom(table.Columns) is [var group, ..])
        {
            if (isNamed && table.Rows.Count >= fewestRows && panel.Columns.Find(column => group.Contains(column.Field)) is { } empty)
            {
                survey.Fault ??= table.Refuse(
                    empty.Title, $"the column {empty.Name} is empty. Fill it in; save formulas with their values.");
            }

            return false;
        }

        // A list of labels has no row with a number in every group of columns.
        bool IsFull(int row) => layout.IsMetBy(table.Columns.FindAll(column => table.WrittenAt(column, row) is not null));
        if (fewestRows > 1 && !Series.Any(0, table.Rows.Count, IsFull))
        {
            return false;
        }

        return table.Rows.Count >= (isNamed ? fewestRows : FewestRowsOfGuess) || _tables.Exists(table.IsHeadedLike);
    }

    private List<Cell> CaptionsAbove(HeadingBand band, Panel panel)
    {
        var captions = new List<Cell>();
        for (var index = band.Top - 1; index >= 0 && band.Top - index <= MostCaptionRows; index--)
        {
            var row = sheet.Rows[index];
            if (panel.Columns.Exists(column => survey.IsTaken(row[column.Index])))
            {
                break;
            }

            captions.AddRange(CaptionTexts.In(row, panel, survey));
        }

        // In a turned sheet, a caption's line has become an empty column before the table.
        var before = panel.Others.FindAll(column => sheet.IsTurned && column.Index < panel.Columns[0].Index && !column.Title.IsBlank);
        captions.InsertRange(0, before.Select(column => column.Title).Reverse());
        return captions;
    }
}
