using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Training;

/// <summary>Clause 8 as the trainee does it. The calculator fits the curves; what goes into the equations is up to them.</summary>
internal sealed class PlateEvaluation
{
    private readonly Assignment _assignment;
    private readonly Fieldwork _work;

    public PlateEvaluation(Assignment assignment, Fieldwork work)
    {
        (_assignment, _work, Stop) = (assignment, work, StopSign.In(assignment, work));

        // Until the trainee has given a lever ratio, the readings stand as they were written.
        var ratio = assignment.Arm.HasFulcrum && work.Answers.Number(EvSums.Lever) is { } given and >= EvSums.LeastLever ? given : 1;
        var arm = assignment.Arm.HasFulcrum ? ContactArm.Fulcrum(ratio) : assignment.Arm;
        Record = new FieldRecord(assignment, work, arm).ToRecord();
        Result = TryToEvaluate(Record);
        Sums = Result is null ? null
            : Result.Subgrade is null ? new EvSums(Result, work.Answers, assignment.Arm)
            : new KsSums(Result, work.Answers);
    }

    /// <summary>With the trainee's readings and lever ratio, right or wrong.</summary>
    public TestRecord Record { get; }

    /// <summary>What the engine makes of the record, or <see langword="null"/> if it allows no result.</summary>
    public TestResult? Result { get; }

    public ISums? Sums { get; }

    public StopSign? Stop { get; }

    public bool WasUnexpected => Stop is not null;

    /// <summary>What follows from what the trainee saw and worked out.</summary>
    public Verdict OwnVerdict => Stop is null ? VerdictOn(_assignment.Lesson, Sums?.Stated ?? Result)
        : Stop.IsTipping ? Verdict.Inconclusive
        : Verdict.Fail;

    public Question DecisionQuestion => Decision.Ask(_assignment.Lesson.Kind, OwnVerdict);

    public static Verdict VerdictOn(Lesson lesson, TestResult? result) =>
        result is null ? Verdict.Inconclusive
        : result.Subgrade is null ? Acceptance.Of(result, lesson.Requirement).Verdict
        : result.Subgrade.Modulus is not { } ks ? Verdict.Inconclusive
        : Math.Round(ks, 1, MidpointRounding.AwayFromZero) >= lesson.MinimumKs ? Verdict.Pass
        : Verdict.Fail;

    public static TestResult? TryToEvaluate(TestRecord record) => record.Readings.Count > 1 ? Evaluation.TryOf(record) : null;

    public QuestionForm Form() => new([Digging.Ask(_assignment, _work, WasUnexpected), .. Sums?.Questions ?? [], DecisionQuestion])
    {
        Chart = Sums?.Chart,
        Facts = Sums?.Facts ?? [new Fact(new Phrase("Result", "Ergebnis"), WithoutResult())],
        Results = Sums?.Results ?? [],
    };

    private Phrase WithoutResult() => WasUnexpected || Digging.HasBegun(_work.Answers)
        ? new Phrase("These readings allow none.", "Diese Messwerte erlauben keines.")
        : new Phrase(
            "These readings allow none. Go back and measure on, before you lift the plate.",
            "Diese Messwerte erlauben keines. Gehen Sie zurück und messen Sie weiter, bevor Sie die Platte abheben.");
}
