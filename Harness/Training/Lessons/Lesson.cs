using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Training;

/// <summary>A job for a trainee, as a lesson file describes it.</summary>
/// <param name="Id">The file's name without its ending.</param>
/// <param name="Source">The file's text. An attempt keeps it, so that editing the file disturbs no attempt.</param>
/// <param name="Kind">What is to be done.</param>
/// <param name="Title">What the lesson is called.</param>
/// <param name="Brief">The job, in a few sentences.</param>
internal sealed record Lesson(string Id, string Source, LessonKind Kind, Phrase Title, Phrase Brief)
{
    public required int Order { get; init; }

    public required int PassMark { get; init; }

    public required Plate Plate { get; init; }

    public TestedLayer Layer { get; init; }

    public Ground Ground { get; init; } = new RigSetup().Ground;

    /// <summary>How far an exam's ground may be stiffer or softer.</summary>
    public double ScatterPercent { get; init; }

    /// <summary>What the site holds. The trainee can guard against sun, wind, traffic and a crust.</summary>
    public Mishaps Hazards { get; init; } = Mishaps.None;

    public Requirement Requirement { get; init; } = new();

    /// <summary>In MN/m³.</summary>
    public double? MinimumKs { get; init; }

    /// <summary>The stage of the first loading at which one stroke of the pump goes too far.</summary>
    public int? OvershootAtStage { get; init; }

    /// <summary>How much too high the load cell under calibration reads.</summary>
    public double GainErrorPercent { get; init; }

    public TestPlan PlanFor(Plate plate) =>
        new(plate) { Kind = Kind == LessonKind.Ks ? TestKind.SubgradeReaction : TestKind.StrainModulus, Layer = Layer };
}

internal enum LessonKind
{
    Ev,
    Ks,
    Calibration,
}
