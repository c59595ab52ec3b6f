namespace PlateLoadSim.Engine;

/// <summary>A calibration and what Annex A makes of it.</summary>
public sealed record CalibrationResult
{
    internal CalibrationResult(CalibrationRecord record, Verdict verdict, IReadOnlyList<Check> checks) =>
        (Record, Verdict, Checks) = (record, verdict, checks);

    /// <summary>The record that was judged.</summary>
    public CalibrationRecord Record { get; }

    /// <summary>The result (A.5 l).</summary>
    public Verdict Verdict { get; }

    /// <summary>Every check for which the record has data.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>The rules for which it has none. They do not enter the verdict.</summary>
    public IReadOnlyList<Rule> NotChecked { get; internal init; } = [];

    /// <summary>One for each reading of a force calibration (A.5 j).</summary>
    public IReadOnlyList<ForceError> ForceErrors { get; internal init; } = [];

    /// <summary>One for each reading of a settlement calibration (A.5 k).</summary>
    public IReadOnlyList<SettlementError> SettlementErrors { get; internal init; } = [];

    /// <summary>The last day on which a test may rely on this calibration (5.8), if it passed and has a date.</summary>
    public DateOnly? ValidUntil =>
        Verdict == Verdict.Pass && Record.Details.Date is { } date ? ApparatusLimits.CalibrationValidUntil(date) : null;
}

/// <summary>The error of one force reading.</summary>
/// <param name="Reading">The reading.</param>
/// <param name="Stage">Its stage in Table A.1, from 1; <see langword="null"/> for a load that is not in the table.</param>
/// <param name="Percent">q of equation A.1.</param>
/// <param name="LimitPercent">How large q may be, either way.</param>
public sealed record ForceError(ForceReading Reading, int? Stage, double Percent, double LimitPercent)
{
    /// <summary>Whether the error is allowed.</summary>
    public bool IsWithinLimit => Compare.AtMost(Math.Abs(Percent), LimitPercent);
}

/// <summary>The error of one settlement reading.</summary>
/// <param name="Reading">The reading.</param>
/// <param name="Limit">How large the error may be, either way.</param>
public sealed record SettlementError(SettlementReading Reading, Length Limit)
{
    /// <summary>What the device shows too much.</summary>
    public Length Error => Reading.Indicated - Reading.Nominal;

    /// <summary>Whether the error is allowed.</summary>
    public bool IsWithinLimit => Compare.AtMost(Error.Abs().Millimetres, Limit.Millimetres);
}
