using System.Diagnostics;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>A client of one paced pty. It asks when it is told to, and reads bytes as they come.</summary>
internal sealed class PolledPort : IDisposable
{
    private readonly Lock _gate = new();
    private readonly Question _question;
    private readonly BareClient _client;
    private readonly IWatch _watch;
    private readonly Queue<long> _askedAt = [];
    private int _bytes;

    public PolledPort(string name, Question question)
    {
        (_question, _client) = (question, new BareClient(name, waits: false));
        _watch = EventLoop.Watch(_client.Descriptor, Readiness.Readable | Readiness.OnEdge, () => Owed());
    }

    /// <summary>How many polls found an earlier reply still incomplete.</summary>
    public int Late { get; private set; }

    /// <summary>For each reply, by how many milliseconds the exchange was longer than on a real line.</summary>
    public List<double> Delays { get; } = [];

    public void Poll()
    {
        lock (_gate)
        {
            Late += Owed() > 0 ? 1 : 0;
            _askedAt.Enqueue(Stopwatch.GetTimestamp());
            _client.Write(_question.Request);
        }
    }

    /// <returns>How many replies are still to come.</returns>
    public int Owed()
    {
        lock (_gate)
        {
            _bytes += _askedAt.Count > 0 ? _client.Read().Length : 0;
            for (; _bytes >= _question.ReplyLength; _bytes -= _question.ReplyLength)
            {
                Delays.Add((Stopwatch.GetElapsedTime(_askedAt.Dequeue()) - _question.OnTheWire).TotalMilliseconds);
            }

            return _askedAt.Count;
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _askedAt.Clear();
            _watch.Dispose();
            _client.Dispose();
        }
    }

    /// <param name="Request">What is sent.</param>
    /// <param name="ReplyLength">In bytes.</param>
    /// <param name="OnTheWire">The time of both, with the instrument's own between them.</param>
    internal sealed record Question(byte[] Request, int ReplyLength, TimeSpan OnTheWire);
}
