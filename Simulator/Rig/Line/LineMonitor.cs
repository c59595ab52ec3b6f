namespace PlateLoadSim.Rig;

/// <summary>Tells whoever watches a line what passes over it, and what the client does wrong.</summary>
internal sealed class LineMonitor(InstrumentSetup setup)
{
    private ILineObserver[] _observers = [];

    /// <summary>The client did something that real hardware would not forgive.</summary>
    public event Action<string>? Warned;

    public ClientSettings Client { get; } = new(setup);

    public void Add(ILineObserver observer) => _observers = [.. _observers, observer];

    public void Saw(Direction direction, ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        if (direction == Direction.ToDevice)
        {
            WarnOfClientSettings();
        }

        foreach (var observer in _observers)
        {
            observer.Saw(direction, bytes);
        }
    }

    /// <summary>Call it when bytes flow.</summary>
    public void WarnOfClientSettings()
    {
        if (Client.TakeWarning() is { } warning)
        {
            Warn(warning);
        }
    }

    public void Warn(string message) => Warned?.Invoke(message);
}
