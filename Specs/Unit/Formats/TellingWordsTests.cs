using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
using static PlateLoadSim.Specs.Unit.Formats.Example;

namespace PlateLoadSim.Specs.Unit.Formats;

/// <summary>Forms whose numbers look sound, but whose words say that they mean something else.</summary>
public sealed class TellingWordsTests
{
    /// <summary>2 mm for each MPa, which is 1.5 × 150 mm / 2 = 112.5 MN/m² in both loadings.</summary>
    private const string StiffFirstCycle = "stress_MPa,settlement_mm\n0,0\n0.08,0.16\n0.16,0.32\n0.25,0.5\n0.33,0.66\n0.42,0.84\n0.5,1\n"
        + "0.25,0.7\n0.125,0.5\n";

    private const string StiffReloading = "0.08,0.16\n0.16,0.32\n0.25,0.5\n0.33,0.66\n0.42,0.84\n";

    [TestCase("Six hundred millimetre plate", 600)]
    [TestCase("Plate diameter (mm),six hundred", 600)]
    [TestCase("Plattendurchmesser: sechshundert Millimeter", 600)]
    [TestCase("Thirty inch plate", 762)]
    [TestCase("Gerät: große Lastplatte", 600)]
    [TestCase("Plate size,large", 600)]
    public void A_plate_in_words_is_refused_until_it_is_given(string title, int diameter)
    {
        var (text, given) = ($"{title}\n{Clean}", new TestSetup { Plate = Plate.FromMillimetres(diameter) });

        Assert.That(Refusal(text).Problem, Does.Contain($"--plate {diameter}"));
        Assert.That(ModulusOf(Read(text, given), cycle: 1), Is.EqualTo(29.0 * diameter / 300).Within(0.2).Percent);
    }

    [TestCase("Three hundred millimetre plate")]
    [TestCase("Compacted with a large plate compactor")]
    [TestCase("Layer below the plate: sixty cm")]
    [TestCase("Large plate\nPlate diameter 300 mm")]
    public void Other_sizes_in_words_leave_the_plate_alone(string title) =>
        Assert.That(ModulusOf(Read($"{title}\n{Clean}"), cycle: 1), Is.EqualTo(29.0).Within(0.05));

    [TestCase("Load cell correction factor,1.25", 1.25)]
    [TestCase("Korrekturfaktor Kraftmessdose: 0.96", 0.96)]
    [TestCase("Load cell no. 4711: calibration factor 1.05", 1.05)]
    [TestCase("Load correction -4 % (not applied)", 0.96)]
    public void A_stated_correction_of_the_load_is_refused_until_it_is_settled(string title, decimal factor)
    {
        var text = Text($"{title}\nload_kN,settlement_mm", p => $"{p.Kilonewtons / factor:0.0000},{p.Mm}");
        var options = OptionsIn(Refusal(text).Problem);
        var (applied, asWritten) = (Read(text, options[0]), Read(text, options[1]));

        AssertIsRead(applied, stressTolerance: 0.0001);
        Assert.That(applied.Warnings.Concat(asWritten.Warnings), Is.Empty);
        Assert.That(ModulusOf(asWritten, cycle: 1), Is.EqualTo(29.0 / (double)factor).Within(0.1));
    }

    [TestCase("Load cell correction factor 1.00", "Load kN")]
    [TestCase("Load cell correction factor 1.05", "Corrected load kN")]
    [TestCase("Load cell correction factor 1.05 (already applied)", "Load kN")]
    [TestCase("Load cell factor 1.2 mV/V", "Load kN")]
    [TestCase("Load factor 1.5", "Load kN")]
    public void A_factor_that_leaves_the_loads_right_is_passed_over(string title, string heading)
    {
        var test = Read(Text($"{title}\n{heading},settlement_mm", p => $"{p.Kilonewtons},{p.Mm}"));

        AssertIsRead(test, stressTolerance: 0.0001);
        Assert.That(test.Warnings, Is.Empty);
    }

