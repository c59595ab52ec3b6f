namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>Figures that differ from those of release 0.1 on purpose.</summary>
/// <param name="Places">A regular expression for their places, which are written as in <c>.tests[0].ev2MPa</c>.</param>
/// <param name="Reason">Why they differ.</param>
internal sealed record Correction(string Places, string Reason)
{
    /// <summary>How far the numbers may have moved. Without it, anything may stand there.</summary>
    public double? WithinPercent { get; init; }
}
