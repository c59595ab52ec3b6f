using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>The rows of measurements in a sheet, under columns that are understood.</summary>
/// <param name="Sheet">Where they stand.</param>
/// <param name="Titles">The rows above the headings.</param>
/// <param name="Columns">Without those that are blank throughout.</param>
/// <param name="Rows">At least one.</param>
internal sealed record Table(Sheet Sheet, List<Row> Titles, List<Column> Columns, List<Row> Rows)
{
    /// <summary>What was assumed or left out in reading it.</summary>
    public List<string> Warnings { get; init; } = [];

    public List<Column> All(Field field) => Columns.FindAll(column => column.Field == field);

    public Column? First(Field field) => Columns.Find(column => column.Field == field);

    /// <summary>For a field that a table cannot have twice.</summary>
    public Column? Single(Field field) => All(field) is [var one, var other, ..]
        ? throw Refuse(other.Title, $"the columns {one.Title.Quoted} and {other.Title.Quoted} could both be {field.Name}. Remove or rename one.")
        : First(field);

    public Cell CellAt(Column column, int row) => Rows[row][column.Index];

    /// <summary>A column that has a number in every row, in kN, MPa, mm or s.</summary>
    public double[] Numbers(Column column)
    {
        var numbers = new double[Rows.Count];
        for (var row = 0; row < numbers.Length; row++)
        {
            numbers[row] = NumberAt(column, row)
                ?? throw Refuse(CellAt(column, row), $"the cell under {column.Title.Quoted} is empty. Fill it in, or remove the row.");
        }

        return numbers;
    }

    /// <returns><see langword="null"/> for a blank cell.</returns>
    public double? NumberAt(Column column, int row)
    {
        if (column.Unit is null && column.Field.Units.Length > 0)
        {
            var units = string.Join<Unit>(", ", column.Field.Units);
            throw Refuse(column.Title, $"the column {column.Title.Quoted} has no known unit. Add one, as in {column.Field.Name}. Known are {units}.");
        }

        var cell = CellAt(column, row);
        if (cell.IsBlank)
        {
            return null;
        }

        var value = cell.Number ?? Typed(column, cell);
        return column.Unit?.ToStandard(value) ?? value;
    }

    public InputException Refuse(Cell cell, string problem) => new(Sheet.Place, cell.Line, problem);

    public void Warn(Cell cell, string remark) => Warnings.Add($"{Sheet.Place}, line {cell.Line}: {remark}");

    private double Typed(Column column, Cell cell)
    {
        var numeral = cell.Numeral ?? WithUnit(cell.Text, column.Unit)
            ?? throw Refuse(cell, $"{cell.Quoted} under {column.Title.Quoted} is not a number. Correct the value, or remove the row.");
        return numeral.MayBeGrouped ? numeral.ValueWith(DecimalMarkOf(column)) : numeral.Value;
    }

    private static Numeral? WithUnit(string text, Unit? unit) => text.LastIndexOfAny([.. "0123456789"]) + 1 is var end
        && unit?.IsSpelt(string.Concat(new Heading(text[end..]).Words)) == true ? Numeral.Parse(text.AsSpan(0, end)) : null;

    private char DecimalMarkOf(Column column)
    {
        if (column.DecimalMark is null)
        {
            var own = Numeral.MarkOf(Rows.Select(row => row[column.Index]));
            var measured = Columns.FindAll(other => other.Unit is not null);
            column.DecimalMark = own != Numeral.NoMark ? own : Numeral.MarkOf(Rows.SelectMany(row => measured.Select(other => row[other.Index])));
        }

        return column.DecimalMark.Value;
    }
}
