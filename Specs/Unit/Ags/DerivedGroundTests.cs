using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Ags;

/// <summary>Grounds made from real oedometer tests, held against what the laboratories measured.</summary>
internal sealed class DerivedGroundTests
{
    private const string Tills = "19-0952-oedometer-permeability.ags";

    private static Investigation StiffClay => Read(Repository.SharedData("forms/from-ags-very-stiff-clay.ags"));

    [Test]
    public void Very_stiff_clay_is_as_stiff_as_its_unloading_and_reloading()
    {
        // The specimen carried about 400 kPa in the ground. From there to 800 kPa and back, 1/mv is 34 and 40 MPa.
        var ground = DerivedGround.From("B1", StiffClay, plateDepth: 19.4).Ground;

        Assert.That(ConstrainedModulus(ground.Layers.Single(), Stress.FromKilopascals(400)), Is.InRange(34, 40));
        Assert.That(Test(ground).Ev2?.Megapascals, Is.InRange(30, 45));
    }

    [Test]
    public void A_depth_that_no_borehole_has_is_refused()
    {
        using var folder = new ScratchFolder();
        var text = File.ReadAllText(Repository.Fixture("ags/site.ags")).Replace("\"0.15\"", "\"1e150\"", StringComparison.Ordinal);
        var site = CompanionFile.Read(folder.Write("site.ags", text), new SpecimenSetup(), _ => { }).At("SIM1");

        Assert.That(() => DerivedGround.From("SIM1", site, 0), Throws.TypeOf<InputException>().With.Message.Contains("1E+150 m"));
    }

    [TestCase(null, 390)]
    [TestCase(4.5, 243)]
    [TestCase(25, 390)]
    public void The_stress_in_the_ground_is_its_weight_less_the_pore_pressure(double? waterDepth, double kilopascals) =>
        Assert.That(new StressInGround(19.5, 20, waterDepth).Stress.Kilopascals, Is.EqualTo(kilopascals).Within(0.5));

    [Test]
    public void The_first_water_strike_of_the_location_is_used() => Assert.That(
        DerivedGround.From("MBH04", Read(Sample.Real(Tills)).At("MBH04"), 0).ToToml(), Does.Contain("water struck at 0.60 m"));

    [Test]
    public void Every_real_specimen_gives_a_layer_with_its_mv_above_the_stress_in_the_ground(
        [Values(Tills, "A112794-36-oedometer.ags", "D7053-oedometer.AGS")] string file)
    {
        var real = Read(Sample.Real(file));

        var shares = real.Oedometers.ToDictionary(
            specimen => specimen.Place.Name.English,
            specimen => ShareOfMeasuredMv(real.At(specimen.Place.Location!).Where(place => place == specimen.Place)));

        TestContext.Out.WriteLine(string.Join('\n', shares));
        Assert.That(shares.Values.OfType<double>(), Is.Not.Empty.And.All.EqualTo(1).Within(1 / 3.0));
    }

    /// <summary>The clay weighs 20 kN/m³ and is dry, so the specimen at 5 m carries 100 kPa.</summary>
    [TestCase(300, 5, 300)]
    [TestCase(300, 4, 280)]
    [TestCase(300, 0, 270)]
    [TestCase(40, 5, 100)]
    public void A_plate_only_reloads_a_clay_up_to_the_most_that_it_has_carried(double past, double plateDepth, double kilopascals) =>
        Assert.That(
            DerivedGround.From("clay", Textbook(past), plateDepth).Ground.Layers[0].Preconsolidation.Kilopascals,
            Is.EqualTo(kilopascals).Within(0.1));

    [Test]
    public void Preconsolidation_raises_the_first_modulus_and_lowers_the_ratio()
    {
        var normal = Test(DerivedGround.From("normal", Textbook(100), plateDepth: 5).Ground);
        var over = Test(DerivedGround.From("over", Textbook(600), plateDepth: 5).Ground);

        Assert.That(over.Ev1, Is.GreaterThan(normal.Ev1!.Value));
        Assert.That(over.Ratio, Is.InRange(1, 1.5).And.LessThan(normal.Ratio!.Value));
    }

