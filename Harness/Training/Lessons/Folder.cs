namespace PlateLoadSim.Training;

internal static class Folder
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>In the order of their names, without hidden ones. A missing folder has none.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, pattern, AnyCase).Order(StringComparer.Ordinal) : [];
}
