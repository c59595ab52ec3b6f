namespace PlateLoadSim.Rig;

/// <summary>What a sensor gives its instrument.</summary>
/// <param name="Value">In the sensor's unit: mm, kN or bar. It stops at the end of the range.</param>
/// <param name="IsStable">Whether the rig is at a standstill.</param>
/// <param name="IsOverloaded">Whether the true value is beyond the range.</param>
internal readonly record struct Measurement(double Value, bool IsStable = true, bool IsOverloaded = false);
