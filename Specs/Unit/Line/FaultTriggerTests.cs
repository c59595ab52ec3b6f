using PlateLoadSim.Rig;
using PlateLoadSim.Specs.Unit.Instruments;

namespace PlateLoadSim.Specs.Unit.Line;

internal sealed class FaultTriggerTests
{
    private static readonly Fault Silence = new(FaultKind.Silence);

    [Test]
    public void A_fault_of_the_line_on_the_nth_request_hits_that_one_alone()
    {
        using var probe = Planned(Silence with { OnRequest = 3 });

        Assert.That(Answers(probe, 5), Is.EqualTo("..x.."));
    }

    [Test]
    public void A_fault_may_last_for_a_number_of_requests()
    {
        using var probe = Planned(Silence with { OnRequest = 2, Requests = 3 });

        Assert.That(Answers(probe, 6), Is.EqualTo(".xxx.."));
    }

    [Test]
    public void A_state_of_the_device_that_starts_on_the_nth_request_stays()
    {
        using var probe = Planned(new Fault(FaultKind.ChangedUnit) { OnRequest = 2 });

        Assert.That(Enumerable.Range(0, 4).Select(_ => probe.Ask("1\r").IndexOf('.', StringComparison.Ordinal)), Is.EqualTo([8, 6, 6, 6]));
    }

    [Test]
    public void A_fault_waits_for_its_time_on_the_rigs_clock()
    {
        using var probe = Planned(Silence with { At = TimeSpan.FromSeconds(60) });

        probe.Rig.Advance(TimeSpan.FromSeconds(59));
        var before = Answers(probe, 2);
        probe.Rig.Advance(TimeSpan.FromSeconds(1));

        Assert.That(before + Answers(probe, 2), Is.EqualTo("..xx"));
    }

    [Test]
    public void A_fault_ends_after_its_duration_in_real_time()
    {
        using var probe = Planned(Silence with { Duration = TimeSpan.FromMilliseconds(50) });

        var during = Answers(probe, 2);
        probe.Listen(TimeSpan.FromMilliseconds(51));

        Assert.That(during + Answers(probe, 2), Is.EqualTo("xx.."));
    }

    [Test]
    public void A_rate_hits_its_share_of_requests_and_the_same_ones_after_a_reset()
    {
        using var probe = Planned(Silence with { Rate = 0.2 });

        var first = Answers(probe, 2000);
        probe.Rig.Reset();

        // Four standard deviations of the binomial distribution.
        Assert.That(first.Count(answer => answer == 'x'), Is.EqualTo(400).Within(72));
        Assert.That(Answers(probe, 2000), Is.EqualTo(first));
    }

    [Test]
    public void A_fault_leaves_the_other_instruments_alone()
    {
        using var probe = new Probe("mitutoyo");

        probe.Rig.LoadCell.Inject(Silence);

        Assert.That(Answers(probe, 1), Is.EqualTo("."));
    }

    private static Probe Planned(Fault fault) => new("mitutoyo", gauge => gauge with { Faults = [fault] });

    private static string Answers(Probe probe, int count) =>
        string.Concat(Enumerable.Range(0, count).Select(_ => probe.Ask("1\r").Length > 0 ? '.' : 'x'));
}
