using System.Globalization;
using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134.Results;

/// <summary>The values with units that every result is made of.</summary>
[Binding]
internal static class QuantitySteps
{
    [Then(@"^(\S+) MN/m² is (\S+) kPa and (\S+) bar$")]
    public static void Converts(double megapascals, double kilopascals, double bar)
    {
        var stress = Stress.FromMegapascals(megapascals);
        Assert.That((stress.Kilopascals, stress.Bar), Is.EqualTo((kilopascals, bar)));
        Assert.That((Stress.FromKilopascals(kilopascals), Stress.FromBar(bar)), Is.EqualTo((stress, stress)));
    }

    [Then(@"^as (forces|lengths|stresses), (\S+) and (\S+) give (.+) by \+, −, × and ÷, and have the ratio (\S+)$")]
    public static void Calculates(string quantity, double a, double b, string results, double ratio)
    {
        var (f, g) = (Force.FromKilonewtons(a), Force.FromKilonewtons(b));
        var (k, l) = (Length.FromMillimetres(a), Length.FromMillimetres(b));
        var (s, t) = (Stress.FromMegapascals(a), Stress.FromMegapascals(b));
        var calculated = quantity switch
        {
            "forces" => ($"{f + g}, {f - g}, {f * b}, {f / b}", f / g),
            "lengths" => ($"{k + l}, {k - l}, {k * b}, {k / b}", k / l),
            _ => ($"{s + t}, {s - t}, {s * b}, {s / b}", s / t),
        };
        Assert.That(calculated, Is.EqualTo((results, ratio)));
    }

    [Then(@"^a force, a length and a stress of (\S+) are each (.+) one of (\S+)$")]
    public static void Compares(double a, string relations, double b)
    {
        var (f, g) = (Force.FromKilonewtons(a), Force.FromKilonewtons(b));
        var (k, l) = (Length.FromMillimetres(a), Length.FromMillimetres(b));
        var (s, t) = (Stress.FromMegapascals(a), Stress.FromMegapascals(b));
        bool[][] holds = [[f < g, f <= g, f >= g, f > g], [k < l, k <= l, k >= l, k > l], [s < t, s <= t, s >= t, s > t]];
        Assert.That(holds, Is.All.EqualTo("<≤≥>".Select(relations.Contains)));
    }

    [Then(@"^a temperature of (\S+) °C prints as ""(.+)""$")]
    public static void Prints(double celsius, string text) => Assert.That(Temperature.FromCelsius(celsius).ToString(), Is.EqualTo(text));

    [Then(@"^a plate of (\S+) mm gives ""(.+)""$")]
    public static void PlateOf(double size, string outcome) =>
        Assert.That(Figures.ResultOrRefusal(() => Plate.FromMillimetres(size)), Is.EqualTo(outcome));

    [Then(@"^a lever ratio of (\S+) gives ""(.+)""$")]
    public static void LeverOf(double ratio, string outcome) =>
        Assert.That(Figures.ResultOrRefusal(() => ContactArm.Fulcrum(ratio).HasFulcrum ? "a lever" : "no lever"), Is.EqualTo(outcome));

    [Then(@"^(\S+) is judged as (\S+) when (\d) decimals are printed$")]
    public static void Rounds(double value, string printed, int decimals) =>
        Assert.That(Rounding.AsPrinted(value, decimals).ToString(CultureInfo.InvariantCulture), Is.EqualTo(printed));
}
