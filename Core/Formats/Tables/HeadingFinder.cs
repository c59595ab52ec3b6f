namespace PlateLoadSim.Formats;

/// <summary>Finds the rows of headings that stand above a table's numbers.</summary>
internal sealed class HeadingFinder(SheetSurvey survey, Sheet sheet, Layout layout)
{
    private const int MostHeadingRows = 5;
    private const int MostRowsDownToNumbers = 8;
    private const int MostSubcolumns = 10;

    private readonly List<Row> _rows = sheet.Rows;
    private readonly HeadingJoiner _joiner = new(survey, sheet, layout);

    /// <summary>The headings that this row is part of, or that follow it closely.</summary>
    public HeadingBand? At(int index)
    {
        var anchors = NamedColumns(index).FindAll(column => layout.IsMeasured(column.Field));
        for (var data = index + 1; anchors.Count > 0 && data < _rows.Count && data <= index + MostRowsDownToNumbers; data++)
        {
            if (anchors.Exists(column => HasValue(data, column.Index)) && !IsSubcolumnNumbering(data, anchors))
            {
                return Above(data);
            }
        }

        return null;
    }

    /// <summary>For columns that the user has chosen: whatever stands above their numbers, which may be nothing.</summary>
    public HeadingBand? OverChosen(int data)
    {
        var chosen = layout.Chosen.FindAll(column => layout.IsMeasured(column.Field));
        bool HasAny(int row) => row < _rows.Count && chosen.Exists(column => HasValue(row, column.Index));
        bool IsLabelled(int row) => chosen.Exists(column => survey.IsFreeText(_rows[row][column.Index]) && !HasValue(row, column.Index));
        if (!HasAny(data) || IsLabelled(data) || IsSubcolumnNumbering(data, chosen) || !(HasAny(data + 1) || HasAny(data + 2)))
        {
            return null;
        }

        if (Above(data) is { } understood && chosen.TrueForAll(column => !understood.Columns[column.Index].Title.IsBlank))
        {
            return understood;
        }

        var bare = _joiner.Join(data, data, data);
        return layout.IsMetBy(bare.Columns.FindAll(column => HasValue(data, column.Index))) ? bare : null;
    }

    /// <summary>The free cells of a row that name a field.</summary>
    public List<Column> NamedColumns(int index)
    {
        var (row, columns) = (_rows[index], new List<Column>());
        for (var i = 0; i < row.Cells.Length; i++)
        {
            if (survey.IsFreeText(row[i]) && _joiner.ColumnFor(i, row[i]) is var column && column.Field != Field.Unknown)
            {
                columns.Add(column);
            }
        }

        return columns;
    }

    /// <summary>A number, a lost one, or a number with a unit among others of its kind.</summary>
    private bool HasValue(int index, int column)
    {
        var cell = _rows[index][column];
        return survey.IsFree(cell) && (cell.IsNumber || cell.IsLost
            || (HasUnitBehind(cell) && index + 1 < _rows.Count && _rows[index + 1][column] is var below
                && HasUnitBehind(below) && below.Heading.Words[^1] == cell.Heading.Words[^1]));
    }

    private static bool HasUnitBehind(Cell cell) => cell.IsText && char.IsAsciiDigit(cell.Text[0]) && cell.Heading.Words.Length > 1;

    private static bool IsStatement(Cell cell) => cell.IsText && (cell.Text[^1] is ':' or '=' || Statement.HasFigure(cell.Heading));

    /// <summary>Gauges 1, 2, 3 or minutes 0, 1, 2 below a merged heading, while the column of the load has no number yet.</summary>
    private bool IsSubcolumnNumbering(int index, List<Column> anchors)
    {
        var row = _rows[index];
        var first = Array.FindIndex(row.Cells, cell => cell.IsNumber);
        var isLong = first >= 0 && !Series.Any(first, first + MostSubcolumns + 1, column => !row[column].IsNumber);
        if (index == 0 || first < 0 || isLong || !row[first + 1].IsNumber
            || !_rows[index - 1][first + 1].IsBlank || anchors.TrueForAll(column => row[column.Index].IsNumber))
        {
            return false;
        }

        var (one, next) = (row[first].Heading.Words[0], row[first + 1].Heading.Words[0]);
        var above = _rows[index - 1][first].Heading;
        var isTimed = above.Says(Terms.Time) || above.Says(Terms.Later) || above.UnitAmong(Unit.OfTime) is { Size: > 1 };
        return (row[first].Text, row[first + 1].Text) is ("1", "2") || (isTimed && Heading.NumberIn(one) < Heading.NumberIn(next));
    }

