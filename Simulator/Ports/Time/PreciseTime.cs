using System.Diagnostics;

namespace PlateLoadSim.Ports;

/// <summary>
/// The system's time, with timers fine enough to pace single bytes; the runtime's own are a millisecond or more late.
/// On Linux their callbacks run on the ports' thread, so they must not block.
/// </summary>
internal sealed class PreciseTime : TimeProvider
{
    private const int Crowd = 50;

    private static readonly TimeSpan Soon = TimeSpan.FromSeconds(0.1);

    /// <summary>Being woken costs more than a callback. So a crowd of timers is served in rounds, with this pause between them.</summary>
    private static readonly long PauseInACrowd = ToTimestamps(TimeSpan.FromMilliseconds(0.5));

    private readonly Lock _gate = new();
    private readonly DueOrder<Timer> _timers = new();
    private readonly IAlarm _alarm;
    private bool _isRinging;

    /// <param name="usesKernelTimer">Whether to use the system's finest timer, where we know one.</param>
    public PreciseTime(bool usesKernelTimer) => _alarm =
        usesKernelTimer && EventLoop.IsSupported ? new KernelAlarm(Ring)
        : usesKernelTimer && OperatingSystem.IsWindows() ? new WindowsAlarm(Ring)
        : new ThreadAlarm(Ring);

    public static PreciseTime Instance { get; } = new(usesKernelTimer: true);

    /// <summary>How many timers are set for a short wait, as that of a busy line is. They all share one thread.</summary>
    public int TimersSoonDue { get; private set; }

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new Timer(this, () => callback(state));
        timer.Change(dueTime, period);
        return timer;
    }

    private static long ToTimestamps(TimeSpan span) =>
        (long)Math.Min(Math.Ceiling(span.TotalSeconds * Stopwatch.Frequency), long.MaxValue / 4);

    /// <summary>Runs only what was due at the start, so that a timer that keeps setting itself cannot starve the ports.</summary>
    private void Ring()
    {
        var now = Stopwatch.GetTimestamp();
        while (TakeDue(now) is { } timer)
        {
            PortThread.Shield(timer.Callback);
        }
    }

    private Timer? TakeDue(long now)
    {
        lock (_gate)
        {
            var first = _timers.First;
            _isRinging = first?.Due <= now;
            if (first is null || !_isRinging)
            {
                SetAlarm();
                return null;
            }

            Remove(first);
            if (first.Period > 0)
            {
                _timers.Add(first, first.Due + (first.Period * (1 + ((now - first.Due) / first.Period))));
            }

            return first;
        }
    }

    private void SetAlarm()
    {
        var due = _timers.First?.Due ?? IAlarm.Never;
        _alarm.Set(TimersSoonDue > Crowd ? Math.Max(due, Stopwatch.GetTimestamp() + PauseInACrowd) : due);
    }

    private void Add(Timer timer, TimeSpan wait)
    {
        _timers.Add(timer, Stopwatch.GetTimestamp() + Math.Max(1, ToTimestamps(wait)));
        timer.IsSoonDue = wait < Soon;
        TimersSoonDue += timer.IsSoonDue ? 1 : 0;
        if (_timers.First == timer && !_isRinging)
        {
            _alarm.Set(timer.Due);
        }
    }

    private void Remove(Timer timer)
    {
        _timers.Remove(timer);
        TimersSoonDue -= timer.IsSoonDue ? 1 : 0;
        timer.IsSoonDue = false;
    }

    private sealed class Timer(PreciseTime time, Action callback) : DueItem, ITimer
    {
        private bool _isDisposed;

        public Action Callback => callback;

        public long Period { get; private set; }

        public bool IsSoonDue { get; set; }

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            lock (time._gate)
            {
                time.Remove(this);
                if (_isDisposed || dueTime == Timeout.InfiniteTimeSpan)
                {
                    return !_isDisposed;
                }

                Period = ToTimestamps(period);
                time.Add(this, dueTime);
                return true;
            }
        }

        public void Dispose()
        {
            lock (time._gate)
            {
                _isDisposed = true;
                time.Remove(this);
            }
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
