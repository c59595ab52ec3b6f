using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

/// <summary>Holds the ports' thread up, as a busy machine may, so that a test decides a race.</summary>
internal sealed class HeldPortsThread : IDisposable
{
    private readonly TaskCompletionSource _release = new();
    private readonly ITimer _timer;

    public HeldPortsThread()
    {
        var held = new TaskCompletionSource();
        _timer = PreciseTime.Instance.CreateTimer(
            _ =>
            {
                held.SetResult();
                _release.Task.Wait();
            },
            null,
            TimeSpan.Zero,
            Timeout.InfiniteTimeSpan);
        held.Task.Wait();
    }

    public void Dispose()
    {
        _release.TrySetResult();
        _timer.Dispose();
    }
}
