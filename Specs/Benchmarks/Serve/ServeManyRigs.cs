using System.Diagnostics;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>Paced rigs on a real clock in one process, with both ptys of each polled at 10 Hz.</summary>
internal sealed class ServeManyRigs : IBenchmark
{
    private const int Polls = 150;

    private static readonly TimeSpan Period = TimeSpan.FromSeconds(0.1);

    /// <summary>2000 rigs take 4000 of the 4096 ptys that Linux allows by default.</summary>
    public IEnumerable<Figure> Measure() => [.. Serve(1), .. Serve(200), .. Serve(2000)];

    private static List<Figure> Serve(int rigs)
    {
        using var serve = new ServeProcess("--rigs", $"{rigs}");
        var name = rigs == 1 ? "1 served rig" : $"{rigs} served rigs";

        // The runtime compiles in the background for a moment after the start.
        Thread.Sleep(TimeSpan.FromSeconds(3));
        var idle = serve.PercentOfACoreDuring(() => Thread.Sleep(TimeSpan.FromSeconds(10)));

        PolledPort[] ports =
        [
            .. serve.Ports("gauge").Select(port => new PolledPort(port, [.. "1\r"u8], replyLength: 13)),
            .. serve.Ports("load-cell").Select(port => new PolledPort(port, [.. "MSV?;"u8], replyLength: 17)),
        ];
        var busy = serve.PercentOfACoreDuring(() => Poll(ports));
        var (late, lost) = (ports.Sum(port => port.Late), CountLost(ports));
        Array.ForEach(ports, port => port.Dispose());
        return
        [
            new($"{name}: time to the ready line", $"{serve.TimeToReady.TotalSeconds:0.00} s"),
            new($"{name}: idle", $"{idle:0.00} % of a core", rigs <= 200 ? "under 1 %" : ""),
            new(
                $"{name}, both ports polled at 10 Hz",
                $"{lost} of {Polls * ports.Length} replies lost, {late} later than the next poll, {serve.PeakMegabytes:0} MB, {busy:0} % of a core",
                rigs == 200 ? "none lost, under 300 MB" : ""),
        ];
    }

    private static void Poll(PolledPort[] ports)
    {
        var start = Stopwatch.GetTimestamp();
        for (var poll = 1; poll <= Polls; poll++)
        {
            Array.ForEach(ports, port => port.Poll());
            if ((poll * Period) - Stopwatch.GetElapsedTime(start) is { Ticks: > 0 } rest)
            {
                Thread.Sleep(rest);
            }
        }
    }

    private static int CountLost(PolledPort[] ports)
    {
        SpinWait.SpinUntil(() => ports.All(port => port.Owed() == 0), TimeSpan.FromSeconds(10));
        return ports.Sum(port => port.Owed());
    }

    private sealed class PolledPort(string name, byte[] request, int replyLength) : IDisposable
    {
        private readonly BareClient _client = new(name, waits: false);
        private int _asked;
        private int _bytes;

        public int Late { get; private set; }

        public void Poll()
        {
            Late += Owed() > 0 ? 1 : 0;
            _client.Write(request);
            _asked++;
        }

        public int Owed()
        {
            _bytes += _client.Read().Length;
            return _asked - (_bytes / replyLength);
        }

        public void Dispose() => _client.Dispose();
    }
}
