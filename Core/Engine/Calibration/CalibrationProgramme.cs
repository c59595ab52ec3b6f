namespace PlateLoadSim.Engine;

/// <summary>What Annex A has a calibration do, for a bench to follow and for <see cref="Calibration"/> to check.</summary>
public static class CalibrationProgramme
{
    /// <summary>A.4.2: how often the device is set to zero and taken through its range.</summary>
    public const int SettlementSeries = 3;

    /// <summary>A.4.2.</summary>
    internal const int FewestBlocks = 5;

    /// <summary>A.4.1: how long each load is kept.</summary>
    public static TimeSpan Hold => TimeSpan.FromMinutes(2);

    /// <summary>A.4.1: how long after the load's removal the zero error is read.</summary>
    public static TimeSpan ZeroWait => TimeSpan.FromMinutes(1);

    /// <summary>A.4.1: the load that seats both gauges before the first series.</summary>
    public static Force Preload(Plate plate) => plate.LoadFor(Stress.FromMegapascals(0.01));

    /// <summary>Table A.1: the loads of stages 1 to 8. The last is Fmax.</summary>
    /// <exception cref="ArgumentException">The table has no such plate.</exception>
    public static IReadOnlyList<Force> Loads(Plate plate) =>
        [.. PlateLimits.Of(plate).CalibrationKilonewtons.Select(Force.FromKilonewtons)];

    /// <summary>A.4.1: every reading to take, in order.</summary>
    /// <exception cref="ArgumentException">Table A.1 has no such plate.</exception>
    public static IReadOnlyList<ForceStep> ForceSteps(Plate plate)
    {
        var loads = Loads(plate);
        int[] up = [.. Enumerable.Range(1, loads.Count)], down = [6, 4, 2];
        return
        [
            .. up.Select(stage => new ForceStep(ForceSeries.FirstLoading, stage, loads[stage - 1], Hold)),
            .. up.Select(stage => new ForceStep(ForceSeries.SecondLoading, stage, loads[stage - 1], Hold)),
            .. down.Select(stage => new ForceStep(ForceSeries.Unloading, stage, loads[stage - 1], Hold)),

            // Read at once, since the minute to the zero error runs from here.
            new ForceStep(ForceSeries.Unloading, 1, loads[0], TimeSpan.Zero),
            new ForceStep(ForceSeries.Zero, 1, loads[0], ZeroWait),
        ];
    }

    /// <summary>A.4.2: the gauge blocks of one series, in equal steps from the top of the range down.</summary>
    /// <exception cref="ArgumentException">The standard has no such plate.</exception>
    public static IReadOnlyList<Length> GaugeBlocks(Plate plate) =>
        [.. Enumerable.Range(0, FewestBlocks).Select(step => PlateLimits.Of(plate).GaugeRange * (FewestBlocks - step) / FewestBlocks)];
}

/// <summary>One reading that a force calibration needs.</summary>
/// <param name="Series">The part of the calibration.</param>
/// <param name="Stage">The stage of Table A.1, from 1.</param>
/// <param name="Load">The load to set on the system under calibration.</param>
/// <param name="Hold">How long to keep it before both instruments are read.</param>
public readonly record struct ForceStep(ForceSeries Series, int Stage, Force Load, TimeSpan Hold);
