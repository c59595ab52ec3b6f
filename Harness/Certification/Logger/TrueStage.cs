using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Certification;

/// <summary>What the rig was really doing when a logger took one of its readings.</summary>
/// <param name="Truth">Its settlement counts from where the plate was laid down.</param>
internal sealed record TrueStage(Truth Truth)
{
    /// <summary>The coarsest resolution that clause 5.5 allows.</summary>
    public static Stress StressTolerance => PlateLimits.Of(Plate.Mm300).StressResolution;

    /// <summary>The coarsest resolution that clause 5.6 allows, for the reading and for its zero.</summary>
    public static Length SettlementTolerance => ApparatusLimits.GaugeResolution * 2;

    /// <summary>Known where the logger drove the pump.</summary>
    public Hold? Hold { get; init; }

    /// <summary>How long the jack moved on the way to this load.</summary>
    public TimeSpan Pumping { get; init; }

    /// <summary>How long it stood on the way, waiting for the logger's next command.</summary>
    public TimeSpan Pauses { get; init; }

    public Reading Since(TrueStage zero) => new(Truth.Stress, Truth.Settlement - zero.Truth.Settlement);

    /// <summary>The test as the engine's audit takes it. Whatever lies between a reading and the next command is left out.</summary>
    /// <param name="stages">From the zero reading on.</param>
    /// <param name="excused">So much of each stage's pauses is not counted.</param>
    public static TestRecord Record(IReadOnlyList<TrueStage> stages, TimeSpan excused)
    {
        var (readings, time) = (new List<Reading>(), TimeSpan.Zero);
        foreach (var stage in stages)
        {
            var reached = time + stage.Pumping + (stage.Pauses > excused ? stage.Pauses - excused : TimeSpan.Zero);
            time = reached + stage.Truth.Time - (stage.Hold?.Start ?? TimeSpan.Zero);
            var reading = stage.Since(stages[0]);
            readings.Add(stage.Hold is { } hold ? reading with { Time = time, Hold = hold with { Start = reached } } : reading);
        }

        return new TestRecord("truth", Plate.Mm300, readings) { Layer = TestedLayer.Soil };
    }
}
