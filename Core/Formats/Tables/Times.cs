using System.Globalization;

namespace PlateLoadSim.Formats;

/// <summary>A column of times: seconds, minutes, or a clock.</summary>
internal static class Times
{
    private const double SecondsPerDay = 86_400;

    private static readonly string[] Hours = ["h", "hh", "uhrzeit", "clock"];
    private static readonly string[] Minutes = ["min", "mm", "stopwatch", "stoppuhr"];

    /// <summary>To the nearest tick, so that a written time reads back the same.</summary>
    public static TimeSpan FromSeconds(double seconds) => TimeSpan.FromTicks((long)Math.Round(seconds * TimeSpan.TicksPerSecond));

    /// <summary>Seconds from the start of the test for each row, NaN where the cell is blank; a clock starts at its first value.</summary>
    /// <returns><see langword="null"/> if there is no such column, or if its unit is anyone's guess.</returns>
    public static double[]? In(Table table, Field field)
    {
        var columns = table.All(field);
        if ((columns.Find(column => column.Unit is not null) ?? columns.FirstOrDefault()) is not { } column)
        {
            return null;
        }

        var isClock = table.Rows.Exists(row => row[column.Index].Text.Contains(':', StringComparison.Ordinal));
        if ((isClock ? FromClock(table, column) : FromNumbers(table, column)) is not { } seconds)
        {
            table.Warn(column.Title, $"the times under {column.Title.Quoted} are not used, as their unit is unclear. Add s, min, mm:ss or hh:mm.");
            return null;
        }

        var latest = 0.0;
        for (var row = 0; row < seconds.Length; row++)
        {
            if (seconds[row] < latest || seconds[row] > Bounds.LongestSeconds)
            {
                var cell = table.CellAt(column, row);
                throw table.Refuse(cell, $"the time {cell.Quoted} does not follow the one before. Count times from the start of the test.");
            }

            latest = double.IsNaN(seconds[row]) ? latest : seconds[row];
        }

        return seconds;
    }

    public static TimeSpan? At(double[]? seconds, int row) => seconds is null || double.IsNaN(seconds[row]) ? null : FromSeconds(seconds[row]);

    private static double[]? FromNumbers(Table table, Column column)
    {
        var seconds = column.Unit is null ? null : new double[table.Rows.Count];
        for (var row = 0; row < seconds?.Length; row++)
        {
            seconds[row] = table.NumberAt(column, row) ?? double.NaN;
        }

        return seconds;
    }

    private static double[]? FromClock(Table table, Column column)
    {
        var seconds = new double[table.Rows.Count];
        double? start = null;
        for (var row = 0; row < seconds.Length; row++)
        {
            var cell = table.CellAt(column, row);
            if ((cell.IsBlank ? double.NaN : ClockSeconds(table, column, cell)) is not { } clock)
            {
                return null;
            }

            start ??= cell.IsBlank ? null : clock;
            var elapsed = clock - start ?? double.NaN;
            seconds[row] = elapsed < -SecondsPerDay / 2 ? elapsed + SecondsPerDay : elapsed;
        }

        return seconds;
    }

    private static double? ClockSeconds(Table table, Column column, Cell cell)
    {
        var words = cell.Text.ToUpperInvariant().Split(' ', 'T', 'Z', '+');
        var parts = Array.ConvertAll(
            Array.Find(words, word => word.Contains(':', StringComparison.Ordinal))?.Split(':') ?? [],
            part => double.TryParse(part.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var n) ? n : -1);
        if (parts.Length is not (2 or 3) || !Array.TrueForAll(parts, part => part >= 0))
        {
            throw table.Refuse(cell, $"{cell.Quoted} under {column.Title.Quoted} is not a time. Write it as in 10:05:30.");
        }

        var isTwelveHour = words[^1] is "AM" or "PM";
        var hours = isTwelveHour ? parts[0] % 12 + (words[^1] == "PM" ? 12 : 0) : parts[0];
        return parts.Length == 3 || words.Length > 1 || column.Heading.Says(Hours) ? hours * 3600 + parts[1] * 60 + parts.ElementAtOrDefault(2)
            : column.Heading.Says(Minutes) ? parts[0] * 60 + parts[1]
            : null;
    }
}
