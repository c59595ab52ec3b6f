using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>Keeps a search to grounds that have the same Ev2 as a given one, under each of the standard's plates.</summary>
internal sealed class HeldReloading
{
    /// <summary>How closely, as a share of Ev2.</summary>
    private const double Scatter = 0.0005;

    private readonly LoadPath[] _tests;
    private readonly double[] _held;

    public HeldReloading(Ground ground)
    {
        _tests = [.. Plate.Standard.Select(plate => new LoadPath(DirectTest.Record(ground, new TestPlan(plate))))];
        _held = [.. LogarithmsOfEv2(ground)];
    }

    public IEnumerable<double> MissesOf(Ground ground) => LogarithmsOfEv2(ground).Zip(_held, (found, held) => (found - held) / Scatter);

    private IEnumerable<double> LogarithmsOfEv2(Ground ground) =>
        _tests.Select(test => Evaluation.TryOf(test.Replay(ground))?.Ev2?.Megapascals is { } ev2 and > 0 ? Math.Log(ev2) : 0);
}
