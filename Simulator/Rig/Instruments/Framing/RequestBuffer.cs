namespace PlateLoadSim.Rig;

/// <summary>Collects a text request. An endless line costs no memory: what does not fit is dropped, and the request is unknown.</summary>
internal sealed class RequestBuffer
{
    private readonly char[] _letters = new char[64];
    private int _length;

    public bool IsEmpty => _length == 0;

    public void Add(byte next)
    {
        var isFull = _length == _letters.Length;
        _letters[isFull ? 0 : _length++] = isFull ? '\0' : (char)next;
    }

    /// <summary>The request so far, which is good until the next byte is added.</summary>
    public ReadOnlySpan<char> Remove()
    {
        var request = _letters.AsSpan(0, _length);
        _length = 0;
        return request;
    }
}
