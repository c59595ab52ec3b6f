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

    public LessonUse Use { get; init; }

    /// <summary>Whether it has no site until <see cref="DrawnFor"/> gives it one.</summary>
    public bool IsBlind { get; init; }

    /// <summary>The ids of rules that it is there to teach, beside those that follow from its site.</summary>
    public IReadOnlyList<string> Teaches { get; init; } = [];

    public TestedLayer Layer { get; init; }

    public ContactArm Arm { get; init; } = ContactArm.SlideBearing;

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

    /// <summary>
    /// Whether release 0.1 kept it with an attempt. Its moves lead to the same loads only if the pump is geared to the stages that
    /// 0.1 planned, and if the stroke that goes too far ignores the trainee's own stages.
    /// </summary>
    public bool IsFromFirstRelease { get; init; }

    /// <summary>How much too high the instrument under calibration reads.</summary>
    public double GainErrorPercent { get; init; }

    public bool IsOnSite => Kind is LessonKind.Ev or LessonKind.Ks;

    /// <summary>The modes in which it can be started.</summary>
    public IReadOnlyList<Mode> Modes => Use switch
    {
        LessonUse.FreePlay => [Mode.Guided],
        LessonUse.FinalExam => [Mode.Exam],
        _ => [Mode.Guided, Mode.Exam],
    };

    /// <summary>The lesson as an attempt with this seed keeps it.</summary>
    public Lesson DrawnFor(long seed) => IsBlind ? BlindSite.Draw(this, seed) : this;

    public TestPlan PlanFor(Plate plate) => new(plate)
    {
        Kind = Kind == LessonKind.Ks ? TestKind.SubgradeReaction : TestKind.StrainModulus,
        Layer = Layer,
        MakesCloseCalls = !IsFromFirstRelease,
    };
}

internal enum LessonKind
{
    Ev,
    Ks,

    /// <summary>Of the load cell.</summary>
    Calibration,
    GaugeCalibration,
}

internal enum LessonUse
{
    Lesson,

    /// <summary>The trainee chooses the soil. There is no coach and no mark.</summary>
    FreePlay,
    FinalExam,
}
