using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>What the report of a vendor's target says.</summary>
/// <param name="Kind"><c>evaluator</c>, <c>logger</c> or <c>sensor</c>.</param>
/// <param name="Verdict">Over all the checks that ran.</param>
/// <param name="Seed">From which the cases were drawn.</param>
/// <param name="Checks">In the order in which they ran.</param>
internal sealed record CertificationSheet(string Kind, Verdict Verdict, long Seed, IReadOnlyList<JudgedCheck> Checks)
{
    public string? Name { get; init; }

    /// <summary>The target's command or port.</summary>
    public required string ReachedBy { get; init; }

    /// <summary>The command that made this report.</summary>
    public required string Invocation { get; init; }

    public DateOnly? Date { get; init; }

    /// <summary>Whether only chosen checks ran.</summary>
    public bool IsPartial { get; init; }

    public IReadOnlyList<(string Path, string Sha256)> Files { get; init; } = [];

    public IReadOnlyList<(string Id, string Subject, string Reason)> NotChecked { get; init; } = [];
}

/// <param name="Check">Its name, clause, verdict and message.</param>
/// <param name="Subject">What it is about.</param>
/// <param name="Repeat">The command that runs it again.</param>
internal sealed record JudgedCheck(Check Check, string Subject, string Repeat)
{
    public string? Expected { get; init; }

    public string? Seen { get; init; }

    /// <summary>The bytes or the output around a failure.</summary>
    public string? Evidence { get; init; }

    /// <summary>The readings on which an evaluator fails.</summary>
    public string? FailingCase { get; init; }
}
