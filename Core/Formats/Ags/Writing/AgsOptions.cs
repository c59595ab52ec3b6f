namespace PlateLoadSim.Formats.Ags;

/// <summary>What a written file says of itself.</summary>
/// <param name="Date">The day on which it is made (TRAN_DATE).</param>
public sealed record AgsOptions(DateOnly Date)
{
    /// <summary>The dictionary to follow. A <see cref="Project"/> keeps its own.</summary>
    public AgsVersion Version { get; init; } = AgsVersions.Default;

    /// <summary>Who makes the file (TRAN_PROD) and did the tests (PLTG_CONT).</summary>
    public string? Laboratory { get; init; }

    /// <summary>A whole project file, of which the new file is a copy with rows added.</summary>
    public AgsFile? Project { get; init; }
}
