using PlateLoadSim.Engine;
using static PlateLoadSim.Specs.Unit.Soil.Grounds;

namespace PlateLoadSim.Specs.Unit.Soil;

internal sealed class LayerTests
{
    [TestCase(20, 0, 300)]
    [TestCase(100, 0.3, 300)]
    [TestCase(100, 0.3, 600)]
    [TestCase(250, 0.5, 762)]
    public void An_elastic_ground_gives_the_closed_form(double modulus, double poisson, double plate)
    {
        var result = Of(Elastic(modulus, poisson)).Tested(Plate.FromMillimetres(plate));

        var expected = 3 * modulus / (Math.PI * (1 - poisson * poisson));
        Assert.That(new[] { result.Ev1?.Megapascals, result.Ev2?.Megapascals }, Is.All.EqualTo(expected).Within(1e-6).Percent);
    }

    [Test]
    public void Two_layers_settle_as_in_the_reference_table()
    {
        var misses = Reference("two-layer").Select(row =>
        {
            var (poisson, stiffer, radii, factor) = (row[0], row[1], row[2], row[3]);
            var below = Elastic(50, poisson);
            return Of(Elastic(50 * stiffer, poisson, radii * 0.15), below).Settles(0.1) / Of(below).Settles(0.1) / factor - 1;
        }).ToList();

        Assert.That(misses, Has.Count.EqualTo(64).And.All.EqualTo(0).Within(0.001));
    }

    [Test]
    public void Cutting_layers_in_pieces_changes_nothing()
    {
        var whole = Of(Elastic(300, 0.2, 0.3), Elastic(40, 0.45));
        var cut = Of(Elastic(300, 0.2, 0.05), Elastic(300, 0.2, 0.25), Elastic(40, 0.45, 0.1), Elastic(40, 0.45, 3), Elastic(40, 0.45));

        Assert.That(cut.Settles(0.2), Is.EqualTo(whole.Settles(0.2)).Within(1e-6).Percent);
    }

    [Test]
    public void A_thin_layer_on_rock_is_squeezed_as_in_an_oedometer()
    {
        var plate = Plate.FromMillimetres(1000);
        var constrained = 1 * (1 - 0.2) / ((1 + 0.2) * (1 - 2 * 0.2));

        var settlement = Of(Elastic(1, 0.2, metres: 0.01), Elastic(100_000)).Settles(0.01, plate: plate);

        // The edge, where the load spreads, takes a few per cent off.
        Assert.That(settlement, Is.EqualTo(0.01 * 10 / constrained).Within(4).Percent);
    }

    [Test]
    public void A_very_thick_top_layer_is_a_half_space() => Assert.That(
        Of(Elastic(80, 0.1, metres: 100), Elastic(40, 0.5)).Settles(0.1), Is.EqualTo(Of(Elastic(80, 0.1)).Settles(0.1)).Within(0.2).Percent);

    [Test]
    public void A_larger_plate_feels_more_of_the_subgrade()
    {
        var ground = Of(Elastic(240, metres: 0.3), Elastic(60));

        Assert.That(new[] { Plate.Mm300, Plate.Mm600, Plate.Mm762 }.Select(plate => ground.Tested(plate).Ev2), Is.Unique.And.Ordered.Descending);
    }

    [Test]
    public void A_plastic_layer_leaves_less_set_the_deeper_it_lies()
    {
        static double Set(double metres, double upper = 0)
        {
            var state = Of(Elastic(50, metres: metres) with { PlasticRatio = upper }, Elastic(50) with { PlasticRatio = 1 }).Under(Plate.Mm300);
            state.Advance(MPa(0.2), TimeSpan.Zero);
            state.Advance(Stress.Zero, TimeSpan.Zero);
            return state.Settlement.Millimetres;
        }

        Assert.That(new[] { Set(0.01), Set(0.15), Set(0.6), Set(5) }, Is.Unique.And.Ordered.Descending);
        Assert.That(Set(0.15, upper: 1), Is.EqualTo(Of(Elastic(50)).Settles(0.2)).Within(1e-6).Percent);
    }

    [Test]
    public void Unloading_follows_the_power_law_of_the_loop_exponent()
    {
        double Rebound(double range)
        {
            var state = Of(Elastic(100) with { LoopExponent = 0.7 }).Under(Plate.Mm300);
            state.Advance(MPa(0.5), TimeSpan.Zero);
            var peak = state.Settlement;
            state.Advance(MPa(0.5 - range), TimeSpan.Zero);
            return (peak - state.Settlement).Millimetres;
        }

        Assert.That(Rebound(0.1), Is.EqualTo(Of(Elastic(100)).Settles(0.1)).Within(1e-6).Percent);
        Assert.That(Rebound(0.25) / Rebound(0.1), Is.EqualTo(Math.Pow(2.5, 1 / 0.7)).Within(1e-6).Percent);
    }
}