    /// <summary>The fewest rows above the numbers that name what the layout needs, and those above them that name more.</summary>
    private HeadingBand? Above(int data)
    {
        var body = data;
        while (body > 1 && data - body < MostHeadingRows && IsCaption(body - 1))
        {
            body--;
        }

        for (var top = body - 1; top >= 0 && body - top <= MostHeadingRows && Array.Exists(_rows[top].Cells, survey.IsFree); top--)
        {
            var band = _joiner.Join(top, body, data);
            var measured = band.Columns.FindAll(column => layout.IsMeasured(column.Field));
            if (!layout.IsMetBy(measured) || measured.Exists(column => column.Title.IsBlank))
            {
                continue;
            }

            if (Series.Any(top, body, row => HoldsValues(row, measured) || (row > top && !sheet.AdjoinsNext(row - 1))))
            {
                return null;
            }

            for (var above = top - 1; body - above <= MostHeadingRows && MayBeHeading(above, band); above--)
            {
                band = AddsNames(above, band) ? _joiner.Join(above, body, data) : band;
            }

            var headsTable = layout.IsMetBy(band.Columns) && measured.Exists(column => HasValue(data, column.Index));
            return headsTable ? new ColumnGroups(survey, sheet, layout).AddTo(band) : null;
        }

        return null;
    }

    private bool HoldsValues(int index, List<Column> measured) =>
        measured.Exists(column => _rows[index][column.Index].IsNumber) && !IsSubcolumnNumbering(index, measured);

    /// <summary>A rule, or a text at the left of each table, such as "First loading".</summary>
    private bool IsCaption(int index)
    {
        var (row, above) = (_rows[index], _rows[index - 1]);
        var filled = Array.FindAll(row.Cells, cell => !cell.IsVoid);
        var isSparse = filled.Length == 1 || 2 * filled.Length <= Array.FindAll(above.Cells, cell => !cell.IsVoid).Length;
        return filled is [] || (isSparse && Array.TrueForAll(filled, cell => cell.IsText && layout.ColumnFor(-1, cell).Unit is null)
            && Array.IndexOf(row.Cells, filled[0]) <= Array.IndexOf(above.Cells, above.FirstFilled)
            && (filled.Length == 1 || Array.TrueForAll(filled, cell => cell.Heading.Says(CaptionTexts.Words))));
    }

    private bool MayBeHeading(int index, HeadingBand band)
    {
        bool IsStated(Cell cell) => survey.IsTaken(cell) || IsStatement(cell) || (cell.IsNumber && cell.Text.Length > 1);
        return sheet.AdjoinsNext(index)
            && !band.Columns.Exists(column => layout.IsMeasured(column.Field) && IsStated(_rows[index][column.Index]));
    }

    /// <summary>Whether a row further up gives names to symbols, or to bare units.</summary>
    private bool AddsNames(int index, HeadingBand band)
    {
        var named = NamedColumns(index)
            .FindAll(column => column.Index < band.Columns.Count && !column.IsGuess && layout.IsMeasured(column.Field));
        bool LacksName(Column column) => column.IsGuess || (column.IsChosen && column.Heading.Words.Length <= 3 && named.Count > 1);
        bool IsBareUnit(Column column) => column.Unit?.IsSpelt(string.Concat(column.Heading.Words)) == true;
        return band.Columns.Exists(column => IsBareUnit(column) && _rows[index][column.Index].IsText)
            || named.Exists(column => LacksName(band.Columns[column.Index]))
            || (index == band.Top - 1 && named.Exists(one => named.Exists(other => one.Field != other.Field)));
    }
}
