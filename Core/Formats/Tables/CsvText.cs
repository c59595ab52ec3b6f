namespace PlateLoadSim.Formats;

/// <summary>Users' text in a CSV cell. An apostrophe keeps a spreadsheet from running it as a formula.</summary>
internal static class CsvText
{
    public static string Quoted(string text) =>
        $"\"{(NeedsGuard(text) ? "'" : "")}{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string Unguarded(string cell) => cell.StartsWith('\'') && NeedsGuard(cell) ? cell[1..] : cell;

    private static bool NeedsGuard(string text) => text.AsSpan().TrimStart("' \t\r\n") is ['=' or '+' or '-' or '@', ..];
}
