namespace PlateLoadSim.Cli;

/// <summary>Gives each test a folder of its own, under a name that every file system takes and that leads nowhere else.</summary>
internal sealed class FolderNames
{
    private const int Longest = 60;

    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    public string For(string id)
    {
        var words = string.Concat(id.Take(Longest).Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : ' '));
        var stem = string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        stem = stem.Length == 0 ? "test" : IsWindowsDevice(stem) ? $"{stem}-test" : stem;
        var name = stem;
        for (var n = 2; !_taken.Add(name); n++)
        {
            name = $"{stem}-{n}";
        }

        return name;
    }

    private static bool IsWindowsDevice(string name) => name.ToUpperInvariant()
        is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];
}
