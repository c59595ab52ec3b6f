namespace PlateLoadSim.Ports;

/// <summary>
/// A read that is begun before the request is written. Except on Windows, <c>SerialPort</c> reads and writes on a thread that sleeps for a
/// millisecond whenever it has nothing to do. With the read already there, it sleeps once in an exchange and not twice.
/// </summary>
internal sealed class EarlyRead : IDisposable
{
    private readonly byte[] _bytes = new byte[512];
    private readonly CancellationTokenSource _cancellation = new();
    private readonly Task<int> _reading;
    private int _taken;

    public EarlyRead(Stream port) => _reading = port.ReadAsync(_bytes, 0, _bytes.Length, _cancellation.Token);

    /// <summary>Ask only once the read has ended.</summary>
    public bool IsUsedUp => _taken == _reading.Result;

    /// <returns>Whether the read has ended, be it with bytes or with a failure.</returns>
    public bool Wait(int milliseconds)
    {
        try
        {
            return _reading.Wait(milliseconds);
        }
        catch (AggregateException)
        {
            return true;
        }
    }

    /// <summary>Gives as many of the bytes as fit, or throws the port's failure.</summary>
    public int Take(Span<byte> buffer)
    {
        var count = Math.Min(buffer.Length, _reading.GetAwaiter().GetResult() - _taken);
        _bytes.AsSpan(_taken, count).CopyTo(buffer);
        _taken += count;
        return count;
    }

    /// <summary>Drops the bytes that have come, and takes no more.</summary>
    public void Dispose()
    {
        _cancellation.Cancel();
        _cancellation.Dispose();
    }
}
