using PlateLoadSim.Engine;
using PlateLoadSim.Reports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Cli;

/// <summary>Faultless tests on a ground, which <c>soil list</c> and <c>soil show</c> report.</summary>
internal static class GroundTrial
{
    public static TestedGround Of(Ground ground, params IEnumerable<Plate> plates) => new(
        ground.Name,
        ground.Group,
        ground.Description ?? "",
        [.. plates.Select(plate => Test(ground, new TestPlan(plate)))],
        Test(ground, new TestPlan(Plate.Mm762) { Kind = TestKind.SubgradeReaction }).Ks);

    /// <summary>From six seconds to ten weeks, at a stress that is well short of failure.</summary>
    public static HeldLoad Held(Ground ground)
    {
        var state = ground.Under(Plate.Mm300);
        var stress = new[] { Stress.FromMegapascals(0.1), state.BearingCapacity / 3 }.Min();
        state.Advance(stress, TimeSpan.Zero);
        var course = new List<(TimeSpan Time, Length Settlement)>();
        for (var tenth = -10; tenth <= 50; tenth++)
        {
            var time = TimeSpan.FromMinutes(Math.Pow(10, tenth / 10.0));
            state.Advance(stress, time - course.LastOrDefault().Time);
            course.Add((time, state.Settlement));
        }

        return new HeldLoad(stress, course);
    }

    /// <summary>A record with its result, if it has one.</summary>
    public static GroundTest Evaluated(TestRecord record, Stress? bearingCapacity = null) =>
        new(record, Evaluation.TryOf(record), bearingCapacity);

    public static string[] Figures(this GroundTest test) =>
    [
        ResultView.Figure(test.Result?.Ev1?.Megapascals, 1),
        ResultView.Figure(test.Result?.Ev2?.Megapascals, 1),
        ResultView.Figure(test.Result?.Ratio, 2),
    ];

    private static GroundTest Test(Ground ground, TestPlan plan) =>
        Evaluated(DirectTest.Record(ground, plan), ground.BearingCapacityUnder(plan.Plate));
}
