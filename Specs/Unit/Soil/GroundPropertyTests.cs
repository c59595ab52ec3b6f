using CsCheck;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Rig;
using static PlateLoadSim.Specs.Unit.Soil.Grounds;
using Step = (double Megapascals, System.TimeSpan Duration);

namespace PlateLoadSim.Specs.Unit.Soil;

/// <summary>What holds for every legal ground, its limits included, and every load path.</summary>
internal sealed class GroundPropertyTests
{
    private const int PathsPerGround = 10;

    private static readonly Gen<Step> AnyStep = Gen.Select(
        Gen.OneOf(Gen.Const(0.0), Gen.Double[0, 0.6], Gen.Double[0, 20]),
        Gen.OneOf(Gen.Const(0.0), Gen.Double[0, 300], Between(1e-7, 1e9)),
        (stress, seconds) => (stress, TimeSpan.FromSeconds(seconds)));

    private static readonly Lazy<(Ground Ground, Plate Plate)[]> Footings = new(() =>
        [.. Gen.Select(AnyGround(), Between(100, 2000).Select(Plate.FromMillimetres)).Cases(60)]);

    [Test]
    public void The_settlement_is_always_a_number_and_never_a_heave() => ForAllPaths((fresh, path) =>
    {
        var state = fresh();
        foreach (var step in path)
        {
            Assert.That(Follow(state, step), Is.InRange(-1e-6, double.MaxValue));
        }
    });

    [Test]
    public void A_larger_load_never_settles_less() => ForAllPaths((fresh, path) =>
    {
        var last = path[^1];
        var smaller = Follow(fresh(), path);
        foreach (var more in new[] { 1e-3, 0.05, 5 })
        {
            Assert.That(Follow(fresh(), [.. path[..^1], (last.Megapascals + more, last.Duration)]), Is.GreaterThan(smaller));
        }
    });

    [Test]
    public void The_size_of_the_steps_does_not_matter() => ForAllPaths((fresh, path) =>
    {
        var (whole, cut) = (fresh(), fresh());
        foreach (var step in path)
        {
            var even = (step.Megapascals, TimeSpan.FromTicks(step.Duration.Ticks / 7 * 7));
            Assert.That(Follow(cut, Pieces(cut, even, 7)), Is.EqualTo(Follow(whole, even)).Within(1e-7 * (1 + whole.Settlement.Millimetres)));
        }
    });

    [Test]
    public void Untouched_ground_never_gives_back_more_energy_than_it_took() => ForAllPaths((fresh, path) =>
    {
        var state = fresh();
        double work = 0, turnover = 0;
        foreach (var step in path.Append((0, TimeSpan.FromSeconds(5))))
        {
            foreach (var piece in Pieces(state, step, 200))
            {
                var done = Work(state, piece);
                (work, turnover) = (work + done, turnover + Math.Abs(done));
            }
        }

        // An elastic ground gives back exactly what it took, so the margin is that of the trapezium rule.
        Assert.That(work, Is.GreaterThanOrEqualTo(-2e-3 * turnover));
    });

    [Test]
    public void A_closed_loop_never_gives_energy_back_whatever_came_before() => ForAllPaths((fresh, path) =>
    {
        var state = fresh();
        Follow(state, path);
        var start = state.Stress.Megapascals;

        var work = Pieces(state, (start + 0.3, TimeSpan.Zero), 20).Sum(piece => Work(state, piece));
        work += Pieces(state, (start, TimeSpan.Zero), 20).Sum(piece => Work(state, piece));

        Assert.That(work, Is.GreaterThanOrEqualTo(-1e-9 * (1 + start * state.Settlement.Millimetres)));
    });

    [Test]
    public void A_reset_leaves_untouched_ground() => ForAllPaths((fresh, path) =>
    {
        var used = fresh();
        var first = Follow(used, path);
        used.Reset();

        Assert.That(Follow(used, path), Is.EqualTo(first));
    });

