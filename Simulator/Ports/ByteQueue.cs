namespace PlateLoadSim.Ports;

/// <summary>Bytes that wait for a slow reader. Past the limit new ones are lost, as in a UART's overrun. Not thread-safe.</summary>
internal sealed class ByteQueue
{
    /// <summary>Holds what a streaming instrument sends while a manual clock steps over a whole test.</summary>
    public const int Limit = 1024 * 1024;

    private const int SizeWorthKeeping = 16 * 1024;

    private byte[] _bytes = [];
    private int _start;

    public int Count { get; private set; }

    public ReadOnlySpan<byte> Waiting => _bytes.AsSpan(_start, Count);

    public void Add(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes[..Math.Min(bytes.Length, Limit - Count)];
        var needed = Count + bytes.Length;
        if (_start + needed > _bytes.Length)
        {
            var target = needed <= _bytes.Length ? _bytes : new byte[Math.Clamp(2 * needed, 256, Limit)];
            Waiting.CopyTo(target);
            (_bytes, _start) = (target, 0);
        }

        bytes.CopyTo(_bytes.AsSpan(_start + Count));
        Count = needed;
    }

    /// <returns>How many bytes were moved into the buffer.</returns>
    public int Take(Span<byte> buffer)
    {
        var count = Math.Min(buffer.Length, Count);
        Waiting[..count].CopyTo(buffer);
        Remove(count);
        return count;
    }

    public void Remove(int count)
    {
        Count -= count;
        _start = Count == 0 ? 0 : _start + count;
        if (Count == 0 && _bytes.Length > SizeWorthKeeping)
        {
            _bytes = [];
        }
    }

    public void Clear() => Remove(Count);
}
