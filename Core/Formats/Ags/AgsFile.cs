using System.Text;
using PlateLoadSim.Files;

namespace PlateLoadSim.Formats.Ags;

/// <summary>An AGS4 file in memory. Groups and headings of any name are kept as they were written.</summary>
public sealed class AgsFile
{
    internal AgsFile(string place, IReadOnlyList<AgsGroup> groups, IReadOnlyList<AgsProblem> problems) =>
        (Place, Groups, Problems) = (place, groups, problems);

    /// <summary>The groups, in the file's order.</summary>
    public IReadOnlyList<AgsGroup> Groups { get; }

    /// <summary>What broke rules 1 to 6 in the groups that were read.</summary>
    public IReadOnlyList<AgsProblem> Problems { get; }

    /// <summary>The version that TRAN_AGS names, if it is one that is known.</summary>
    public AgsVersion? Version => AgsVersions.Parse(FirstRow("TRAN")?["TRAN_AGS"] ?? "");

    internal string Place { get; }

    /// <summary>Reads a file, with whatever faults leave its meaning clear.</summary>
    /// <param name="path">The file.</param>
    /// <param name="groups">The groups to keep; all of them if none is named.</param>
    /// <exception cref="InputException">The file is missing, is not AGS4, breaks off, or is past a limit.</exception>
    public static AgsFile Read(string path, params string[] groups)
    {
        using var stream = AgsLimits.Open(path);
        return Read(stream, path, groups);
    }

    /// <summary>Reads a stream, with whatever faults leave its meaning clear.</summary>
    /// <param name="stream">The file's bytes. The caller closes it.</param>
    /// <param name="place">The file's name, for messages.</param>
    /// <param name="groups">The groups to keep; all of them if none is named.</param>
    /// <exception cref="InputException">The file is not AGS4, breaks off, or is past a limit.</exception>
    public static AgsFile Read(Stream stream, string place, params string[] groups)
    {
        var log = new ProblemLog();
        var cursor = new GroupCursor(stream, place, log);
        var kept = Collect(cursor, groups, out var hasGroups);
        return cursor.Fatal is { } fatal ? throw fatal.Refusal(place)
            : hasGroups ? new AgsFile(place, kept, log.Errors)
            : throw new InputException(place, 1, "there is no GROUP row, so this is not an AGS4 file. Check that it is the right file.");
    }

    /// <summary>The rows of a group; none if the file lacks it.</summary>
    public IEnumerable<AgsRow> Rows(string group) => Groups.Where(found => found.Name == group).SelectMany(found => found.Rows);

    /// <summary>The rows of a group as typed records, such as <see cref="Pltg"/>.</summary>
    /// <exception cref="InputException">A row of the group does not match its headings.</exception>
    public IReadOnlyList<T> Records<T>()
        where T : AgsRecord, new()
    {
        var name = new T().GroupName;
        foreach (var group in Groups.Where(found => found.Name == name))
        {
            group.RefuseIfDamaged();
        }

        return [.. Rows(name).Select(row => new T { Row = row })];
    }

    /// <summary>Writes the file with every field quoted and CR LF line ends.</summary>
    /// <param name="stream">Where the bytes go. Nothing is written if the file is refused.</param>
    /// <param name="warn">Told of each text that had to be transliterated.</param>
    /// <exception cref="InputException">A row that was read does not match its headings.</exception>
    public void Write(Stream stream, Action<string>? warn = null) => AgsWriter.Write(this, stream, warn);

    /// <summary>Whether a file that starts with these bytes is AGS4 or AGS3.</summary>
    internal static bool LooksLikeAgs(ReadOnlySpan<byte> head)
    {
        var text = Encoding.Latin1.GetString(head[..Math.Min(head.Length, 256)]).Replace("\0", "", StringComparison.Ordinal)
            .TrimStart('ï', '»', '¿', 'ÿ', 'þ', ' ', '\r', '\n');
        return text.StartsWith("\"GROUP\"", StringComparison.Ordinal) || text.StartsWith("\"**", StringComparison.Ordinal)
            || text.StartsWith("GROUP,PROJ", StringComparison.Ordinal);
    }

    internal static List<AgsGroup> Collect(GroupCursor cursor, string[] names, out bool hasGroups)
    {
        var (groups, fields) = (new List<AgsGroup>(), 0);
        hasGroups = false;
        while (cursor.NextGroup() is { } group)
        {
            hasGroups = true;
            if (names.Length > 0 && Array.IndexOf(names, group.Name) < 0)
            {
                continue;
            }

            groups.Add(group);
            while (cursor.NextRow())
            {
                group.Add((fields += cursor.Row.Count + 1) <= AgsLimits.FieldsInMemory
                    ? new AgsRow(group, cursor.Row.Line, cursor.Row.Texts())
                    : throw new InputException(
                        group.Place, cursor.Row.Line, "the file has more than the limit of 20 million fields. Split it by location."));
            }
        }

        return groups;
    }

    internal AgsGroup? Group(string name) => Groups.FirstOrDefault(group => group.Name == name);

    internal AgsRow? FirstRow(string group) => Group(group) is { Rows: [var first, ..] } ? first : null;
}
