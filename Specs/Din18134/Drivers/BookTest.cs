using PlateLoadSim.Engine;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>
/// Writes down a test as the standard describes it, for a scenario to spoil in one place. It uses neither the engine's
/// programme nor its limits. Stages are counted from the zero reading, which is stage 0.
/// </summary>
internal sealed class BookTest
{
    public BookTest(int plate, TestKind kind)
    {
        Kind = kind;
        (Preload, var maximum) = plate switch { 300 => (0.01, 0.5), 762 => (0.005, 0.2), _ => (0.01, 0.25) };
        Loading = [.. Enumerable.Range(1, 6).Select(stage => Preload + (maximum - Preload) * stage / 6)];
        if (kind == TestKind.SubgradeReaction)
        {
            (Preload, Loading, Unloading, Reloading) = (0.005, [0.04, 0.08, 0.14, 0.2], [0.08, 0.005], []);
        }
    }

    public TestKind Kind { get; }

    public double Preload { get; set; }

    public double[] Loading { get; set; }

    /// <summary>Those of the first loading, in mm. By default they grow evenly to 3 mm.</summary>
    public double[]? Settlements { get; set; }

    public double[]? Unloading { get; set; }

    public double[]? Reloading { get; set; }

    public double[] Afterwards { get; set; } = [];

    public Dictionary<int, double> HoldSeconds { get; } = new() { [0] = 30 };

    public Dictionary<int, double> ChangeSeconds { get; } = [];

    public double UsualHoldSeconds { get; set; } = 120;

    public List<Func<int, Reading, Reading>> Changes { get; } = [];

    public void Change(int stage, Func<Reading, Reading> change) =>
        Changes.Add((index, reading) => index == stage ? change(reading) : reading);

    public List<Reading> Readings()
    {
        var peak = Loading[^1];
        var first = Settlements ?? [.. Loading.Select(stress => 3 * (stress - Preload) / (peak - Preload))];
        double[] later = [.. Unloading ?? [peak / 2, peak / 4, Preload], .. Reloading ?? Loading[..^1], .. Afterwards];
        double[] stresses = [Preload, .. Loading, .. later];
        double[] settlements = [0, .. first, .. later.Select(stress => first[^1] * (0.6 + 0.4 * stress / peak))];
        var time = TimeSpan.Zero;
        return [.. stresses.Select((megapascals, stage) =>
        {
            var stress = Stress.FromMegapascals(megapascals);
            var reached = time + TimeSpan.FromSeconds(ChangeSeconds.GetValueOrDefault(stage, 10));
            time = reached + TimeSpan.FromSeconds(HoldSeconds.GetValueOrDefault(stage, UsualHoldSeconds));
            var reading = new Reading(stress, Length.FromMillimetres(settlements[stage]))
            {
                Time = time,
                Hold = new Hold(reached, stress, stress, Length.FromMillimetres(0.01)),
            };
            return Changes.Aggregate(reading, (changed, change) => change(stage, changed));
        })];
    }
}
