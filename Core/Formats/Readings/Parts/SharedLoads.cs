namespace PlateLoadSim.Formats;

/// <summary>Splits a table whose one column of loads serves several tests, or several loadings of one test.</summary>
internal static class SharedLoads
{
    public static List<TestPart> Split(Table table)
    {
        var captions = table.Columns.FindAll(ReadingFields.IsLoad).ConvertAll(column => column.Title);
        var whole = new TestPart(table)
        {
            Name = table.Captions.Select(TestName.InCaption).FirstOrDefault(name => name is not null),
            PhaseCaption = LoadPhase.CaptionAmong([.. table.Captions, .. captions]),
        };
        return [.. ByTest(whole).SelectMany(ByPhase)];
    }

    private static List<Cell> TextsOf(Column column) => [column.Title, .. column.Groups];

    private static List<TestPart> ByTest(TestPart whole)
    {
        static string? NameOf(Column column) => TextsOf(column).Select(TestName.InHeading).FirstOrDefault(name => name is not null);

        var groups = whole.Table.Columns.Where(ReadingFields.IsSettlement).GroupBy(NameOf).ToList();
        var areTests = groups.Count > 1 && !groups[0].First().IsChosen
            && groups.TrueForAll(group => group.Key is not null && group.Count() == groups[0].Count());
        return areTests
            ? groups.ConvertAll(group => PartWith(whole, [.. group], isFirst: group == groups[0]) with { Name = group.Key })
            : [groups is [{ Key: { } name }] ? whole with { Name = name } : whole];
    }

    private static List<TestPart> ByPhase(TestPart whole)
    {
        static Cell? CaptionOf(Column column) => LoadPhase.CaptionAmong(TextsOf(column));

        var groups = whole.Table.Columns.Where(ReadingFields.IsSettlement).GroupBy(PhasesOf).Select(group => group.ToList()).ToList();
        if (groups.Count == 1 || groups[0][0].IsChosen || groups.Exists(group => group.Count != groups[0].Count))
        {
            var caption = groups.Count == 1 ? CaptionOf(groups[0][0]) : null;
            var namesPhase = caption is not null && LoadPhase.In(caption) is not { IsUnloading: false, Number: 0 };
            return [namesPhase ? whole with { PhaseCaption = caption, StandsAlone = true } : whole];
        }

        var loads = new RoughCurve(whole.Table).Loads;
        if (Series.Find(loads, row => row > 0 && loads[row] < loads[row - 1]) >= 0)
        {
            return [InOneColumn(whole, groups) ?? whole];
        }

        return groups.ConvertAll(group =>
            PartWith(whole, group, isFirst: group == groups[0]) with { PhaseCaption = CaptionOf(group[0]), StandsAlone = true });
    }

    /// <summary>"Cycle 1" above "Loading" and "Cycle 2" above "Loading" differ, though their own headings do not.</summary>
    private static string PhasesOf(Column column) => string.Concat(TextsOf(column).Select(LoadPhase.In));

    /// <summary>Without the rows in which these columns have nothing.</summary>
    private static TestPart PartWith(TestPart whole, List<Column> settlements, bool isFirst)
    {
        var table = whole.Table;
        bool IsFilled(Row row) => settlements.Exists(column => !row[column.Index].IsVoid);
        var (first, last) = (table.Rows.FindIndex(IsFilled), table.Rows.FindLastIndex(IsFilled));
        var isPhase = LoadPhase.CaptionAmong(TextsOf(settlements[0])) is not null;
        return new TestPart(table with
        {
            Columns = table.Columns.FindAll(column => !ReadingFields.IsSettlement(column) || settlements.Contains(column)),
            Rows = isPhase ? table.Rows.FindAll(IsFilled) : table.Rows[first..(last + 1)],
            Warnings = isFirst ? table.Warnings : [],
        })
        {
            Name = whole.Name,
            PhaseCaption = whole.PhaseCaption,
            LeftEdge = isFirst ? whole.LeftEdge : settlements[0].Index,
        };
    }

    /// <summary>Where the rows are in the order of the test, and each has its settlement in the column of its phase.</summary>
    private static TestPart? InOneColumn(TestPart whole, List<List<Column>> groups)
    {
        var rows = new List<Row>();
        foreach (var row in whole.Table.Rows)
        {
            var filled = groups.FindAll(group => !row[group[0].Index].IsVoid);
            if (filled.Exists(group => row[group[0].Index].Text != row[filled[0][0].Index].Text))
            {
                return null;
            }

            rows.Add(filled.Count == 0 ? row : row.With(groups[0], i => row[filled[0][i].Index]));
        }

        var columns = whole.Table.Columns.FindAll(column => !ReadingFields.IsSettlement(column));
        string Letters(int i) => string.Join('/', groups.Select(group => group[i].Letter));
        columns.AddRange(groups[0].Select((column, i) => column with { Letter = Letters(i) }));
        return whole with { Table = whole.Table with { Columns = [.. columns.OrderBy(column => column.Index)], Rows = rows } };
    }
}
