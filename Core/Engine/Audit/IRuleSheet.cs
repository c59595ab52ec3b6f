namespace PlateLoadSim.Engine;

/// <summary>Takes down how figures compare with their limits, for a test's audit or for a calibration.</summary>
internal interface IRuleSheet
{
    /// <param name="rule">The rule.</param>
    /// <param name="seen"><see langword="null"/> where the record does not show the figure.</param>
    /// <param name="allowed">The limits.</param>
    void Measure(Rule rule, double? seen, Allowed allowed);

    /// <summary>Lists a rule as not checked.</summary>
    void Skip(params ReadOnlySpan<Rule> rules);
}
