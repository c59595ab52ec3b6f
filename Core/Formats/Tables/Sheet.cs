using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>Cells that are shown as one, with the value of the first. Lines count from 1, and columns from 0.</summary>
internal sealed record MergedRange(int FirstLine, int LastLine, int FirstColumn, int LastColumn);

/// <summary>A row that has something in it. Beyond its last cell it is blank.</summary>
internal sealed record Row(int Line, Cell[] Cells)
{
    /// <summary>Its row in a spreadsheet, from 1; or its column, if the sheet was turned.</summary>
    public int Position { get; init; } = Line;

    /// <summary>In a table, the captions that stand between this row and the one before.</summary>
    public IReadOnlyList<Cell> Captions { get; init; } = [];

    public Cell this[int column] => column < Cells.Length ? Cells[column] : new Cell(Line, "");

    public Cell FirstFilled => Array.Find(Cells, cell => !cell.IsBlank)!;

    /// <summary>The row with other cells in some columns. <paramref name="cell"/> gets the place of each in the list.</summary>
    public Row With(List<Column> columns, Func<int, Cell> cell)
    {
        var cells = new Cell[Math.Max(Cells.Length, columns.Max(column => column.Index) + 1)];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = columns.FindIndex(column => column.Index == i) is >= 0 and var place ? cell(place) : this[i];
        }

        return this with { Cells = cells };
    }
}

/// <summary>The cells of a text file or a worksheet, before any meaning is given to them.</summary>
/// <param name="place">The file, and the sheet if there are several.</param>
internal sealed class Sheet(string place)
{
    public const int MostRows = 100_000;
    public const int MostColumns = 100;
    public const int MostCells = 1_000_000;

    private const int Letters = 26;

    private int _cells;

    public string Place => place;

    /// <summary>The worksheet's name, if the workbook has several.</summary>
    public string? Name { get; init; }

    /// <summary>In text, a stray separator shifts the cells after it. In a workbook it cannot.</summary>
    public bool IsText { get; init; }

    /// <summary>Set where each word of a title became a cell of its own.</summary>
    public bool IsSplitAtSpaces { get; init; }

    /// <summary>Set where each column is a line of the file.</summary>
    public bool IsTurned { get; init; }

    public List<Row> Rows { get; } = [];

    public List<MergedRange> Merges { get; } = [];

    /// <summary>Call it after the rows are added: the range is cut to them, and to the columns that a table can have.</summary>
    public void Merge(MergedRange range)
    {
        if (Rows.Count > 0 && range.FirstLine <= Rows[^1].Line && range.FirstColumn < MostColumns)
        {
            var (lastLine, lastColumn) = (Math.Min(range.LastLine, Rows[^1].Line), Math.Min(range.LastColumn, MostColumns - 1));
            Merges.Add(range with { LastLine = lastLine, LastColumn = lastColumn });
        }
    }

    /// <summary>A row's position falls behind its line below a cell of several lines.</summary>
    public void Add(int line, List<Cell> cells, int? position = null)
    {
        if (!cells.Exists(cell => !cell.IsBlank))
        {
            return;
        }

        _cells += cells.Count;
        if (Rows.Count == MostRows || _cells > MostCells)
        {
            throw PastLimit(line, _cells > MostCells ? $"{MostCells} cells" : $"{MostRows} rows");
        }

        Rows.Add(new Row(line, [.. cells]) { Position = position ?? line });
    }

    public InputException PastLimit(int line, string limit) =>
        new(place, line, $"the table has more than the limit of {limit}. Split it into files of one test each.");

    /// <summary>A column's name for people: its letter, or the number of its row if the sheet was turned.</summary>
    public string LetterOf(int column) => IsTurned ? $"{column + 1}"
        : column < Letters ? $"{(char)('A' + column)}"
        : LetterOf(column / Letters - 1) + LetterOf(column % Letters);

    /// <summary>Whether no empty row lies between the row at this index and the next.</summary>
    public bool AdjoinsNext(int index) => index >= 0 && Rows[index].Position + 1 == Rows[index + 1].Position;

    public MergedRange? MergeAt(Row row, int column) => Merges.Find(range =>
        range.FirstLine <= row.Position && row.Position <= range.LastLine && range.FirstColumn <= column && column <= range.LastColumn);

    /// <summary>Only the rows in a range of lines, and the texts above them, which may be their headings.</summary>
    public Sheet Within(int firstLine, int lastLine)
    {
        var part = new Sheet(place) { Name = Name, IsText = IsText, IsTurned = IsTurned, IsSplitAtSpaces = IsSplitAtSpaces };
        part.Merges.AddRange(Merges);
        part.Rows.AddRange(Rows.FindAll(row =>
            IsTurned || (row.Line <= lastLine && (row.Line >= firstLine || !Array.Exists(row.Cells, cell => cell.IsNumber)))));
        return part;
    }
}
