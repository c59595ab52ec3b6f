namespace PlateLoadSim.Engine;

/// <summary>What the loading programme wants done next.</summary>
/// <param name="Activity">What to do.</param>
/// <param name="Phase">The part of the test.</param>
/// <param name="Target">The stress to reach or to hold.</param>
/// <param name="Until">While holding, the time at which the programme needs its next observation.</param>
public readonly record struct Instruction(Activity Activity, TestPhase Phase, Stress Target, TimeSpan Until = default);

/// <summary>What the operator does.</summary>
public enum Activity
{
    /// <summary>Pump or release to the target, then observe.</summary>
    ChangeLoad,

    /// <summary>Keep the target and wait.</summary>
    Hold,

    /// <summary>The last reading is taken.</summary>
    Finish,
}

/// <summary>The parts of a test, in order.</summary>
public enum TestPhase
{
    /// <summary>Seating the plate, up to the zero reading.</summary>
    Preload,

    /// <summary>The first cycle's loading.</summary>
    FirstLoading,

    /// <summary>The first cycle's unloading.</summary>
    Unloading,

    /// <summary>The second cycle's loading.</summary>
    Reloading,

    /// <summary>The optional check: down and up again without stages between.</summary>
    ThirdCycle,
}
