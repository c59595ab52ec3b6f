using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>What the evaluation gives.</summary>
[Binding]
internal sealed class ResultSteps(TestOnDesk test)
{
    private TestResult Result => test.Result;

    private SubgradeResult Subgrade => Result.Subgrade!;

    [Then(@"^Ev1 is (\S+) and Ev2 is (\S+)(?: MN/m²)?$")]
    public void Moduli(string ev1, string ev2)
    {
        Figures.AssertPrintsAs(Result.Ev1?.Megapascals, ev1);
        Figures.AssertPrintsAs(Result.Ev2?.Megapascals, ev2);
    }

    [Then(@"^Ev2/Ev1 is (\S+)$")]
    public void Ratio(string ratio) => Figures.AssertPrintsAs(Result.Ratio, ratio);

    [Then(@"^the first curve ends at (\S+) MN/m²$")]
    public void FirstPeak(string stress) => Figures.AssertPrintsAs(Result.Fits[0].Peak.Megapascals, stress);

    [Then(@"^the curves are:$")]
    public void Curves(DataTable rows)
    {
        Assert.That(Result.Fits, Has.Count.EqualTo(rows.RowCount));
        foreach (var (fit, row) in Result.Fits.Zip(rows.Rows))
        {
            double[] values = [fit.Number, fit.Peak.Megapascals, fit.Curve.A0, fit.Curve.A1, fit.Curve.A2, fit.StrainModulus.Megapascals];
            values.Zip(row.Values).ToList().ForEach(pair => Figures.AssertPrintsAs(pair.First, pair.Second));
        }
    }

    [Then(@"^each Ev is 1\.5 r over the slope of its curve's secant from (\S+) to (\S+) MN/m²$")]
    public void Secant(double low, double high) => Assert.That(
        Result.Fits.Select(fit => fit.StrainModulus.Megapascals),
        Is.Not.Empty.And.EqualTo(Result.Fits.Select(fit =>
        {
            var rise = fit.Curve.SettlementAt(Stress.FromMegapascals(high)) - fit.Curve.SettlementAt(Stress.FromMegapascals(low));
            return 1.5 * Result.Record.Plate.Radius.Millimetres * (high - low) / rise.Millimetres;
        })).Within(1e-9));

    [Then(@"^the factors of cycle (\d) solve the three normal equations for stages (\d+) to (\d+)$")]
    public void NormalEquations(int cycle, int first, int last)
    {
        var (points, curve) = (Result.Record.Readings.Take(first..(last + 1)).ToList(), Result.Fits[cycle - 1].Curve);
        double Sum(int power) => points.Sum(point => Math.Pow(point.Stress.Megapascals, power));
        foreach (var row in (int[])[0, 1, 2])
        {
            var right = points.Sum(point => point.Settlement.Millimetres * Math.Pow(point.Stress.Megapascals, row));
            Assert.That(curve.A0 * Sum(row) + curve.A1 * Sum(row + 1) + curve.A2 * Sum(row + 2), Is.EqualTo(right).Within(1e-10));
        }
    }

    [Then(@"^the readings belong to the cycles (.+)$")]
    public void CyclesOf(string numbers) =>
        Assert.That(Result.Record.Readings.Select((_, index) => Result.CycleOf(index)), Is.EqualTo(Figures.Numbers(numbers)));

    [Then(@"^the third cycle ends at (\S+) MN/m², (\S+) mm below the second$")]
    public void ThirdCycle(string stress, string difference)
    {
        Figures.AssertPrintsAs(Result.ThirdCycle?.Peak.Megapascals, stress);
        Figures.AssertPrintsAs(Result.ThirdCycle?.Difference.Millimetres, difference);
    }

    [Then(@"^the test is called ""(.+)""$")]
    public void Designation(string name) => Assert.That(Result.Designation, Is.EqualTo(name));

    [Then(@"^the evaluation is refused( at stage \d+|) with ""(.+)""$")]
    public void Refused(string stage, string message)
    {
        var refusal = Assert.Throws<EvaluationException>(() => _ = Result)!;
        Assert.That(refusal.Message, Is.EqualTo(message));
        Assert.That(refusal.ReadingIndex, Is.EqualTo(Figures.Numbers(stage).Cast<double?>().SingleOrDefault()));
    }

    [Then(@"^ks is (\S+), and without correction (\S+)(?: MN/m³)?$")]
    public void Ks(string corrected, string uncorrected)
    {
        Figures.AssertPrintsAs(Subgrade.Modulus, corrected);
        Figures.AssertPrintsAs(Subgrade.UncorrectedModulus, uncorrected);
    }

    [Then(@"^ks is within (\S+) % of (\S+) MN/m³$")]
    public void KsNear(double percent, double published) => Assert.That(Subgrade.Modulus, Is.EqualTo(published).Within(percent).Percent);

    [Then(@"^a stress of (\S+) MN/m² at that settlement gives (\S+) MN/m³$")]
    public static void Equation4(double stress, string ks) =>
        Figures.AssertPrintsAs(SubgradeResult.ModulusFor(Stress.FromMegapascals(stress)), ks);

    [Then(@"^the origin lies at (\S+) mm, (by construction|set by hand|uncorrected)$")]
    public void Origin(string settlement, string how)
    {
        Figures.AssertPrintsAs(Subgrade.Origin.Millimetres, settlement);
        Assert.That(Subgrade.OriginByHand ? "set by hand" : Subgrade.Tangent is null ? "uncorrected" : "by construction", Is.EqualTo(how));
    }

    [Then(@"^the origin (is|is not) corrected$")]
    public void Corrected(string whether) => Assert.That(Subgrade.Origin > Length.Zero, Is.EqualTo(whether == "is"));

    [Then(@"^no cubic is fitted$")]
    public void NoCubic() => Assert.That(Subgrade.Curve, Is.Null);

    [Then(@"^the tangent touches the curve at (\S+) MN/m² and (\S+) mm$")]
    public void Tangent(string stress, string settlement)
    {
        Figures.AssertPrintsAs(Subgrade.Tangent?.Stress.Megapascals, stress);
        Figures.AssertPrintsAs(Subgrade.Tangent?.Settlement.Millimetres, settlement);
    }

    [Then(@"^(\S+) kN on a (\d+) mm plate is (\S+) MN/m²$")]
    public static void Conversion(string load, int diameter, string stress)
    {
        var plate = Plate.FromMillimetres(diameter);
        Figures.AssertPrintsAs(plate.StressUnder(Force.FromKilonewtons(Figures.Number(load))).Megapascals, stress);
        Figures.AssertPrintsAs(plate.LoadFor(Stress.FromMegapascals(Figures.Number(stress))).Kilonewtons, load);
    }

    [Then(@"^with a lever ratio of (\S+) a dial reading of (\S+) mm is a settlement of (\S+) mm$")]
    public static void Lever(double ratio, string dial, string settlement)
    {
        var arm = ratio == 1 ? ContactArm.SlideBearing : ContactArm.Fulcrum(ratio);
        Figures.AssertPrintsAs(arm.SettlementFor(Length.FromMillimetres(Figures.Number(dial))).Millimetres, settlement);
        Figures.AssertPrintsAs(arm.ReadingFor(Length.FromMillimetres(Figures.Number(settlement))).Millimetres, dial);
    }
}
