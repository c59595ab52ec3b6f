using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>Tells the headings and measurements in a sheet from the titles, captions and sums around them.</summary>
internal sealed class TableFinder
{
    private const int MostTitleRows = 100;
    private const int MostHeadingRows = 4;
    private const int LongestSymbol = 4;

    private static readonly Unit[] AllUnits = [.. Unit.OfForce, .. Unit.OfStress, .. Unit.OfLength, .. Unit.OfTime];

    private static readonly string[] Summaries =
    [
        "^total", "^totals", "^sum", "^summe", "^gesamt", "^mean", "^average", "^mittel", "^mittelwert", "^result", "^ergebnis",
        "^ratio", "^verhaeltnis", "^verhaeltniswert", "^verformungsmodul", "^bettungsmodul", "^date", "^datum",
    ];

    /// <summary>These may label the rows of a cycle as well as its result.</summary>
    private static readonly string[] Moduli = ["^ev", "^ks"];

    private static readonly string[] LostValues = ["^nan", "^inf", "^infinity", "^na", "^null", "^none", "^err", "^error", "^fehler"];

    private readonly Sheet _sheet;
    private readonly Layout _layout;
    private readonly int _header;
    private readonly int _body;
    private readonly List<Column> _columns;
    private readonly List<Column> _measured;

    private TableFinder(Sheet sheet, Layout layout, int header, List<Column> named)
    {
        (_sheet, _layout, _header, _body) = (sheet, layout, header, header + 1);
        while (_body < sheet.Rows.Count && _body - header < MostHeadingRows && IsMoreHeading(sheet.Rows[_body]))
        {
            _body++;
        }

        _columns = _body == header + 1 ? named : ColumnsOf(JoinedHeadings(), layout);
        _measured = _columns.FindAll(column => layout.IsMeasured(column.Field));
    }

    /// <returns><see langword="null"/> if no row names the columns that the layout needs, with numbers below.</returns>
    public static Table? Find(Sheet sheet, Layout layout)
    {
        TableFinder? finder = null;
        for (var i = 0; i < sheet.Rows.Count && i < MostTitleRows; i++)
        {
            var row = sheet.Rows[i];
            if (finder is not null && finder._measured.FindAll(column => row[column.Index].IsNumber).Count > 1)
            {
                break;
            }

            // A title may name load and settlement too, so the last candidate above the numbers wins.
            if (ColumnsOf(row, layout) is var named && layout.MissingFrom(named).Length == 0 && (finder is null || i >= finder._body))
            {
                finder = new TableFinder(sheet, layout, i, named);
            }
        }

        return finder?.Read();
    }

    public static List<Column> ColumnsOf(Row row, Layout layout)
    {
        var columns = new List<Column>();
        for (var i = 0; i < row.Cells.Length; i++)
        {
            if (!row[i].IsBlank && layout.ColumnFor(i, row[i]) is { } column)
            {
                columns.Add(column);
            }
        }

        return columns;
    }

    private Table? Read()
    {
        var body = _sheet.Rows[_body..];
        var last = body.FindLastIndex(row => HasNumber(row) && !IsRemark(row));
        if (last < 0 || _layout.MissingFrom(_columns).Length > 0)
        {
            return null;
        }

        var table = new Table(_sheet, _sheet.Rows[.._header], [], []);
        for (var i = 0; i < body.Count; i++)
        {
            if (i == 0 && NumbersTheColumns(body[0]))
            {
                table.Warn(body[0].FirstFilled, "this row counts 1, 2, ... and is taken to number the columns.");
            }
            else if (!IsRemark(body[i]) && (HasNumber(body[i]) || HasLostValue(body[i]) || (i < last && !IsCaption(body[i]))))
            {
                table.Rows.Add(Unshifted(body[i]));
            }
            else if (i < last ? body[i].FirstFilled.IsNumber : !IsRemark(body[i]) && !IsCaption(body[i]))
            {
                table.Warn(body[i].FirstFilled, "this row has no measurements, and is left out.");
            }
        }

        table.Columns.AddRange(_columns.FindAll(column => table.Rows.Exists(row => !row[column.Index].IsBlank)));
        return _layout.MissingFrom(table.Columns) is [var group, ..] && _columns.Find(column => group.Contains(column.Field)) is { } empty
            ? throw table.Refuse(empty.Title, $"the column {empty.Title.Quoted} is empty. Fill it in; save formulas with their values.")
            : table;
    }

