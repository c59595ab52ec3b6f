using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>A simulated ground, with what faultless tests on it give.</summary>
/// <param name="Name">What <c>--soil</c> takes.</param>
/// <param name="Group">In DIN 18196.</param>
/// <param name="Description">What it is.</param>
/// <param name="Tests">For the strain modulus, one for each plate.</param>
/// <param name="Ks">In MN/m³, unless the plate did not settle far enough.</param>
internal sealed record TestedGround(string Name, string? Group, string Description, IReadOnlyList<GroundTest> Tests, double? Ks);

/// <summary>The settlement over time under a stress that came at once.</summary>
internal sealed record HeldLoad(Stress Stress, IReadOnlyList<(TimeSpan Time, Length Settlement)> Course);

/// <summary>One test. It has no result where the ground failed too early.</summary>
internal sealed record GroundTest(TestRecord Record, TestResult? Result, Stress? BearingCapacity)
{
    public Stress PeakStress => Record.Readings.Max(reading => reading.Stress);

    /// <summary>In MN/m³.</summary>
    public double? Ks => Result?.Subgrade?.Modulus;

    public Phrase End => Record.End switch
    {
        LoadingEnd.StressLimit => new("stress limit", "Grenzspannung"),
        LoadingEnd.SettlementLimit => new("settlement limit", "Grenzsetzung"),
        _ => new("imminent failure", "drohendem Bruch"),
    };
}
