using PlateLoadSim.Engine;

namespace PlateLoadSim.Training;

/// <summary>Holds the trainee's result and decision against the ground itself. This also catches what no single rule does.</summary>
internal sealed class ResultMarks(Assignment assignment, Fieldwork work, PlateEvaluation evaluation, Marking marking)
{
    /// <summary>For Ev2 and ks. With the instruments' permitted errors on top, no result that passes is a tenth off.</summary>
    public const double GrossError = 0.08;

    /// <summary>Ev1 feels every crumb under the plate, and no contract asks for it alone.</summary>
    public const double GrossErrorOfEv1 = 0.25;

    /// <summary>Reading a needle to the nearest line moves a result by up to this much.</summary>
    private const double ReadingScatter = 0.03;

    private readonly TestResult? _stated = evaluation.Sums?.Stated;

    public void Run()
    {
        var faultless = Faultless();
        CheckFigure(Phrase.Of($"Ev2"), faultless, result => result.Ev2?.Megapascals, GrossError);
        CheckFigure(Phrase.Of($"Ev1"), faultless, result => result.Ev1?.Megapascals, GrossErrorOfEv1);
        CheckFigure(Phrase.Of($"ks"), faultless, result => result.Subgrade?.Modulus, GrossError);
        if (work.Answers[Decision.Id] == Decision.Accept && ShouldNotAccept(faultless))
        {
            marking.Fail(FailureKind.WrongAcceptance, new Phrase(
                "You accepted ground that does not meet the contract, or that this test cannot vouch for.",
                "Sie haben Boden abgenommen, der den Vertrag nicht erfüllt oder für den dieser Versuch keinen Nachweis liefert."));
        }
    }

    private static bool DiffersByMore(double? stated, double? right, double share) =>
        stated / right is { } ratio && Math.Abs(ratio - 1) > share;

    /// <summary>The same test without any fault, in the trainee's own stages if those were legal.</summary>
    private TestResult? Faultless()
    {
        if (evaluation.Stop is not null)
        {
            // No two tests run alike beyond a stop sign, so only the paperwork is redone.
            return PlateEvaluation.TryToEvaluate(new FieldRecord(assignment, work.Corrected, assignment.Arm).ToRecord());
        }

        var performance = Performance.Of(assignment, work);
        var keepsStages = !marking.Mistakes.Any(mistake => Remedies.ChangesStages(mistake.Rule)) && !HasOwnOvershoot();
        return (keepsStages ? performance.Faultless() : Performance.ByTheBook(assignment)).Result();
    }

    /// <summary>A load that is held and noted breaks no rule, but it is still the trainee's doing.</summary>
    private bool HasOwnOvershoot() => work.Entries.Count(entry => entry.NotesOvershoot) > (work.Bench.SlippedAt is null ? 0 : 1);

    private void CheckFigure(Phrase name, TestResult? faultless, Func<TestResult, double?> figure, double limit)
    {
        if (faultless is null || evaluation.Result is null || figure(faultless) is not { } right)
        {
            return;
        }

        var stated = _stated is null ? null : figure(_stated);
        if (stated is null && evaluation.Stop is null)
        {
            marking.Fail(FailureKind.WrongResult, Phrase.Of(
                $"Your report has no {name}. A faultless test finds {right:0.0}.",
                $"Ihr Protokoll nennt kein {name}. Ein fehlerfreier Versuch ergibt {right:0.0}."));
        }
        else if (DiffersByMore(stated, right, limit))
        {
            marking.Fail(FailureKind.WrongResult, Phrase.Of(
                $"You report {name} = {stated:0.0}. A faultless test finds {right:0.0}, and ±{limit * 100:0} % is allowed.",
                $"Sie geben {name} = {stated:0.0} an. Ein fehlerfreier Versuch ergibt {right:0.0}; zulässig sind ±{limit * 100:0} %."));
        }
    }

    /// <summary>On ground that is right at the limit, sound work, or work with a small slip, may find either side of it.</summary>
    private bool ShouldNotAccept(TestResult? faultless)
    {
        if (evaluation.OwnVerdict != Verdict.Pass)
        {
            return true;
        }

        var isBadGround = assignment.RightVerdict != Verdict.Pass;
        var points = marking.Mistakes.Where(mistake => mistake.Phase < Phase.Report).Sum(mistake => mistake.Points);
        var isFarOff = DiffersByMore(Main(_stated), Main(faultless), ReadingScatter);
        return isBadGround && (points > Prices.SmallSlip || isFarOff);

        static double? Main(TestResult? result) => result?.Subgrade?.Modulus ?? result?.Ev2?.Megapascals;
    }
}
