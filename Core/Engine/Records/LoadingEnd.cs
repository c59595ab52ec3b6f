namespace PlateLoadSim.Engine;

/// <summary>Why the first loading went no further (clause 7.5.2).</summary>
public enum LoadingEnd
{
    /// <summary>The plate's maximum stress was reached.</summary>
    StressLimit,

    /// <summary>The plate's maximum settlement came first.</summary>
    SettlementLimit,

    /// <summary>Settlement was running away.</summary>
    ImminentFailure,
}
