using System.Collections.Concurrent;
using System.Diagnostics;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

[TestFixture(true)]
[TestFixture(false)]
internal sealed class PreciseTimeTests(bool usesKernelTimer)
{
    private static readonly TimeSpan Never = Timeout.InfiniteTimeSpan;

    private readonly PreciseTime _time = usesKernelTimer ? PreciseTime.Instance : new PreciseTime(usesKernelTimer: false);

    [Test]
    public void Hundreds_of_timers_fire_once_each_and_never_early()
    {
        var random = new Random(1);
        var margins = new ConcurrentBag<TimeSpan>();
        var timers = Enumerable.Range(0, 500).Select(_ =>
        {
            var (start, delay) = (Stopwatch.GetTimestamp(), TimeSpan.FromMilliseconds(50 * random.NextDouble()));
            return _time.CreateTimer(_ => margins.Add(Stopwatch.GetElapsedTime(start) - delay), null, delay, Never);
        }).ToList();

        Talk.Until(() => margins.Count == timers.Count);

        Assert.That(margins.Min(), Is.GreaterThanOrEqualTo(TimeSpan.FromTicks(-1)));
    }

    [Test]
    public void A_timer_that_is_stopped_or_disposed_of_does_not_fire_while_a_periodic_one_goes_on()
    {
        var (silenced, ticks) = (0, 0);
        using var stopped = _time.CreateTimer(_ => silenced++, null, TimeSpan.FromHours(1), Never);
        var disposed = _time.CreateTimer(_ => silenced++, null, TimeSpan.FromHours(1), Never);
        stopped.Change(Never, Never);
        disposed.Dispose();
        var isSet = disposed.Change(TimeSpan.Zero, Never);

        using var periodic = _time.CreateTimer(_ => ticks++, null, TimeSpan.Zero, TimeSpan.FromMilliseconds(2));
        Talk.Until(() => ticks >= 10);

        Assert.That((silenced, isSet), Is.EqualTo((0, false)));
    }

    [Test]
    public void Changing_a_timer_allocates_nothing()
    {
        using var timer = _time.CreateTimer(_ => { }, null, TimeSpan.FromHours(1), Never);
        var before = GC.GetAllocatedBytesForCurrentThread();

        for (var i = 0; i < 100; i++)
        {
            timer.Change(TimeSpan.FromHours(1), Never);
        }

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    [Test]
    public void Timers_come_due_in_order_whichever_are_removed()
    {
        var (random, order) = (new Random(2), new DueOrder<Item>());
        var items = Enumerable.Range(0, 300).Select(_ => new Item()).ToList();
        items.ForEach(item => order.Add(item, random.Next(1000)));
        items[..100].ForEach(order.Remove);

        List<long> taken = [];
        for (; order.First is { } first; order.Remove(first))
        {
            taken.Add(first.Due);
        }

        Assert.That(taken, Is.EqualTo(items[100..].Select(item => item.Due).Order()));
    }

    private sealed class Item : DueItem;
}