    [Test]
    public void A_ground_comes_back_from_its_file()
    {
        foreach (var (ground, _) in Footings.Value)
        {
            var read = Settings.Parse(ground.ToToml(), "ground.toml", file => GroundFile.From(file, "other"));
            Assert.That(read.ToToml(), Is.EqualTo(ground.ToToml()));
            Assert.That(read.Layers.Select(layer => layer.CompactedModulus.Megapascals),
                Is.EqualTo(ground.Layers.Select(layer => layer.CompactedModulus.Megapascals)).Within(1e-6).Percent);
        }
    }

    [Test]
    public void A_whole_test_ends_on_any_ground([Values] TestKind kind)
    {
        foreach (var (ground, _) in Footings.Value)
        {
            var record = DirectTest.Record(ground, new TestPlan(Plate.Mm762) { Kind = kind });
            Assert.That(record.Readings.Select(reading => reading.Settlement.Millimetres), Is.Not.Empty.And.None.NaN, ground.ToToml());
        }
    }

    [Test]
    public void A_step_allocates_nothing()
    {
        var state = Ground.Preset("road-base").Under(Plate.Mm300);
        state.Advance(MPa(0.1), TimeSpan.FromSeconds(1));
        var before = GC.GetAllocatedBytesForCurrentThread();

        state.Advance(MPa(0.2), TimeSpan.FromSeconds(7));

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    private static void ForAllPaths(Action<Func<GroundState>, Step[]> check)
    {
        foreach (var (i, path) in AnyStep.Array[1, 6].Cases(Footings.Value.Length * PathsPerGround).Index())
        {
            var (ground, plate) = Footings.Value[i / PathsPerGround];
            try
            {
                check(() => ground.Under(plate), path);
            }
            catch (AssertionException)
            {
                TestContext.Out.WriteLine($"{plate}, {string.Join(' ', path)}\n{ground.ToToml()}");
                throw;
            }
        }
    }

    private static double Follow(GroundState state, params Step[] path)
    {
        Array.ForEach(path, step => state.Advance(MPa(step.Megapascals), step.Duration));
        return state.Settlement.Millimetres;
    }

    private static double Work(GroundState state, Step piece)
    {
        var (stress, settlement) = (state.Stress.Megapascals, state.Settlement.Millimetres);
        return (stress + piece.Megapascals) / 2 * (Follow(state, piece) - settlement);
    }

    private static Step[] Pieces(GroundState from, Step step, int count) =>
        [.. Enumerable.Range(1, count)
            .Select(i => (double.Lerp(from.Stress.Megapascals, step.Megapascals, (double)i / count), step.Duration / count))];

    private static Gen<double> Between(double lowest, double highest) => Gen.Frequency(
        (1, Gen.Bool.Select(isLow => isLow ? lowest : highest)),
        (3, Gen.Int[0, 1000]
            .Select(i => Math.Clamp(highest * Math.Pow(Math.Max(lowest / highest, lowest > 0 ? 0 : 1e-3), i / 1000.0), lowest, highest))));

    private static Gen<Ground> AnyGround()
    {
        var layer = LayerKey.All.Aggregate(Gen.Const(Elastic(50, metres: 0.2)), (sofar, key) => Gen.Select(
            sofar, Between(key.Lowest, key.Highest), Gen.Int[0, 2], (before, value, choice) => choice == 0 ? before : key.Set(before, value)));
        var seating = Gen.Select(Between(0, 100), Between(1, 10_000), Between(1, 8),
            (depth, stress, exponent) => new Seating(Length.FromMillimetres(depth), Stress.FromKilopascals(stress), exponent));
        return Gen.Select(layer.Where(one => LayerKey.FaultIn(one, isLast: false) is null).Array[1, 5], seating,
            (layers, play) => new Ground("any \"ground\"\n\\", [.. layers[..^1], layers[^1] with { Thickness = null }], play));
    }
}
