using PlateLoadSim.Engine;
using PlateLoadSim.Rig;
using static PlateLoadSim.Specs.Unit.Soil.Grounds;

namespace PlateLoadSim.Specs.Unit.Soil;

internal sealed class StudyTests
{
    private const int Runs = 8000;
    private const double TrueEv = 3 * 100 / (Math.PI * (1 - 0.3 * 0.3));

    private static readonly Tolerances Standard = Tolerances.OfTheStandard(Plate.Mm300);

    [Test]
    public void A_gain_error_alone_spreads_the_moduli_evenly_over_one_percent()
    {
        var (ev1, ev2, ratio) = OnElasticGround(Standard.Only(ErrorSource.LoadGain)).Run(Runs).Spread;

        foreach (var modulus in new[] { ev1, ev2 })
        {
            Assert.That(modulus.Mean, Is.EqualTo(TrueEv).Within(0.03).Percent);
            Assert.That(modulus.StandardDeviation, Is.EqualTo(TrueEv * 0.01 / Math.Sqrt(3)).Within(2).Percent);
            Assert.That(new[] { modulus.Low95, modulus.High95 }, Is.EqualTo([TrueEv * 0.9905, TrueEv * 1.0095]).Within(0.02).Percent);
            Assert.That(modulus.Histogram(10).Select(bar => bar.Share), Is.All.EqualTo(0.1).Within(0.015));
        }

        Assert.That(ratio.StandardDeviation, Is.LessThan(1e-9));
    }

    [Test]
    public void The_diameter_alone_changes_the_modulus_in_proportion() => Assert.That(
        OnElasticGround(Standard.Only(ErrorSource.PlateDiameter)).Run(Runs).Spread.Ev2.StandardDeviation,
        Is.EqualTo(TrueEv * 0.5 / 300 / Math.Sqrt(3)).Within(2).Percent);

    [Test]
    public void Shares_go_by_the_squares_of_the_errors()
    {
        var shares = OnElasticGround(new Tolerances { LoadGainPercent = 1, PlateDiameter = Length.FromMillimetres(1.5) }).Run(2000).Shares;

        Assert.That(shares.Select(share => share.Source), Is.EqualTo([ErrorSource.LoadGain, ErrorSource.PlateDiameter]));
        Assert.That(shares.Select(share => share.Share.Ev2), Is.EqualTo([0.8, 0.2]).Within(0.02));
    }

    [TestCase(1.005, 0.25, 0)]
    [TestCase(0.995, 0, 0.25)]
    [TestCase(1.02, 0, 0)]
    public void The_chance_of_a_wrong_verdict_is_the_tail_beyond_the_requirement(double required, double wrongPass, double wrongFail)
    {
        var risk = OnElasticGround(Standard.Only(ErrorSource.LoadGain)).Run(Runs).RiskAt(MPa(TrueEv * required));

        Assert.That(new[] { risk.WrongPass, risk.WrongFail }, Is.EqualTo([wrongPass, wrongFail]).Within(0.015));
        Assert.That(risk.ChanceOfPassing(risk.SurelyPassesAbove), Is.EqualTo(0.975).Within(0.001));
    }

    [Test]
    public void A_lever_magnifies_the_gauges_steps()
    {
        var direct = OnElasticGround(Standard.Only(ErrorSource.GaugeResolution)) with { Plan = new TestPlan(Plate.Mm600) };

        var levered = direct with { Arm = ContactArm.Fulcrum(2) };

        Assert.That(levered.Run(1000).Spread.Ev2.StandardDeviation, Is.GreaterThan(direct.Run(1000).Spread.Ev2.StandardDeviation));
    }

    [Test]
    public void No_drawn_rig_is_beyond_the_limits_of_the_standard()
    {
        var rigs = Enumerable.Range(0, 300)
            .Select(i => new DrawnRig(Standard, Plate.Mm300, ContactArm.SlideBearing, new NoiseStream(1, "test"), i))
            .ToList();

        var spans = rigs
            .Select(rig => Enumerable.Range(0, 100).Select(i => rig.Noted(Length.FromMillimetres(i / 10.0)).Millimetres - i / 10.0).ToList())
            .Select(errors => errors.Max() - errors.Min());

        Assert.That(spans.Max(), Is.InRange(0.06, 2 * 0.04 + 0.01 + 10 * 0.5 / 300));
        Assert.That(rigs.Select(rig => rig.StressFor(MPa(0.5), 0).Megapascals), Is.All.EqualTo(0.5).Within(1 + 0.34 + 0.12).Percent);
    }

    [Test]
    public void The_numbers_are_the_same_for_any_number_of_threads_and_differ_by_seed()
    {
        var study = new Study(Ground.Preset("gravel-on-clay"), new TestPlan(Plate.Mm300), Standard);
        static double[] Numbers(Study study)
        {
            var result = study.Run(777);
            return [.. result.Spread.Ev1.Figures, .. result.Spread.Ev2.Figures, .. result.Spread.Ratio.Figures, result.Shares[0].Share.Ev2];
        }

        Assert.That(Numbers(study with { Threads = 5 }), Is.EqualTo(Numbers(study with { Threads = 1 })));
        Assert.That(Numbers(study with { Seed = 2 }), Is.Not.EqualTo(Numbers(study)));
    }

    [Test]
    public void Rigs_without_errors_all_give_the_truth()
    {
        var ev2 = new Study(Ground.Preset("GW"), new TestPlan(Plate.Mm300), new Tolerances()).Run(50).Spread.Ev2;

        Assert.That(ev2.Figures, Is.EqualTo([ev2.Truth, ev2.Truth, 0, ev2.Truth, ev2.Truth]));
    }

    [Test]
    public void A_ground_that_gives_no_result_is_refused_with_the_cause()
    {
        var mud = OnElasticGround(Standard) with { Ground = Of(Elastic(2) with { Cohesion = Stress.FromKilopascals(1) }) };
        var rock = OnElasticGround(Standard) with { Ground = Of(Elastic(100_000)), Seed = 2 };

        Assert.That(() => mud.Run(2), Throws.TypeOf<EvaluationException>().With.Message.Contains("fails"));
        Assert.That(() => rock.Run(2), Throws.TypeOf<EvaluationException>().With.Message.Contains("too little"));
    }

    [Test]
    public void Progress_counts_every_run_once()
    {
        var done = 0;

        OnElasticGround(new Tolerances()).Run(601, finished => Interlocked.Add(ref done, finished));

        Assert.That(done, Is.EqualTo(601));
    }

    [Test]
    public void Tests_without_a_result_are_left_out_of_the_figures()
    {
        var spread = new Distribution(2, [3, double.NaN, 1, 2]);

        Assert.That((spread.Count, spread.Mean, spread.StandardDeviation, spread.ShareAtLeast(2)), Is.EqualTo((3, 2.0, 1.0, 1 - 1.0 / 3)));
    }

    private static Study OnElasticGround(Tolerances tolerances) => new(Of(Elastic(100)), new TestPlan(Plate.Mm300), tolerances);
}
