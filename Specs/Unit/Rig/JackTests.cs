using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Rig;

internal sealed class JackTests
{
    private static readonly RigSetup Leaky = new() { Jack = new JackSetup { RatePerSecond = Force.FromKilonewtons(2), LeakPercentPerMinute = 1 } };
    private static readonly Force Twenty = Force.FromKilonewtons(20);

    [TestCase(4, 8)]
    [TestCase(10, 20)]
    [TestCase(600, 20)]
    public void A_regulated_load_rises_at_the_jacks_rate_and_stays(double seconds, double kilonewtons)
    {
        var rig = new Mechanics(Leaky);

        rig.Jack.HoldAt(Twenty);
        rig.AdvanceTo(TimeSpan.FromSeconds(seconds));

        Assert.That(rig.Truth.Load.Kilonewtons, Is.EqualTo(kilonewtons).Within(1e-6));
    }

    [Test]
    public void A_load_pumped_by_hand_leaks_away()
    {
        var rig = new Mechanics(Leaky);

        rig.Jack.PumpTo(Twenty);
        rig.AdvanceTo(TimeSpan.FromSeconds(10 + 600));

        Assert.That(rig.Truth.Load.Kilonewtons, Is.EqualTo(20 * Math.Pow(0.99, 10)).Within(1e-6));
    }

    [Test]
    public void One_long_step_equals_many_short_ones()
    {
        Mechanics once = new(Leaky), often = new(Leaky);
        once.Jack.PumpTo(Twenty);
        often.Jack.PumpTo(Twenty);

        once.AdvanceTo(TimeSpan.FromSeconds(350));
        for (var second = 7; second <= 350; second += 7)
        {
            often.AdvanceTo(TimeSpan.FromSeconds(second));
        }

        Assert.That(often.Truth.Load.Kilonewtons, Is.EqualTo(once.Truth.Load.Kilonewtons).Within(1e-9));
        Assert.That(often.Truth.Settlement.Millimetres, Is.EqualTo(once.Truth.Settlement.Millimetres).Within(1e-4));
    }

    [Test]
    public void The_oil_pressure_is_the_load_over_the_piston()
    {
        var rig = new Mechanics(new RigSetup());

        rig.Jack.HoldAt(Twenty);
        rig.AdvanceTo(TimeSpan.FromMinutes(1));

        Assert.That(rig.Jack.Pressure.Bar, Is.EqualTo(100).Within(1e-9));
    }

    [TestCase(5, false)]
    [TestCase(11, true)]
    public void Standstill_comes_after_the_pumping(double seconds, bool isStable)
    {
        var rig = new Mechanics(Leaky);

        rig.Jack.HoldAt(Twenty);
        rig.AdvanceTo(TimeSpan.FromSeconds(seconds));

        Assert.That(rig.Measure(InstrumentRole.LoadCell).IsStable, Is.EqualTo(isStable));
    }
}
