using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>Columns for the readings after 0, 1 and 2 minutes, or at a stage's start and end. The last that is filled in counts.</summary>
internal static class TimedColumns
{
    private const double AtStart = -1, AtEnd = double.MaxValue;

    /// <returns>The table without the earlier columns, and each row's hold in seconds if the headings give it.</returns>
    public static (Table Table, double[]? Holds) Latest(Table table, RoleLog roles)
    {
        double[]? holds = null;
        foreach (var field in (Field[])[ReadingFields.Gauge, ReadingFields.Settlement])
        {
            var timed = table.All(field) is { Count: > 1 } all ? all.FindAll(column => TimeOf(column) is not null) : [];
            if (timed.Count == 0 || timed[0].IsChosen || Treatments.TestsAmong(timed).Count > 0)
            {
                continue;
            }

            var times = timed.GroupBy(column => TimeOf(column)!.Value).OrderByDescending(group => group.Key)
                .Select(group => group.ToList()).ToList();
            var hasUntimedEnd = times.Count == 1 && TimeOf(timed[0]) == AtStart && timed.Count < table.All(field).Count;
            var earlier = hasUntimedEnd ? timed : timed.FindAll(column => !times[0].Contains(column));
            if (earlier.Count == 0 || (timed is [var one, var other] && IsDeeperAtStart(table, one, other)))
            {
                continue;
            }

            foreach (var column in earlier)
            {
                roles.Check(column, ColumnRole.EarlierReading);
            }

            var alike = times.FindAll(group => group.Count == times[0].Count && TimeOf(group[0]) != AtStart);
            if (!hasUntimedEnd)
            {
                var used = table.Rows.ConvertAll(row => alike.Find(group => group.Exists(column => !row[column.Index].IsVoid)) ?? times[0]);
                holds = TimeOf(times[0][0]) == AtEnd ? holds : Series.Of(used.Count, row => TimeOf(used[row][0])!.Value);
                table = table with { Rows = [.. table.Rows.Select((row, at) => row.With(times[0], i => row[used[at][i].Index]))] };
            }

            table = table with { Columns = table.Columns.FindAll(column => !earlier.Contains(column)) };
        }

        return (table, holds);
    }

    /// <summary>The plate does not rise under the highest load. Such a "before" and "after" are two tests.</summary>
    private static bool IsDeeperAtStart(Table table, Column start, Column end)
    {
        if (TimeOf(start) != AtStart)
        {
            return false;
        }

        var (starts, ends) = (table.Values(start), table.Values(end));
        var peak = Series.IndexOfLargest(new RoughCurve(table).Loads);
        return Math.Abs(starts[peak] - ends[0]) > (1 + MeasuredTravel.SameWithin) * Math.Abs(ends[peak] - ends[0]);
    }

    private static double? TimeOf(Column column)
    {
        foreach (var text in (List<Cell>)[column.Title, .. column.Groups])
        {
            if (SecondsIn(text.Heading) is { } seconds)
            {
                return seconds;
            }
        }

        var isPhase = LoadPhase.In(column.Title) is { IsUnloading: true } or { Number: > 0 };
        return isPhase ? null : column.Says(Terms.Earlier) ? AtStart : column.Says(Terms.Later) ? AtEnd : null;
    }

    /// <summary>"after 2 min", or a 2 below "after min". In "Gauge 1 s (mm)" the s is the settlement's symbol.</summary>
    private static double? SecondsIn(Heading heading)
    {
        var words = heading.Words;
        for (var i = 0; i + 1 < words.Length; i++)
        {
            if (Heading.NumberIn(words[i]) is { } number && Unit.Spelt(words.AsSpan(i + 1, 1), Unit.OfTime) is { } unit
                && (words[i + 1] != "s" || number is 0 or >= 10))
            {
                return unit.ToStandard(number);
            }
        }

        var spelt = Array.FindLast(words, word => word != "s" && Unit.Spelt([word], Unit.OfTime) is not null);
        return spelt is not null && Heading.NumberIn(words[^1]) is { } last ? Unit.Spelt([spelt], Unit.OfTime)!.ToStandard(last) : null;
    }
}
