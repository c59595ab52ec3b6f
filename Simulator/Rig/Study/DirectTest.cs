using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>The loading programme straight on the ground, with no jack, port or driver between them.</summary>
internal static class DirectTest
{
    /// <summary>About what the default jack needs for a stage.</summary>
    public static readonly TimeSpan LoadChange = TimeSpan.FromSeconds(3);

    /// <summary>Near failure the operator looks at the gauge this often on the way to a load, to stop in time.</summary>
    private const int LooksNearFailure = 32;
    private const double NearFailure = 0.5;

    /// <summary>What a faultless rig records.</summary>
    public static TestRecord Record(Ground ground, TestPlan plan) =>
        Perform(ground.Under(plan.Plate), plan, DrawnRig.Faultless).ToRecord(ground.Name) with { Simulation = new Simulation(0, ground.Name) };

    public static LoadingProgramme Perform(GroundState ground, TestPlan plan, in DrawnRig rig)
    {
        var programme = new LoadingProgramme(plan);
        var (next, time, shown, strokes) = (programme.Next, TimeSpan.Zero, Stress.Zero, 0);
        var wary = ground.BearingCapacity * NearFailure;
        var smallStep = ground.BearingCapacity / LooksNearFailure;
        while (next.Activity != Activity.Finish)
        {
            if (next.Activity == Activity.ChangeLoad)
            {
                var isWary = next.Phase == TestPhase.FirstLoading && next.Target > wary && next.Target > shown + smallStep + programme.Tolerance * 2;
                var duration = isWary ? LoadChange / 4 : LoadChange;
                (shown, time) = (isWary ? shown + smallStep : next.Target, time + duration);
                ground.Advance(rig.StressFor(shown, strokes++), duration);
            }
            else
            {
                ground.Advance(ground.Stress, next.Until - time);
                time = next.Until;
            }

            next = programme.Observe(new Observation(time, shown, rig.Noted(ground.Settlement)));
        }

        return programme;
    }
}
