using PlateLoadSim.Files;

namespace PlateLoadSim.Formats.Ags;

/// <summary>Reads an AGS4 file a row at a time. It takes a file with faults, and lists them.</summary>
/// <example>
/// <code>
/// var reader = new AgsReader(stream, "site.ags");
/// while (reader.NextGroup() is { } group)
/// {
///     Console.WriteLine($"{group.Name}: {reader.Rows().Count()} rows");
/// }
/// </code>
/// </example>
public sealed class AgsReader
{
    private readonly ProblemLog _log = new();
    private readonly GroupCursor _cursor;
    private readonly string _place;
    private AgsGroup? _group;

    /// <param name="stream">The file's bytes. The caller closes it.</param>
    /// <param name="place">The file's name, for messages.</param>
    public AgsReader(Stream stream, string place) => (_cursor, _place) = (new GroupCursor(stream, place, _log), place);

    /// <summary>What has broken rules 1 to 6 in the rows read so far. <see cref="AgsChecker"/> knows all the rules.</summary>
    public IReadOnlyList<AgsProblem> Problems => _log.Errors;

    /// <summary>Moves to the next group, passing quickly over any rows that were not asked for.</summary>
    /// <returns>The group without its rows, or <see langword="null"/> at the end of the file.</returns>
    /// <exception cref="InputException">The file is AGS3, breaks off, or is past a limit.</exception>
    public AgsGroup? NextGroup()
    {
        _group = _cursor.NextGroup();
        RefuseIfFatal();
        return _group;
    }

    /// <summary>The rows of the present group that have not been read yet.</summary>
    /// <exception cref="InputException">The file breaks off, or is past a limit.</exception>
    public IEnumerable<AgsRow> Rows()
    {
        while (_group is not null && _cursor.NextRow())
        {
            yield return new AgsRow(_group, _cursor.Row.Line, _cursor.Row.Texts());
        }

        _group = null;
        RefuseIfFatal();
    }

    private void RefuseIfFatal()
    {
        if (_cursor.Fatal is { } fatal)
        {
            throw fatal.Refusal(_place);
        }
    }
}
