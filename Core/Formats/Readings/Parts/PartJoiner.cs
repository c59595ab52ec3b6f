namespace PlateLoadSim.Formats;

/// <summary>Puts the rows of a later loading below those of its test, each cell in the column that holds the same.</summary>
internal static class PartJoiner
{
    /// <summary>Whether the two have a load and a settlement in common, in the same units.</summary>
    public static bool Fit(Table one, Table other) =>
        ReadingFields.Layout.IsMetBy(one.Columns.FindAll(column => TwinOf(column, one, other) is not null));

    public static TestPart Joined(TestPart test, TestPart part)
    {
        var (table, next) = (test.Table, part.Table);
        if (!Fit(table, next))
        {
            throw next.Refuse(next.Columns[0].Title, "these rows continue the test before them, but not in the same columns and units. "
                + "Head both alike, or give --columns with a semicolon between the tables.");
        }

        var rows = next.Rows;
        if (table.Columns != next.Columns)
        {
            var columns = table.Columns.FindAll(
                column => !ReadingFields.Layout.IsMeasured(column.Field) || TwinOf(column, table, next) is not null);
            var twins = columns.ConvertAll(column => TwinOf(column, table, next));
            NoteLeftOut(test, table, table.Columns.Except(columns));
            NoteLeftOut(test, next, next.Columns.Concat(next.Others).Where(column => !twins.Contains(column) && !IsShared(column, table)));

            var moved = table.Others.FindAll(column => !IsShared(column, next));
            Cell TwinCell(Row row, int i) => twins.ElementAtOrDefault(i) is { } twin ? row[twin.Index] : new Cell(row.Line, "");
            rows = rows.ConvertAll(row => row.With([.. columns, .. moved], i => TwinCell(row, i)));
            table = table with { Columns = [.. columns.Select((column, i) => WithLetterOf(column, twins[i]))] };
        }

        table.Warnings.AddRange(next.Warnings);
        test.Steps.AddRange(part.Steps);
        test.Ignored.AddRange(part.Ignored);
        var first = rows[0] with { Captions = [part.PhaseCaption ?? new Cell(rows[0].Line, "")] };
        return test with { Table = table with { Rows = [.. table.Rows, first, .. rows[1..]] }, Name = test.Name ?? part.Name };
    }

    private static bool IsShared(Column column, Table other) => other.Others.Exists(twin => twin.Index == column.Index);

    private static void NoteLeftOut(TestPart test, Table table, IEnumerable<Column> columns) =>
        test.Ignored.AddRange(columns.Where(column => RoleLog.HasNumbers(table, column)).Select(column => RoleLog.NameOf(table, column)));

    private static Column WithLetterOf(Column column, Column? twin) => twin is null || column.Letters.Contains(twin.Letter)
        ? column
        : column with { Letter = $"{column.Letter}, {twin.Letter}" };

    /// <summary>The first gauge goes with the first, and the second with the second, if both have as many.</summary>
    private static Column? TwinOf(Column column, Table own, Table other)
    {
        bool IsAlike(Column twin) =>
            twin.Field == column.Field && twin.Unit == column.Unit && twin.IsGuess == column.IsGuess && twin.Factor == column.Factor;

        var (ours, theirs) = (own.Columns.FindAll(IsAlike), other.Columns.FindAll(IsAlike));
        return ours.Count == theirs.Count ? theirs[ours.IndexOf(column)] : null;
    }
}
