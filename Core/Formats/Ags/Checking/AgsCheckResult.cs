namespace PlateLoadSim.Formats.Ags;

/// <summary>What checking a file found.</summary>
public sealed record AgsCheckResult
{
    internal AgsCheckResult()
    {
    }

    /// <summary>Whether the whole file was checked and breaks no rule.</summary>
    public bool Passes => IsComplete && Errors.Count == 0;

    /// <summary>False for a file that is AGS3 or breaks off. Its one error says so, and no other rule was checked.</summary>
    public bool IsComplete { get; internal init; }

    /// <summary>The errors in the order of their lines, up to 1000 for each rule.</summary>
    public IReadOnlyList<AgsProblem> Errors { get; internal init; } = [];

    /// <summary>What is allowed but unwise, up to 1000.</summary>
    public IReadOnlyList<AgsProblem> Warnings { get; internal init; } = [];

    /// <summary>How many more errors there are than <see cref="Errors"/> lists.</summary>
    public int ErrorsNotListed { get; internal init; }

    /// <summary>How many more warnings there are than <see cref="Warnings"/> lists.</summary>
    public int WarningsNotListed { get; internal init; }

    /// <summary>Groups that only a full dictionary knows. Their names, keys and parents were not checked.</summary>
    public IReadOnlyList<string> GroupsNotChecked { get; internal init; } = [];

    /// <summary>The version of the built-in headings that were used; <see langword="null"/> with a full dictionary.</summary>
    public AgsVersion? Version { get; internal init; }

    /// <summary>How many groups were read.</summary>
    public int Groups { get; internal init; }

    /// <summary>How many DATA rows were read.</summary>
    public int Rows { get; internal init; }
}
