namespace PlateLoadSim.Engine;

/// <summary>The choices that are made before a test starts.</summary>
/// <param name="Plate">One of the method's <see cref="TestMethod.Plates"/>.</param>
public sealed record TestPlan(Plate Plate)
{
    /// <summary>The method by which the test is made.</summary>
    public TestMethod Method { get; init; } = TestMethod.Din18134Of2001;

    /// <summary>What the method leaves to the user.</summary>
    public MethodOptions Options { get; init; } = MethodOptions.None;

    /// <summary>What the test determines.</summary>
    public TestKind Kind { get; init; }

    /// <summary>What lies under the plate.</summary>
    public TestedLayer Layer { get; init; }

    /// <summary>Whether the second cycle is checked by a third.</summary>
    public bool ThirdCycle { get; init; }

    /// <summary>Without a <see cref="CloseCall"/>, stages are shortened at the first doubt, as release 0.1 planned them.</summary>
    internal bool MakesCloseCalls { get; init; } = true;
}
