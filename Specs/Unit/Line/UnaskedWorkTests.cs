using PlateLoadSim.Engine;
using PlateLoadSim.Specs.Unit.Instruments;

namespace PlateLoadSim.Specs.Unit.Line;

/// <summary>What devices do between requests.</summary>
internal sealed class UnaskedWorkTests
{
    [Test]
    public void A_peak_that_nobody_polled_is_kept()
    {
        using var probe = new Probe("mark10").Under(30).Under(5);

        Assert.That(probe.Ask("?PC\r"), Does.StartWith("30000"));
    }

    [Test]
    public void So_is_the_turning_point_of_a_move_that_was_cut_short()
    {
        using var probe = new Probe("mark10");
        probe.Rig.Use(mechanics =>
        {
            mechanics.Jack.HoldAt(Force.FromKilonewtons(30), ratePerSecond: Force.FromKilonewtons(0.1));
            return 0;
        });
        probe.Rig.Advance(TimeSpan.FromSeconds(100));

        Assert.That(probe.Under(0).Ask("?PC\r"), Does.StartWith("10000"));
    }

    [Test]
    public void A_converter_echoes_a_frame_with_a_bad_checksum_at_once_and_not_before_the_next([Values] bool isPaced)
    {
        const string Bad = "\xFA\x30\x04\x44";
        const string Good = "\xFA\x30\x04\x43";
        using var probe = new Probe("keller", isPaced: isPaced);

        Assert.That(probe.Ask(Bad) + probe.Listen(TimeSpan.FromSeconds(0.2)), Is.EqualTo(Bad));
        Assert.That(probe.Ask(Good) + probe.Listen(TimeSpan.FromSeconds(0.2)), Does.StartWith(Good + "\xFA\x30").And.Length.EqualTo(14));
    }
}
