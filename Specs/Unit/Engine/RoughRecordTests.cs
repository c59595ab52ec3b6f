using System.Globalization;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Specs.Unit.Engine;

internal sealed class RoughRecordTests
{
    private static Reading[] Example => Load(Repository.Fixture("din-9.1-strain-modulus.csv"), Stress.FromMegapascals);

    [Test]
    public void Any_readings_give_finite_results_or_a_refusal([Values] TestKind kind)
    {
        var (random, evaluated) = (new Random(18134), 0);
        for (var i = 0; i < 2000; i++)
        {
            try
            {
                var result = Evaluation.Of(RandomRecord(random) with { Kind = kind });
                double?[] moduli = [result.Ev1?.Megapascals, result.Ev2?.Megapascals, result.Subgrade?.Modulus];
                Assert.That(moduli.OfType<double>().All(double.IsFinite), $"record {i}");
                Assert.That(string.Concat(result.Findings.Select(finding => finding.Message)), Does.Not.Contain("NaN"), $"record {i}");
                evaluated++;
            }
            catch (EvaluationException)
            {
                // A refusal is the other right answer.
            }
        }

        Assert.That(evaluated, Is.GreaterThan(400));
    }

    [Test]
    public void Noise_on_the_stresses_of_repeated_readings_changes_neither_cycles_nor_findings([Range(1, 10)] int seed)
    {
        var random = new Random(seed);
        var noisy = Example.SelectMany(reading => Enumerable.Repeat(reading, 4))
            .Select(reading => reading with { Stress = reading.Stress + Stress.FromMegapascals(0.004 * (random.NextDouble() - 0.5)) });

        var result = Evaluation.Of(new TestRecord("noisy", Plate.Mm300, [.. noisy]));

        Assert.That(result.Cycles, Is.EqualTo(new LoadCycle[] { new(1, 0, 27, 39), new(2, 39, 59, 59) }));
        Assert.That(result.Findings, Is.Empty);
        Assert.That(new[] { result.Ev1?.Megapascals, result.Ev2?.Megapascals }, Is.EqualTo(new[] { 29.0, 78.9 }).Within(2).Percent);
    }

    [TestCase("a96-tps32a.csv")]
    [TestCase("a96-tps33.csv")]
    [TestCase("a96-tps37.csv")]
    [TestCase("a96-tps42.csv")]
    public void A_real_test_to_another_standard_gives_Ev1_and_says_where_it_differs(string file)
    {
        var plate = Plate.FromMillimetres(610);
        var readings = Load(Repository.SharedData($"plate/{file}"), kilonewtons => plate.StressUnder(Force.FromKilonewtons(kilonewtons)));

        var result = Evaluation.Of(new TestRecord(file, plate, readings));

        var secant = 1.5 * 305 * readings[^2].Stress.Megapascals / readings[^2].Settlement.Millimetres;
        Assert.That(result.Ev1?.Megapascals, Is.EqualTo(secant).Within(10).Percent);
        Assert.That(
            result.Findings.Select(finding => finding.RuleId),
            Is.EquivalentTo(new[] { "plate-size", "stage-count", "equal-increments", "unloading-stages", "second-cycle" }));
    }

    [Test]
    public void Finding_cycles_and_fitting_them_allocates_little()
    {
        var readings = Example;
        StrainModuli.Of(Plate.Mm300, readings, LoadCycle.FindIn(readings));
        var before = GC.GetAllocatedBytesForCurrentThread();

        StrainModuli.Of(Plate.Mm300, readings, LoadCycle.FindIn(readings));

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(600));
    }

    [Test]
    [SetCulture("ar-SA")]
    public void Findings_are_worded_alike_in_every_culture()
    {
        var record = new TestRecord("cold", Plate.Mm300, Example)
        {
            Site = new Site { Temperature = Temperature.FromCelsius(-2.5), Date = new DateOnly(2025, 6, 16) },
            Apparatus = new Apparatus { CalibratedOn = new DateOnly(2020, 1, 31) },
        };

        Assert.That(
            Evaluation.Of(record).Findings.Select(finding => finding.Seen),
            Is.EqualTo(new Phrase[] { new("-2.5 °C", "-2,5 °C"), new("2020-01-31", "31.01.2020") }));
    }

    private static Reading[] Load(string path, Func<double, Stress> stress) =>
    [
        .. File.ReadLines(path).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .Select(row => new Reading(stress(row[0]), Length.FromMillimetres(row[1]))),
    ];

    /// <summary>A walk that mostly rises, with repeats, dips, unloadings and whatever else a reading may carry.</summary>
    private static TestRecord RandomRecord(Random random)
    {
        double stress = 0, settlement = 0;
        var readings = new Reading[random.Next(0, 25)];
        for (var i = 0; i < readings.Length; i++)
        {
            var step = random.GetItems([0, 0.002, 0.05, 0.08, 0.08, 0.08, -0.03, -0.3], 1)[0];
            (stress, settlement) = (Math.Max(0, stress + step), settlement + step * random.Next(0, step > 0 ? 30 : 5));
            var load = Stress.FromMegapascals(stress);
            readings[i] = new Reading(load, Length.FromMillimetres(settlement))
            {
                Time = random.Next(5) > 0 ? TimeSpan.FromSeconds(100 * i) : null,
                Hold = random.Next(2) > 0 ? new Hold(TimeSpan.FromSeconds(90 * i), load, load * 1.1) : null,
                IntendedStress = random.Next(10) == 0 ? load * 0.8 : null,
            };
        }

        return new TestRecord("random", Plate.FromMillimetres(random.GetItems([300, 610, 762], 1)[0]), readings)
        {
            End = random.Next(5) == 0 ? LoadingEnd.ImminentFailure : null,
        };
    }
}
