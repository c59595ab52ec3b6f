namespace PlateLoadSim.Engine;

/// <summary>The wait between reaching a stage's load and reading it.</summary>
/// <param name="Start">When the load was reached, counted from the start of the test.</param>
/// <param name="Lowest">The lowest stress seen while waiting.</param>
/// <param name="Highest">The highest stress seen while waiting.</param>
/// <param name="LastMinute">The settlement in the last minute, where it was measured (clause 7.5.3).</param>
public readonly record struct Hold(TimeSpan Start, Stress Lowest, Stress Highest, Length? LastMinute = null);
