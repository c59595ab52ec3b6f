using PlateLoadSim.Engine;

namespace PlateLoadSim.Specs.Unit.Engine;

internal sealed class QuantityTests
{
    [Test]
    public void Units_convert_by_their_definitions()
    {
        double[] converted =
        [
            Stress.FromKilopascals(250).Megapascals,
            Stress.FromBar(2.5).Kilopascals,
            Stress.FromMegapascals(0.25).Bar,
            Force.FromNewtons(250).Kilonewtons,
            Force.FromKilonewtons(0.25).Newtons,
            Length.FromMetres(0.25).Millimetres,
            Length.FromMillimetres(250).Metres,
        ];

        Assert.That(converted, Is.EqualTo(new[] { 0.25, 250, 2.5, 0.25, 250, 250, 0.25 }).Within(1e-12));
    }

    [TestCase(-3, 2)]
    [TestCase(2, 2)]
    [TestCase(5, 2)]
    public void Quantities_calculate_and_compare_as_their_numbers_do(double a, double b)
    {
        var (f, g) = (Force.FromKilonewtons(a), Force.FromKilonewtons(b));
        var (k, l) = (Length.FromMillimetres(a), Length.FromMillimetres(b));
        var (s, t) = (Stress.FromMegapascals(a), Stress.FromMegapascals(b));
        var expected = (((a + b) * 3 - Math.Abs(a)) / 4, a / b, a < b, a <= b, a > b, a >= b, a.CompareTo(b));

        Assert.That(((((f + g) * 3 - f.Abs()) / 4).Kilonewtons, f / g, f < g, f <= g, f > g, f >= g, f.CompareTo(g)), Is.EqualTo(expected));
        Assert.That(((((k + l) * 3 - k.Abs()) / 4).Millimetres, k / l, k < l, k <= l, k > l, k >= l, k.CompareTo(l)), Is.EqualTo(expected));
        Assert.That(((((s + t) * 3 - s.Abs()) / 4).Megapascals, s / t, s < t, s <= t, s > t, s >= t, s.CompareTo(t)), Is.EqualTo(expected));
    }

    [Test]
    [SetCulture("de-DE")]
    public void Quantities_print_alike_in_every_culture() => Assert.That(
        $"{Force.FromKilonewtons(1.5)}; {Length.FromMillimetres(1.5)}; {Stress.FromMegapascals(1.5)}; {Temperature.FromCelsius(1.5)}",
        Is.EqualTo("1.5 kN; 1.5 mm; 1.5 MPa; 1.5 °C"));

    [Test]
    public void A_plate_or_lever_of_no_size_is_refused([Values(0, -1, double.NaN, double.PositiveInfinity)] double size)
    {
        Assert.That(() => Plate.FromMillimetres(size), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => ContactArm.Fulcrum(size), Throws.TypeOf<ArgumentOutOfRangeException>());
    }
}