    [Test]
    public void Each_stratum_above_a_specimen_counts_with_its_own_weight()
    {
        var site = Textbook(300) with { Strata = [new Stratum("B", 0, 3, "Fibrous PEAT"), new Stratum("B", 3, 9, "CLAY")] };

        Assert.That(DerivedGround.From("clay", site, 5).Layers[0].InGround.Stress.Kilopascals, Is.EqualTo(3 * 11 + 2 * 20).Within(0.1));
    }

    [TestCase(Tills, "OBH01", 4, "logged as very stiff, which suggests a modulus")]
    [TestCase(Tills, "OBH04", 2, "swelled past its first height")]
    [TestCase(Tills, "MBH06", 0, "only what was assumed")]
    [TestCase("D7053-oedometer.AGS", "BHWN04", 35.5, "not a dry one")]
    [TestCase("D7053-oedometer.AGS", "BHWN01", 37, "taken as dry")]
    [TestCase("1AB76CEF-pressuremeter.ags", "DPS05", 2, "assumed plastic ratio")]
    [TestCase("DB9E33D5-pressuremeter.ags", "DPM09", 25, "as stiff as rock")]
    public void What_the_tests_cannot_support_gets_a_warning(string file, string location, double depth, string words) =>
        Assert.That(DerivedGround.From(location, Read(Sample.Real(file)).At(location), depth).Warnings, Has.Some.Contains(words));

    [Test]
    public void A_specimen_far_down_in_the_plates_own_stratum_gets_a_warning() =>
        Assert.That(DerivedGround.From("B1", StiffClay, 0).Warnings, Has.One.StartsWith("Nothing was tested in the 19.50 m"));

    [TestCase("MBH02")]
    [TestCase("PBH02")]
    [TestCase("PBH04")]
    public void Peat_keeps_its_own_weight_and_gets_a_warning(string location)
    {
        var derived = DerivedGround.From(location, Read(Sample.Real(Tills)).At(location), 0);

        Assert.That(derived.Ground.Layers[0].UnitWeight, Is.InRange(9, 10.5));
        Assert.That(derived.Warnings, Has.One.Contains("as light as peat"));
    }

    private static Investigation Read(string path) => CompanionFile.Read(path, new SpecimenSetup(), Assert.Fail);

    private static Investigation Textbook(double preconsolidation)
    {
        var steps = CompressionCurveTests.Increments(0.15, 0.03, preconsolidation, [12.5, 25, 50, 100, 200, 400, 800, 1600, 3200, 800]);
        return new Investigation { Oedometers = [new OedometerTest(new TestPlace("B", 5), steps) { BulkDensity = 20 / 9.81 }] };
    }

    private static TestResult Test(Ground ground) => Evaluation.Of(DirectTest.Record(ground, new TestPlan(Plate.Mm300)));

    /// <summary>Over the part of the highest increment that lies above the stress in the ground, if that is most of it.</summary>
    private static double? ShareOfMeasuredMv(Investigation site)
    {
        var (depth, steps) = (site.Oedometers[0].Place.DepthM!.Value, site.Oedometers[0].Increments);
        var highest = steps.First(step => step.To > steps.Max(other => other.To) * 0.95);
        var derived = DerivedGround.From("real", site, depth).Layers.Single();
        var inGround = derived.InGround.Stress;

        // In the oedometer, nothing has been dug away.
        var layer = derived.Layer with { Preconsolidation = (derived.Layer.Preconsolidation - inGround).Abs() };
        var (from, to) = (Math.Max(0, (highest.From - inGround).Megapascals), (highest.To - inGround).Megapascals);
        var skeleton = new Skeleton(layer, layer.Compressibility, immediateShare: 1);
        var strain = -skeleton.MoveTo(from) + skeleton.MoveTo(Math.Max(to, 0));
        var mv = (1 - Math.Exp(-strain)) / (to - from);
        return to - from > (highest.To - highest.From).Megapascals / 2 ? mv / highest.StoredMv!.Value.Value : null;
    }

    /// <summary>In MPa, in unloading from a stress to nothing.</summary>
    private static double ConstrainedModulus(Layer layer, Stress range)
    {
        var skeleton = new Skeleton(layer, layer.Compressibility, immediateShare: 1);
        return range.Megapascals / (skeleton.MoveTo(range.Megapascals) - skeleton.MoveTo(0));
    }
}
