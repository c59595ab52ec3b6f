namespace PlateLoadSim.Formats;

/// <summary>The columns of one table, among those that stand side by side below the same headings.</summary>
/// <param name="Columns">Those that are understood.</param>
/// <param name="Others">The rest, up to the next panel.</param>
internal sealed record Panel(List<Column> Columns, List<Column> Others)
{
    public int First => Math.Min(Columns[0].Index, Others.Count > 0 ? Others[0].Index : int.MaxValue);

    public int Last => Math.Max(Columns[^1].Index, Others.Count > 0 ? Others[^1].Index : 0);

    /// <summary>A new panel starts where the measured columns of a whole table come again.</summary>
    public static List<Panel> In(HeadingBand band, Layout layout)
    {
        var columns = layout.Chosen.Count > 0 ? band.Columns : WithoutOtherTables(band.Columns, layout);
        var measured = columns.FindAll(column => layout.IsMeasured(column.Field));
        measured = measured.FindAll(column => column.Unit is not null) is var withUnits && layout.IsMetBy(withUnits) ? withUnits : measured;
        var (panels, start, first) = (new List<Panel>(), 0, 0);
        for (var next = 1; next < measured.Count && layout.Chosen.Count == 0; next++)
        {
            if (StartsAgain(measured[first..next], measured[next..], layout))
            {
                var cut = CutBefore(measured[next].Index, measured[next - 1].Index, columns, columns[start..measured[first].Index]);
                panels.Add(Of(columns[start..cut]));
                (start, first) = (cut, next);
            }
        }

        panels.Add(Of(columns[start..]));
        return panels;
    }

    private static Panel Of(List<Column> columns) =>
        new(columns.FindAll(column => column.Field != Field.Unknown), columns.FindAll(column => column.Field == Field.Unknown));

    /// <summary>"Load, reading, stress, settlement" is one table, as no field comes twice.</summary>
    private static bool StartsAgain(List<Column> before, List<Column> rest, Layout layout)
    {
        var leading = layout.GroupOf(before[0].Field);
        if (layout.GroupOf(rest[0].Field) != leading || layout.GroupOf(before[^1].Field) == leading)
        {
            return false;
        }

        return layout.IsMetBy(rest.FindAll(column => before.Exists(earlier => earlier.Field == column.Field)))
            && before.Exists(earlier => earlier.Field == rest[0].Field);
    }

    /// <summary>Columns such as the stage's number go with the next panel if they lead the one before, or follow an empty column.</summary>
    private static int CutBefore(int next, int previous, List<Column> columns, List<Column> leading)
    {
        var gap = columns.FindLastIndex(next - 1, next - 1 - previous, column => column.Title.IsBlank);
        if (gap >= 0)
        {
            return gap + 1;
        }

        var cut = next;
        while (cut - 1 > previous && leading.Exists(column => column.Title.Text == columns[cut - 1].Title.Text))
        {
            cut--;
        }

        return cut;
    }

    /// <summary>Beyond an empty column, loads with no settlements of their own are another table, such as the jack's calibration.</summary>
    private static List<Column> WithoutOtherTables(List<Column> columns, Layout layout)
    {
        var runs = new List<List<Column>> { new() };
        foreach (var column in columns)
        {
            if (column.Title.IsBlank)
            {
                runs.Add([]);
            }
            else if (layout.IsMeasured(column.Field))
            {
                runs[^1].Add(column);
            }
        }

        // Settlements with no loads of their own show that the empty columns lie within the tables, and not between them.
        if (runs.Exists(run => run.Count > 0 && run.TrueForAll(column => layout.GroupOf(column.Field) == 1)))
        {
            return columns;
        }

        var whole = runs.FindAll(layout.IsMetBy);
        bool IsOtherTable(List<Column> run) => run.TrueForAll(column => layout.GroupOf(column.Field) == 0)
            && whole.Exists(table => table.Exists(own => run.Exists(column => column.Field == own.Field)));
        var otherTables = runs.FindAll(IsOtherTable);
        return columns.ConvertAll(column => otherTables.Exists(run => run.Contains(column))
            ? column with { Field = Field.Unknown, Unit = null }
            : column);
    }
}
