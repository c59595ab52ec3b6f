namespace PlateLoadSim.Formats;

/// <summary>Keeps track of which cells of a sheet have been given a meaning, so that the rest can be accounted for.</summary>
internal sealed class SheetSurvey(Sheet sheet)
{
    /// <summary>A column beside a table belongs to it if it has numbers in this share of its rows.</summary>
    private const double FullShare = 0.6;

    /// <summary>A shorter table, or one known only by its units, may be a header that happens to look like one.</summary>
    private const int RowsBeyondDoubt = 5;

    private HashSet<Cell> _taken = [];

    /// <summary>As it was saved, even if its tables were found by turning it.</summary>
    public Sheet Sheet => sheet;

    public List<Table> Tables { get; } = [];

    /// <summary>Why a table that has its headings cannot be used.</summary>
    public Files.InputException? Fault { get; set; }

    public Sheet Turned => field ??= TurnedSheet.Of(sheet);

    public bool IsTaken(Cell cell) => _taken.Contains(cell);

    public bool IsFree(Cell cell) => !cell.IsVoid && !IsTaken(cell);

    public bool IsFreeText(Cell cell) => cell.IsText && !IsTaken(cell);

    public void Take(Cell cell)
    {
        if (!cell.IsBlank)
        {
            _taken.Add(cell);
        }
    }

    public void Take(List<Row> rows, List<Column> columns)
    {
        foreach (var row in rows)
        {
            foreach (var column in columns)
            {
                Take(row[column.Index]);
            }
        }
    }

    /// <summary>Takes over what another survey of the same sheet has found.</summary>
    public void Include(SheetSurvey other)
    {
        _taken.UnionWith(other._taken);
        Tables.AddRange(other.Tables);
        Fault ??= other.Fault;
    }

    /// <summary>The tables of a layout among the free cells: upright ones, or else those whose rows run from left to right.</summary>
    public List<Table> Find(Layout layout, int fewestRows = 2)
    {
        var before = new HashSet<Cell>(_taken);
        var upright = new TableFinder(this, sheet, layout, fewestRows).Find();
        bool IsNamed(Table table) => layout.IsMetBy(table.Columns.FindAll(column => column is { IsGuess: false, Unit: not null }));
        int Named(List<Table> tables) => RowsOf(tables.FindAll(IsNamed));
        if (Named(upright) >= RowsBeyondDoubt)
        {
            return upright;
        }

        var takenUpright = _taken;
        var fault = Fault;
        _taken = before;
        var turned = new TableFinder(this, Turned, layout, Math.Max(2, fewestRows)).Find();
        if (Named(turned) > Named(upright) || RowsOf(turned) > RowsOf(upright))
        {
            Fault = Fault == fault ? null : Fault;
            return turned;
        }

        _taken = takenUpright;
        return upright;
    }

    /// <summary>
    /// Call it when all tables are found. Of a table's <see cref="Table.Others"/>, it keeps those that are part of it,
    /// and leaves the rest, such as a list of figures at its side, to be read as statements.
    /// </summary>
    public void TakeOtherColumns()
    {
        foreach (var table in Tables)
        {
            var belonging = table.Others.FindAll(column => Belongs(table, column));
            table.Others.Clear();
            table.Others.AddRange(belonging);
        }

        foreach (var table in Tables)
        {
            Take(table.Rows, table.Others);
        }
    }

    /// <summary>The rows that still have something in them, with the taken cells blank.</summary>
    public List<Row> Leftover()
    {
        var rows = new List<Row>();
        foreach (var row in sheet.Rows)
        {
            if (Array.Exists(row.Cells, IsFree))
            {
                var blank = new Cell(row.Line, "");
                rows.Add(row with { Cells = Array.ConvertAll(row.Cells, cell => IsFree(cell) ? cell : blank) });
            }
        }

        return rows;
    }

    private static int RowsOf(List<Table> tables) => tables.SelectMany(table => table.Rows).Count();

    private bool Belongs(Table table, Column column)
    {
        int Count(int index, Func<Cell, bool> test) => index < 0 ? 0 : table.Rows.Count(row => IsFree(row[index]) && test(row[index]));

        if (Count(column.Index, _ => true) == 0)
        {
            return false;
        }

        if (column.Index >= table.Columns[0].Index - 1 && column.Index < table.Columns[^1].Index)
        {
            return true;
        }

        var full = FullShare * table.Rows.Count;
        var hasLabels = Count(column.Index - 1, cell => cell.IsText && cell.Heading.Says(Statement.Labels)) > 0;
        return Count(column.Index, cell => cell.IsNumber) >= full
            ? !hasLabels
            : Count(column.Index, cell => cell.IsNumber || cell.Heading.Says(Statement.Labels)) == 0;
    }
}
