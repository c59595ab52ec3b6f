using System.Numerics;
using PlateLoadSim.Rig;
using PlateLoadSim.Specs.Unit.Instruments;

namespace PlateLoadSim.Specs.Unit.Line;

internal sealed class FaultEffectTests
{
    private const string Request = "1\r";
    private const string Reply = "01A+0002.540\r";

    [TestCase(FaultKind.Silence, "")]
    [TestCase(FaultKind.Echo, Request + Reply)]
    [TestCase(FaultKind.BrokenSensor, "911\r")]
    [TestCase(FaultKind.Dashes, "--A+----.---\r")]
    [TestCase(FaultKind.ChangedUnit, "01A+00.10000\r")]
    public void A_fault_changes_the_reply_until_it_is_cleared(FaultKind kind, string expected)
    {
        using var probe = Suffering(new Fault(kind));

        var during = probe.Ask(Request);
        probe.Instrument.ClearFaults();

        Assert.That((during, probe.Ask(Request)), Is.EqualTo((expected, Reply)));
    }

    [Test]
    public void A_flipped_bit_is_one_bit_and_may_be_in_the_terminator()
    {
        var replies = Replies(FaultKind.FlippedBit);

        Assert.That(replies.Select(reply => reply.Zip(Reply, (a, b) => BitOperations.PopCount((uint)(a ^ b))).Sum()), Is.All.EqualTo(1));
        Assert.That(replies, Has.Some.Not.EndsWith("\r"));
    }

    [Test]
    public void A_dropped_bit_spoils_one_byte() =>
        Assert.That(Replies(FaultKind.DroppedBit).Select(reply => reply.Zip(Reply).Count(pair => pair.First != pair.Second)), Is.All.EqualTo(1));

    [Test]
    public void A_dropped_byte_leaves_the_others_in_order() =>
        Assert.That(Replies(FaultKind.DroppedByte).Distinct(), Is.SubsetOf(Enumerable.Range(0, Reply.Length).Select(i => Reply.Remove(i, 1))));

    [Test]
    public void Without_a_checksum_a_bad_checksum_is_a_wrong_digit() =>
        Assert.That(Replies(FaultKind.BadChecksum), Is.All.Match(@"^\d\dA\+\d{4}\.\d{3}\r$").And.All.Not.EqualTo(Reply));

    [Test]
    public void Garbage_comes_before_a_sound_reply() =>
        Assert.That(Replies(FaultKind.Garbage), Is.All.EndsWith(Reply).And.All.Length.GreaterThan(Reply.Length));

    [Test]
    public void Fragments_add_up_to_the_reply()
    {
        using var probe = Suffering(new Fault(FaultKind.Fragments) { Wait = TimeSpan.FromMilliseconds(20) });

        List<string> pieces = [probe.Ask(Request) + probe.Listen(TimeSpan.FromMilliseconds(10))];
        pieces.AddRange(Reply.Select(_ => probe.Listen(TimeSpan.FromMilliseconds(20))));

        Assert.That(string.Concat(pieces), Is.EqualTo(Reply));
        Assert.That(pieces, Has.All.Length.AtMost(4));
    }

    [Test]
    public void A_pause_splits_the_reply_in_two()
    {
        using var probe = Suffering(new Fault(FaultKind.Pause) { Wait = TimeSpan.FromMilliseconds(100) });

        var first = probe.Ask(Request) + probe.Listen(TimeSpan.FromMilliseconds(99));

        Assert.That((first, probe.Listen(TimeSpan.FromMilliseconds(2))), Is.EqualTo((Reply[..6], Reply[6..])));
    }

    [Test]
    public void A_stuck_value_is_the_one_from_when_the_fault_began()
    {
        using var probe = Suffering(new Fault(FaultKind.Stuck));

        Assert.That(probe.MovedBy(5).Ask(Request), Is.EqualTo(Reply));
    }

    [Test]
    public void Drift_follows_the_rigs_clock()
    {
        using var probe = Suffering(new Fault(FaultKind.Drift) { DriftPerMinute = -0.1 });

        probe.Rig.Advance(TimeSpan.FromMinutes(3));

        Assert.That(probe.Ask(Request), Is.EqualTo("01A+0002.240\r"));
    }

    [Test]
    public void A_value_that_is_never_stable_never_repeats_itself()
    {
        var replies = Replies(FaultKind.NeverStable);

        Assert.That(replies.Zip(replies.Skip(1), string.Equals), Is.All.False);
    }

    [Test]
    public void A_power_cycle_loses_the_request_under_way_and_then_is_over()
    {
        using var probe = new Probe("mitutoyo").MovedBy(2.54);
        probe.Ask("1");

        probe.Instrument.Inject(new Fault(FaultKind.PowerCycle));
        var booting = probe.Ask(Request) + probe.Listen(TimeSpan.FromSeconds(0.5)) + probe.Ask("\r");

        Assert.That((booting, probe.Ask(Request)), Is.EqualTo(("", Reply)));
    }

    [Test]
    public void An_unplugged_port_fails_and_can_be_opened_again_when_the_time_is_up()
    {
        using var probe = Suffering(new Fault(FaultKind.Unplug) { Duration = TimeSpan.FromSeconds(0.1) });

        Assert.That(() => probe.Ask(Request), Throws.InstanceOf<IOException>());
        Assert.That(() => probe.Listen(TimeSpan.FromSeconds(0.2)), Throws.InstanceOf<IOException>());

        using var again = probe.Instrument.Connect();
        again.Write("1\r"u8);
        Assert.That(again.Read(new byte[20], TimeSpan.Zero), Is.EqualTo(Reply.Length));
    }

    private static Probe Suffering(Fault fault)
    {
        var probe = new Probe("mitutoyo").MovedBy(2.54);
        probe.Instrument.Inject(fault);
        return probe;
    }

    private static string[] Replies(FaultKind kind)
    {
        using var probe = Suffering(new Fault(kind));
        return [.. Enumerable.Range(0, 200).Select(_ => probe.Ask(Request))];
    }
}
