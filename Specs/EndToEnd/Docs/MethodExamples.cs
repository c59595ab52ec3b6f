using PlateLoadSim.Engine;
using PlateLoadSim.Formats;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>The examples of docs/reference/methods.md.</summary>
internal sealed class MethodExamples
{
    [Test]
    public void One_record_is_evaluated_by_three_methods()
    {
        var record = TestFile.Read(Repository.Fixture("din-9.1-strain-modulus.csv"))[0].Record;

        var current = Evaluation.Of(record with { Method = TestMethod.Din18134Of2012 });
        var spanish = Evaluation.Of(record with { Method = TestMethods.Named("nlt-357") });
        var cbr = Evaluation.Of(record with { Method = TestMethod.Bs1377 }).Figure("cbrPercent");

        // By hand: 0.15 and 0.35 MN/m² settle 1.9725 and 3.3722 mm, and 1.25 mm is reached at 0.08851 MN/m².
        Assert.That(current.Ev2?.Megapascals, Is.EqualTo(78.9).Within(0.05));
        Assert.That(spanish.Ev1?.Megapascals, Is.EqualTo(0.75 * 300 * 0.2 / (3.3722 - 1.9725)).Within(0.01));
        Assert.That(cbr, Is.EqualTo(6.1e-8 * Math.Pow(0.442 * 88.51 / 0.00125, 1.733)).Within(0.01));
    }
}
