namespace PlateLoadSim.Formats;

/// <summary>Columns side by side have a mean only if they are gauges that measure the same thing at the same time.</summary>
internal static class ParallelGauges
{
    private static readonly string[] MeanWords = ["mean", "average", "avg", "*mittel"];
    private static readonly string[] CycleWords = ["*cycle", "*zyklus", "*reload", "*unload", "*belastung", "*entlastung"];
    private static readonly string[] TimeUnits = ["min", "mins", "minute", "minutes", "minuten", "sec", "seconds", "sekunden"];

    private static readonly string[] Sorts =
    [
        "*elasti", "*plasti", "residual", "permanent", "*bleibend", "corrected", "*korrigiert",
        "initial", "*anfang", "final", "end", "ende", "before", "vor", "after", "nach",
    ];

    /// <returns>The column that is headed as the mean, or else all of them.</returns>
    public static List<Column> ToAverage(Table table, List<Column> columns)
    {
        if (columns.Count == 1)
        {
            return columns;
        }

        if (columns.Find(column => column.Heading.Says(CycleWords)) is { } oneCycle)
        {
            throw table.Refuse(oneCycle.Title, $"{oneCycle.Title.Quoted} holds only part of the test. Put the cycles one below the other.");
        }

        var means = columns.FindAll(column => column.Heading.Says(MeanWords));
        RefuseUnlike(table, means.Count > 0 ? means : columns);
        if (means is [var mean, ..])
        {
            return [mean];
        }

        return columns.FindAll(column => table.Numbers(column).Distinct().Count() == 1) is [var still, ..] all && all.Count < columns.Count
            ? throw table.Refuse(still.Title, $"{still.Title.Quoted} never moves, and would lower the gauges' mean. Remove the column.")
            : columns;
    }

    private static void RefuseUnlike(Table table, List<Column> columns)
    {
        var first = columns[0];
        if (columns.Find(column => !Qualifiers(column.Heading).SequenceEqual(Qualifiers(first.Heading))) is { } other)
        {
            throw table.Refuse(other.Title, $"{first.Title.Quoted} and {other.Title.Quoted} are not two gauges, and have no mean. "
                + "Keep only the whole settlement at the end of each stage.");
        }
    }

    /// <summary>Which part of the settlement a heading names, and after how long.</summary>
    private static IEnumerable<string> Qualifiers(Heading heading) => Sorts
        .Where(sort => heading.Says([sort]))
        .Concat(heading.Words.Zip(heading.Words.Skip(1))
            .Where(pair => char.IsAsciiDigit(pair.First[0]) && (TimeUnits.Contains(pair.Second) || IsSeconds(pair)))
            .Select(pair => pair.First + pair.Second[0]));

    /// <summary>In "Gauge 1 s (mm)" the s is the settlement's symbol.</summary>
    private static bool IsSeconds((string Number, string Unit) words) => words is { Unit: "s", Number.Length: > 1 };
}
