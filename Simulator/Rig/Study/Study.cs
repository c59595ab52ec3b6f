using System.Runtime.InteropServices;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>Many strain modulus tests on the same untouched ground, each with another rig that is within tolerance.</summary>
internal sealed record Study(Ground Ground, TestPlan Plan, Tolerances Tolerances)
{
    public const int MostRuns = 10_000_000;

    /// <summary>Enough to know a variance within 3 %.</summary>
    private const int MostRunsPerSource = 2000;
    private const int RunsPerBatch = 250;

    public ContactArm Arm { get; init; } = ContactArm.SlideBearing;

    public long Seed { get; init; } = 1;

    /// <summary>Changes the time that it takes, and nothing else: a run's rig depends only on the seed and the run's number.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <param name="runs">From 1 to <see cref="MostRuns"/>.</param>
    /// <param name="finished">Told, from any thread, how many more runs are done.</param>
    /// <exception cref="EvaluationException">The ground gives no Ev2.</exception>
    public StudyResult Run(int runs, Action<int>? finished = null)
    {
        var truth = Evaluate(Ground.Under(Plan.Plate), DrawnRig.Faultless, []) is { Ev2: > 0 } faultless ? faultless
            : throw new EvaluationException("the ground fails before a test on it has enough stages for an Ev2. Choose a stronger ground.");
        var spread = Sample(Tolerances, runs, truth, finished);
        var alone = Tolerances.Sources.ToDictionary(
            source => source, source => Sample(Tolerances.Only(source), Math.Min(runs, MostRunsPerSource), truth, finished: null));
        var shares = alone.Keys.Select(source => new SourceShare(
            source, new(Share(source, moduli => moduli.Ev1), Share(source, moduli => moduli.Ev2), Share(source, moduli => moduli.Ratio))));
        return new StudyResult(
            new Simulation(Seed, Ground.Name), Plan.Plate, Tolerances, runs, spread, [.. shares.OrderByDescending(source => source.Share.Ev2)]);

        double Share(ErrorSource source, Func<Moduli<Distribution>, Distribution> result)
        {
            var total = alone.Values.Sum(moduli => Math.Pow(result(moduli).StandardDeviation, 2));
            return total > 0 ? Math.Pow(result(alone[source]).StandardDeviation, 2) / total : 0;
        }
    }

    private Moduli<Distribution> Sample(Tolerances within, int runs, Moduli<double> truth, Action<int>? finished)
    {
        var noise = new NoiseStream(Seed, "study");
        var (ev1, ev2, ratio) = (new double[runs], new double[runs], new double[runs]);
        var options = new ParallelOptions { MaxDegreeOfParallelism = Threads };
        Parallel.For(0, (runs + RunsPerBatch - 1) / RunsPerBatch, options, batch =>
        {
            var (first, end) = (batch * RunsPerBatch, Math.Min(runs, (batch + 1) * RunsPerBatch));
            var ground = Ground.Under(Plan.Plate);
            var readings = new List<Reading>();
            for (var run = first; run < end; run++)
            {
                (ev1[run], ev2[run], ratio[run]) = Evaluate(ground, new DrawnRig(within, Plan.Plate, Arm, noise, run), readings);
            }

            finished?.Invoke(end - first);
        });

        if (!Array.Exists(ev2, double.IsFinite))
        {
            throw new EvaluationException("the plate settles too little for such a gauge to give an Ev2. Choose a softer ground or a finer gauge.");
        }

        Distribution? first = null, second = null, third = null;
        Parallel.Invoke(options, () => first = new(truth.Ev1, ev1), () => second = new(truth.Ev2, ev2), () => third = new(truth.Ratio, ratio));
        return new(first!, second!, third!);
    }

    /// <returns>NaN where the readings allow no Ev2.</returns>
    private Moduli<double> Evaluate(GroundState ground, in DrawnRig rig, List<Reading> scratch)
    {
        ground.Reset();
        scratch.Clear();
        scratch.AddRange(DirectTest.Perform(ground, Plan, rig).Readings);
        var readings = CollectionsMarshal.AsSpan(scratch);
        try
        {
            return StrainModuli.Of(Plan.Plate, readings, LoadCycle.FindIn(readings)) is [var first, var second]
                ? new(first.StrainModulus.Megapascals, second.StrainModulus.Megapascals, second.StrainModulus / first.StrainModulus)
                : new(double.NaN, double.NaN, double.NaN);
        }
        catch (EvaluationException)
        {
            return new(double.NaN, double.NaN, double.NaN);
        }
    }
}