    [Test]
    public void Stresses_are_taken_to_include_the_correction_with_a_warning()
    {
        var test = Read($"Load cell correction factor 1.05\n{Clean}");

        AssertIsRead(test);
        Assert.That(test.Warnings, Has.One.Contains("stress=A*1.05"));
    }

    [Test]
    public void A_factor_that_is_no_correction_is_refused() =>
        Assert.That(Refusal(Clean, new TestSetup { Columns = "stress=A*0" }).Problem, Does.Contain("from 0.1 to 10"));

    [TestCase("stress_MPa,Settlement before rolling mm,Settlement after rolling mm")]
    [TestCase("Spannung MPa,Setzung vor dem Walzen mm,Setzung nach dem Walzen mm")]
    [TestCase("stress_MPa,Dial after 2 passes mm,Dial after 4 passes mm")]
    [TestCase("stress_MPa,Dial pre-compaction mm,Dial post-compaction mm")]
    [TestCase(",Before compaction,After compaction\nstress_MPa,Settlement mm,Settlement mm")]
    [TestCase("Number of tests: 2\nstress_MPa,Settlement 1 mm,Settlement 2 mm")]
    public void Two_tests_that_share_their_loads_are_refused_with_the_option_that_reads_both(string headings)
    {
        var text = Text(headings, p => $"{p.MPa},{p.Mm},{p.Mm * 1.1m}");
        var tests = ReadAll(Encoding.UTF8.GetBytes(text), OptionsIn(Refusal(text).Problem)[0]);

        Assert.That(tests.Select(test => ModulusOf(test, cycle: 1)), Is.EqualTo([29.0, 29.0 / 1.1]).Within(0.05));
    }

    [TestCase("stress_MPa,Dial 1 after rolling mm,Dial 2 after rolling mm")]
    [TestCase("Number of tests: 2\nstress_MPa,Dial 1 mm,Dial 2 mm")]
    public void Gauges_of_one_test_keep_their_mean(string headings) =>
        AssertIsRead(Read(Text(headings, p => $"{p.MPa},{p.Mm * 0.95m},{p.Mm * 1.05m}")));

    [Test]
    public void The_mean_of_columns_that_are_only_numbered_comes_with_a_warning() => Assert.That(
        Read(Text("stress_MPa,Settlement 1 mm,Settlement 2 mm", p => $"{p.MPa},{p.Mm * 0.95m},{p.Mm * 1.05m}")).Warnings,
        Has.One.Contains("stress=A,settlement=B;stress=A,settlement=C"));

    [TestCase("0,0.3\n", "")]
    [TestCase("0,0.3\n", "Second loading\n")]
    [TestCase("0,0.08\n", "Second loading (gauge re-zeroed)\n")]
    public void A_loading_from_a_new_zero_is_refused_until_that_zero_is_written(string unloaded, string caption)
    {
        var mended = Read($"{StiffFirstCycle}{unloaded}Second loading\n0,0\n{StiffReloading}");

        Assert.That(Refusal(StiffFirstCycle + unloaded + caption + StiffReloading).Problem, Does.Contain("add its zero reading"));
        Assert.That(ModulusOf(mended, cycle: 2), Is.EqualTo(112.5).Within(0.05));
    }

    [Test]
    public void A_loading_that_was_continued_after_the_gauge_was_zeroed_is_read()
    {
        var text = $"{StiffFirstCycle}0,0.3\nSecond loading (gauge re-zeroed)\n0.08,0.46\n0.16,0.62\n0.25,0.8\n0.33,0.96\n0.42,1.14\n";

        Assert.That(ModulusOf(Read(text), cycle: 2), Is.EqualTo(112.5).Within(0.05));
    }

    private static double ModulusOf(FiledTest test, int cycle) => test.Evaluate().Fits[cycle - 1].StrainModulus.Megapascals;

    private static List<TestSetup> OptionsIn(string problem) =>
        [.. problem.Split("--columns \"").Skip(1).Select(rest => new TestSetup { Columns = rest.Split('"')[0] })];
}
