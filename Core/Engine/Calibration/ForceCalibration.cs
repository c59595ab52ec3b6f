namespace PlateLoadSim.Engine;

/// <summary>A force-measuring system against a reference gauge (A.4.1).</summary>
/// <param name="Plate">Selects the column of Table A.1.</param>
/// <param name="Readings">The readings, in the order in which they were taken.</param>
public sealed record ForceCalibration(Plate Plate, IReadOnlyList<ForceReading> Readings) : CalibrationRecord(Plate);

/// <summary>Both instruments at one stage.</summary>
/// <param name="Series">The part of the calibration.</param>
/// <param name="Indicated">Fᵢ, from the system under calibration.</param>
/// <param name="Reference">F, from the reference gauge.</param>
public sealed record ForceReading(ForceSeries Series, Force Indicated, Force Reference)
{
    /// <summary>When the load was reached, counted from the start; for the zero error, when it was removed.</summary>
    public TimeSpan? Reached { get; init; }

    /// <summary>When the instruments were read, counted from the start.</summary>
    public TimeSpan? Time { get; init; }
}

/// <summary>The parts of a force calibration, in order.</summary>
public enum ForceSeries
{
    /// <summary>Stages 1 to 8.</summary>
    FirstLoading,

    /// <summary>Stages 1 to 8 again.</summary>
    SecondLoading,

    /// <summary>Stages 6, 4, 2 and 1.</summary>
    Unloading,

    /// <summary>One minute after the load is completely removed.</summary>
    Zero,
}
