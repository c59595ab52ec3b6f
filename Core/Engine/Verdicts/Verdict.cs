namespace PlateLoadSim.Engine;

/// <summary>The outcome of a check, or of many.</summary>
public enum Verdict
{
    /// <summary>The requirement is met.</summary>
    Pass,

    /// <summary>The requirement is missed.</summary>
    Fail,

    /// <summary>The data do not allow a decision.</summary>
    Inconclusive,

    /// <summary>The check itself broke down.</summary>
    Error,
}
