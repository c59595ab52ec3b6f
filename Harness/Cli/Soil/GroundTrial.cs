using System.Text.Json;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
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
    public static GroundTest Evaluated(TestRecord record, Stress? bearingCapacity = null)
    {
        try
        {
            return new GroundTest(record, Evaluation.Of(record), bearingCapacity);
        }
        catch (EvaluationException)
        {
            return new GroundTest(record, null, bearingCapacity);
        }
    }

    public static string[] Figures(this GroundTest test) =>
    [
        ResultView.Figure(test.Result?.Ev1?.Megapascals, 1),
        ResultView.Figure(test.Result?.Ev2?.Megapascals, 1),
        ResultView.Figure(test.Result?.Ratio, 2),
    ];

    /// <summary>The members of a ground's JSON object. The first plate's results stand in it as well as in the list.</summary>
    public static void Write(Utf8JsonWriter json, TestedGround ground)
    {
        json.WriteString("name", ground.Name);
        json.WriteString("group", ground.Group);
        json.WriteString("description", ground.Description);
        WriteModuli(json, ground.Tests[0]);
        json.NumberOrNull("ksMNm3", ground.Ks);
        json.Tables("tests", ground.Tests, (json, test) =>
        {
            json.WriteNumber("plateMm", test.Record.Plate.Diameter.Millimetres);
            WriteModuli(json, test);
            json.NumberOrNull("maximumStressMPa", test.PeakStress.Megapascals);
            json.NumberOrNull("bearingCapacityMPa", test.BearingCapacity?.Megapascals);
            json.Choice("end", test.Record.End);
        });
    }

    public static void WriteModuli(Utf8JsonWriter json, GroundTest test)
    {
        json.NumberOrNull("ev1MPa", test.Result?.Ev1?.Megapascals);
        json.NumberOrNull("ev2MPa", test.Result?.Ev2?.Megapascals);
        json.NumberOrNull("ratio", test.Result?.Ratio);
    }

    private static GroundTest Test(Ground ground, TestPlan plan) =>
        Evaluated(DirectTest.Record(ground, plan), ground.BearingCapacityUnder(plan.Plate));
}
