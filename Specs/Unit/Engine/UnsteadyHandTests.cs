using PlateLoadSim.Engine;

namespace PlateLoadSim.Specs.Unit.Engine;

internal sealed class UnsteadyHandTests
{
    /// <summary>An operator who often pumps past the target, but does what the programme then says, has broken no rule.</summary>
    [Test]
    public void Overshoots_that_are_held_bring_only_notes([Values(300, 600, 762)] int plate)
    {
        var random = new Random(plate);
        for (var run = 0; run < 500; run++)
        {
            var record = Follow(new TestPlan(Plate.FromMillimetres(plate)), random);

            Assert.That(Evaluation.Of(record).Findings.Where(finding => finding.Severity == Severity.Violation), Is.Empty, $"run {run}");
        }
    }

    private static TestRecord Follow(TestPlan plan, Random random)
    {
        var (programme, compliance) = (new LoadingProgramme(plan), 1 + 30 * random.NextDouble());
        var (time, stress, highest) = (TimeSpan.Zero, Stress.Zero, 0.0);
        while (programme.Next is { Activity: not Activity.Finish } next)
        {
            if (next.Activity == Activity.ChangeLoad)
            {
                var slips = next.Phase != TestPhase.Preload && next.Target > stress && random.Next(4) == 0;
                stress = next.Target + (next.Target - stress) * (slips ? 0.3 * random.NextDouble() : 0);
            }

            time = next.Activity == Activity.Hold ? next.Until : time + TimeSpan.FromSeconds(5);
            highest = Math.Max(highest, stress.Megapascals);
            programme.Observe(new Observation(time, stress, Length.FromMillimetres(compliance * (highest + stress.Megapascals) / 2)));
        }

        return programme.ToRecord("unsteady");
    }
}
