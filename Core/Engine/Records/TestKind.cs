namespace PlateLoadSim.Engine;

/// <summary>What a test determines.</summary>
public enum TestKind
{
    /// <summary>Ev1 and Ev2 (clause 7.5.2).</summary>
    StrainModulus,

    /// <summary>ks (clause 7.5.3).</summary>
    SubgradeReaction,
}
