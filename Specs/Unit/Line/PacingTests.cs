using PlateLoadSim.Rig;
using PlateLoadSim.Specs.Unit.Instruments;

namespace PlateLoadSim.Specs.Unit.Line;

internal sealed class PacingTests
{
    private const string Reply = "01A+0000.123\r";

    /// <summary>Ten bits at 2400 baud.</summary>
    private static readonly TimeSpan Byte = TimeSpan.FromSeconds(10.0 / 2400);

    [Test]
    public void An_exchange_takes_the_time_of_its_bytes_in_both_directions()
    {
        using var probe = new Probe("mitutoyo", isPaced: true).MovedBy(0.123);

        var early = probe.Ask("1\r") + probe.Listen(Byte * 14.9);
        var last = probe.Listen(Byte * 0.2);

        Assert.That((early, last), Is.EqualTo((Reply[..^1], "\r")));
    }

    [Test]
    public void No_reply_starts_before_the_request_has_crossed_the_wire()
    {
        using var probe = new Probe("mitutoyo", isPaced: true);

        Assert.That(probe.Ask("1\r") + probe.Listen(Byte * 2.9), Is.Empty);
    }

    [Test]
    public void Replies_to_requests_that_run_together_queue_up()
    {
        using var probe = new Probe("mitutoyo", isPaced: true).MovedBy(0.123);

        var heard = probe.Ask("1\r1\r") + probe.Listen(Byte * 27.9);

        Assert.That((heard, probe.Listen(Byte)), Is.EqualTo((Reply + Reply[..^1], "\r")));
    }

    [Test]
    public void A_flood_delays_the_next_request_by_no_more_than_the_receive_buffer()
    {
        using var probe = new Probe("mitutoyo", isPaced: true).MovedBy(0.123);

        probe.Ask(new string('x', 200_000) + "\r1\r");

        Assert.That(probe.Listen(Byte * 4200), Is.EqualTo(Reply));
    }

    [Test]
    public void An_unpaced_line_answers_at_once()
    {
        using var probe = new Probe("mitutoyo").MovedBy(0.123);

        Assert.That(probe.Ask("1\r"), Is.EqualTo(Reply));
    }

    [Test]
    public void A_delay_adds_to_the_time_on_the_wire()
    {
        using var probe = new Probe("mitutoyo", isPaced: true).MovedBy(0.123);
        probe.Instrument.Inject(new Fault(FaultKind.Delay) { Wait = Byte * 100 });

        var early = probe.Ask("1\r") + probe.Listen(Byte * 102.9);

        Assert.That((early, probe.Listen(Byte * 12.2)), Is.EqualTo(("", Reply)));
    }
}