    /// <summary>A row of units or symbols.</summary>
    private bool IsMoreHeading(Row row)
    {
        var filled = Array.FindAll(row.Cells, cell => !cell.IsBlank);
        return filled.Length > 1 && !Array.Exists(filled, cell => cell.IsNumber || IsLost(cell))
            && (Array.Exists(filled, IsUnit)
                || (Array.TrueForAll(filled, cell => cell.Text.Length <= LongestSymbol) && ColumnsOf(row, _layout).Count > 0));
    }

    private static bool IsUnit(Cell cell) => new Heading(cell.Text) is var heading && heading.UnitAmong(AllUnits) is { } unit
        && (!char.IsAsciiDigit(cell.Text[0]) || unit.IsSpelt(string.Concat(heading.Words)));

    /// <summary>A heading that is merged over several columns is saved in the first of them.</summary>
    private Row JoinedHeadings()
    {
        var (names, below) = (_sheet.Rows[_header], _sheet.Rows[(_header + 1).._body]);
        var cells = new Cell[Math.Max(names.Cells.Length, below.Max(row => row.Cells.Length))];
        var name = "";
        for (var i = 0; i < cells.Length; i++)
        {
            var rest = string.Join(' ', below.Select(row => row[i].Text)).Trim();
            name = names[i].IsBlank && rest.Length > 0 ? name : names[i].Text;
            cells[i] = new Cell(names[i].Line, $"{name} {rest}".Trim());
        }

        return new Row(names.Line, cells);
    }

    private bool HasNumber(Row row) => _measured.Exists(column => row[column.Index] is var cell && (cell.IsNumber || StartsLikeNumber(cell, column)));

    /// <summary>"5,65 kN" and a mistyped "0.o8" belong to the table, "2. Belastung" and "1/100 mm" do not.</summary>
    private static bool StartsLikeNumber(Cell cell, Column column) => !cell.IsBlank && char.IsAsciiDigit(cell.Text[0])
        && new Heading(cell.Text).Words is var words && Array.TrueForAll(words, word => word.Length < 4 || char.IsAsciiDigit(word[0]))
        && column.Unit?.IsSpelt(string.Concat(words)) != true;

    private bool HasLostValue(Row row) => _measured.Exists(column => IsLost(row[column.Index]));

    private static bool IsLost(Cell cell) => cell.Text is ['#', >= 'A' and <= 'Z', .., '!' or '?'] || new Heading(cell.Text).Says(LostValues);

    /// <summary>A comment, or a result that someone worked out below the readings.</summary>
    private bool IsRemark(Row row)
    {
        var first = row.FirstFilled;
        if (first.IsNumber || first.Text.StartsWith('#'))
        {
            return !first.IsNumber && !IsLost(first);
        }

        var label = new Heading(first.Text);
        return label.Says(Summaries) || (label.Says(Moduli) && _measured.FindAll(column => row[column.Index].IsNumber).Count < 2);
    }

    /// <summary>"Unloading", an unused line of a form, a rule, or the headings again above the second cycle.</summary>
    private bool IsCaption(Row row) => _measured.FindAll(column => row[column.Index].Text.AsSpan().Trim("-=_:").Length > 0).Count <= 1
        || _sheet.Rows[_header.._body].Exists(heading => _measured.TrueForAll(column => heading[column.Index].Text == row[column.Index].Text));

    private static bool NumbersTheColumns(Row row)
    {
        var count = 0;
        return Array.TrueForAll(row.Cells, cell => cell.IsBlank || cell.Text.Trim('(', ')') == $"{++count}") && count > 1;
    }

    private Row Unshifted(Row row)
    {
        var width = _sheet.Rows[_header].Cells.Length;
        return _sheet.IsText && row.Cells.Length > width && Array.Exists(row.Cells[width..], cell => cell.IsNumber)
            ? throw new InputException(_sheet.Place, row.Line, $"the row has {row.Cells.Length} cells, but there are {width} headings. "
                + "If commas are decimal marks here, separate the cells with semicolons; otherwise give every column a heading.")
            : row;
    }
}
