using PlateLoadSim.Engine;

namespace PlateLoadSim.Cli;

/// <summary>A batch held against what the user requires.</summary>
/// <param name="Lot">The tests and their statistics.</param>
/// <param name="Verdict">That of the whole; <see langword="null"/> if nothing is required.</param>
internal sealed record Judgement(Lot Lot, Verdict? Verdict)
{
    /// <param name="results">At least one.</param>
    /// <param name="requirement">What is required, if anything.</param>
    /// <param name="byLot">The lot's check takes the place of each test's check of Ev2.</param>
    public static Judgement Of(List<TestResult> results, Requirement? requirement, bool byLot)
    {
        var lot = Lot.Of(results, requirement);
        if (requirement is null)
        {
            return new Judgement(lot, null);
        }

        var checks = lot.Tests.SelectMany(test => test.Checks).ToList();
        if (byLot && lot.Check is { } statistical)
        {
            checks = [statistical, .. checks.Where(check => check.Id != "ev2")];
        }

        var worst = checks.Find(check => check.Verdict == Engine.Verdict.Fail) ?? checks.Find(check => check.Verdict != Engine.Verdict.Pass);
        return new Judgement(lot, worst?.Verdict ?? Engine.Verdict.Pass);
    }
}
