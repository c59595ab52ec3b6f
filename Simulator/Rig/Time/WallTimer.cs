using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>A one-shot timer in real time, which costs nothing until it is first set.</summary>
internal sealed class WallTimer(TimeProvider wall, Action ring) : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(1);

    private readonly long _start = wall.GetTimestamp();
    private ITimer? _timer;
    private TimeSpan? _due;
    private bool _isDisposed;

    /// <summary>Real time since the timer was made.</summary>
    public TimeSpan Now => wall.GetElapsedTime(_start);

    /// <inheritdoc cref="PreciseTime.TimersSoonDue" />
    public int TimersSoonDue => wall is PreciseTime shared ? shared.TimersSoonDue : 0;

    /// <summary>It may ring early, so whoever is woken checks the time and sets it again.</summary>
    public void SetFor(TimeSpan? due)
    {
        if (_isDisposed || (due is null && _due is null))
        {
            return;
        }

        _due = due;
        _timer ??= wall.CreateTimer(static state => ((Action)state!)(), ring, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        var wait = due - Now is { } left ? TimeSpan.FromTicks(Math.Clamp(left.Ticks, 1, LongestWait.Ticks)) : Timeout.InfiniteTimeSpan;
        _timer.Change(wait, Timeout.InfiniteTimeSpan);
    }

    public void Dispose()
    {
        _isDisposed = true;
        _timer?.Dispose();
    }
}
