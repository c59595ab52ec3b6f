using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>Collects the measurements below a panel's headings into a table, each with the captions above it.</summary>
internal sealed class TableBody(SheetSurvey survey, Sheet sheet, Layout layout, HeadingBand band, Panel panel)
{
    private readonly BodyRowClassifier _classifier = new(survey, layout, sheet.Rows[band.Top], panel);
    private readonly List<Row> _doubtful = [];
    private readonly List<Row> _unused = [];
    private List<Cell> _captions = [];

    public Table Read()
    {
        var table = new Table(sheet, sheet.Rows[..Math.Min(band.Top, TableFinder.MostTitleRows)], [], []) { Others = [.. panel.Others] };
        for (var index = band.Body; index < sheet.Rows.Count; index++)
        {
            var row = sheet.Rows[index];
            var kind = _classifier.KindOf(row, followsGap: index > 0 && !sheet.AdjoinsNext(index - 1));
            var wasNoTable = table.Rows.Count == 1 && kind != BodyRowKind.Measurement && _classifier.HeadsFigures(row);
            if (kind == BodyRowKind.NextTable || wasNoTable)
            {
                break;
            }

            if (index == band.Body && IsColumnNumbering(row))
            {
                table.Warn(row.FirstFilled, "this row counts 1, 2, ... and is taken to number the columns.");
                Array.ForEach(row.Cells, survey.Take);
            }
            else if (kind == BodyRowKind.Measurement)
            {
                Add(table, row);
            }
            else if (kind == BodyRowKind.Remark)
            {
                _captions.AddRange(CaptionTexts.In(row, panel, survey));
            }
            else
            {
                (kind == BodyRowKind.Doubtful ? _doubtful : _unused).Add(row);
            }
        }

        survey.Take(_unused, panel.Columns);
        table.Columns.AddRange(panel.Columns.FindAll(column => table.Rows.Exists(row => !row[column.Index].IsVoid)));
        return table;
    }

    private void Add(Table table, Row row)
    {
        foreach (var unused in _unused)
        {
            table.Warn(unused.FirstFilled, "this row has no measurements, and is left out.");
        }

        _unused.Clear();
        table.Rows.AddRange(_doubtful);
        _doubtful.Clear();
        RefuseIfShifted(row);
        table.Rows.Add(_captions.Count == 0 ? row : row with { Captions = _captions });
        _captions = _captions.Count == 0 ? _captions : [];
    }

    private static bool IsColumnNumbering(Row row)
    {
        var count = 0;
        return Array.TrueForAll(row.Cells, cell => cell.IsBlank || cell.Text.Trim('(', ')') == $"{++count}") && count > 1;
    }

    private void RefuseIfShifted(Row row)
    {
        var width = 0;
        for (var index = band.Top; index < band.Body; index++)
        {
            width = Math.Max(width, sheet.Rows[index].Cells.Length);
        }

        var lastMeasured = panel.Columns.FindLast(column => layout.IsMeasured(column.Field))!;
        if (sheet.IsText && layout.Chosen.Count == 0 && row[width].IsNumber
            && !Array.Exists(row.Cells[lastMeasured.Index..width], cell => cell.IsBlank))
        {
            throw new InputException(sheet.Place, row.Line, $"the row has {row.Cells.Length} cells, but there are {width} headings. "
                + "If commas are decimal marks here, separate the cells with semicolons; otherwise give every column a heading.");
        }
    }
}
