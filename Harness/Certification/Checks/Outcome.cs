using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>What one check found.</summary>
internal sealed record Outcome(Verdict Verdict, string Message)
{
    public string? Expected { get; init; }

    public string? Seen { get; init; }

    /// <summary>The bytes or the output around a failure.</summary>
    public string? Evidence { get; init; }

    /// <summary>The smallest readings file on which an evaluator fails.</summary>
    public string? FailingCase { get; init; }

    /// <summary>Whether the later checks would only wait for, or fail on, the same thing.</summary>
    public bool EndsRun { get; init; }

    /// <summary>Whether a lack of processor time could have caused this failure. See <see cref="Machine.Insist"/>.</summary>
    public bool MayBeStarvation { get; init; }

    public static Outcome Pass(string message) => new(Verdict.Pass, message);

    public static Outcome Fail(string message) => new(Verdict.Fail, message);

    public static Outcome Inconclusive(string message) => new(Verdict.Inconclusive, message);

    /// <summary>For the first check of a suite, on which all the others rest.</summary>
    public Outcome AsGate() => this with { EndsRun = Verdict != Verdict.Pass };
}
