namespace PlateLoadSim.Engine;

/// <summary>The choices that are made before a test starts.</summary>
/// <param name="Plate">One of the standard's three plates.</param>
public sealed record TestPlan(Plate Plate)
{
    /// <summary>What the test determines.</summary>
    public TestKind Kind { get; init; }

    /// <summary>What lies under the plate.</summary>
    public TestedLayer Layer { get; init; }

    /// <summary>Whether the second cycle is checked by a third.</summary>
    public bool ThirdCycle { get; init; }
}
