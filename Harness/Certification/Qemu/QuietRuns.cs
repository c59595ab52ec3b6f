using PlateLoadSim.Ports;

namespace PlateLoadSim.Certification;

/// <summary>Decides how long the processor runs while the lines are quiet, and keeps the <see cref="SkipLimit"/> fit for that.</summary>
internal sealed class QuietRuns(GdbStub gdb, BoardAlarm alarm, SteppedRig rig)
{
    /// <summary>The timers of an image that may be awake are looked at so often.</summary>
    private static readonly TimeSpan LongestAwake = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan ShortestSleep = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestSleep = TimeSpan.FromSeconds(6);
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);

    private readonly SkipLimit _skipLimit = new(gdb);
    private readonly ImageTimers _timers = new(gdb, alarm);

    /// <summary>An image sets its timers up as it starts, so the first runs are short.</summary>
    public TimeSpan Usual => rig.QuietPartOf(TimeSpan.FromTicks(Math.Clamp(rig.Clock.Now.Ticks, Moment.Ticks, LongestAwake.Ticks)));

    /// <summary>For a processor that has stopped at the alarm's bell.</summary>
    /// <exception cref="IOException">The image has taken our timer.</exception>
    public TimeSpan AfterLookingAtImage()
    {
        var timers = _timers.Read();
        _skipLimit.Follow(timers);
        var untilWoken = Mps2.TimeOf(timers.Select(timer => timer.Left).DefaultIfEmpty().Min());
        var hasJustWoken = timers.Exists(timer => Mps2.TimeOf(timer.Period - timer.Left) < Moment / 2);
        if (untilWoken < ShortestSleep || hasJustWoken || rig.HasBytes || !alarm.WasAsleep())
        {
            return Usual;
        }

        // The limit comes back just after the image's timer or ours, whichever is first.
        var run = rig.QuietPartOf(TimeSpan.Min(untilWoken + Moment, LongestSleep));
        _skipLimit.SuspendFor(Math.Min(timers.Min(timer => timer.Left), Mps2.CyclesIn(run + Moment)));
        return run;
    }
}
