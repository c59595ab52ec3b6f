using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Line;

internal sealed class BatchTests
{
    [TestCase(50, new[] { 7, 12, 17, 22, 27, 32, 37, 42, 45 })]
    [TestCase(2000, new[] { 21, 41, 45 })]
    public void Busy_lines_hand_bytes_over_less_often_and_the_last_on_time(int lines, int[] milliseconds)
    {
        var wire = new Wire(byteTime: TimeSpan.FromMilliseconds(5));
        Array.ForEach(new byte[9], value => wire.Put(value, TimeSpan.Zero));
        List<double> times = [];

        while (wire.Due(Wire.BatchAmong(lines)) is { } due)
        {
            times.Add(due.TotalMilliseconds);
            while (wire.TryTake(due, out _, out var arrival))
            {
                Assert.That(arrival, Is.LessThanOrEqualTo(due));
            }
        }

        Assert.That(times, Is.EqualTo(milliseconds));
    }

    [Test]
    public void A_timer_that_is_stopped_or_set_far_ahead_is_no_busy_line()
    {
        var time = new PreciseTime(usesKernelTimer: false);
        var soon = TimeSpan.FromMilliseconds(50);
        using var moved = time.CreateTimer(_ => { }, null, soon, Timeout.InfiniteTimeSpan);
        var disposed = time.CreateTimer(_ => { }, null, soon, Timeout.InfiniteTimeSpan);

        moved.Change(TimeSpan.FromHours(1), Timeout.InfiniteTimeSpan);
        disposed.Dispose();

        Assert.That(time.TimersSoonDue, Is.Zero);
    }
}
