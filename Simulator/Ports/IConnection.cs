namespace PlateLoadSim.Ports;

/// <summary>The host's end of a line. Every call is bounded in time, disposing included.</summary>
public interface IConnection : IDisposable
{
    /// <summary>The port's name, for messages.</summary>
    string Name { get; }

    /// <summary>Sends bytes.</summary>
    /// <exception cref="IOException">The port is gone or takes no bytes.</exception>
    void Write(ReadOnlySpan<byte> bytes);

    /// <summary>Waits for at least one byte.</summary>
    /// <returns>How many bytes came, or 0 if none came in time.</returns>
    /// <exception cref="IOException">The port is gone.</exception>
    int Read(Span<byte> buffer, TimeSpan timeout);

    /// <summary>Drops whatever has arrived and not been read.</summary>
    void DiscardInput();

    /// <summary>Sends bytes whose reply the same thread reads next. A port that knows this can be quicker about it.</summary>
    /// <exception cref="IOException">The port is gone or takes no bytes.</exception>
    internal void WriteRequest(ReadOnlySpan<byte> request) => Write(request);
}
