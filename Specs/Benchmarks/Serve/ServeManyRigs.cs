using System.Diagnostics;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>
/// Paced rigs on a real clock in one process, with both ptys of each polled at 10 Hz, all at the same instant.
/// The baseline is a single rig in a second process, polled with them: its delay is that of the machine and the client.
/// </summary>
internal sealed class ServeManyRigs : IBenchmark
{
    private const int Polls = 150;

    private static readonly TimeSpan Period = TimeSpan.FromSeconds(0.1);

    /// <summary>Ten bits a byte at 2400 baud.</summary>
    private static readonly PolledPort.Question Gauge = new([.. "1\r"u8], ReplyLength: 13, TimeSpan.FromSeconds((2 + 13) * 10 / 2400.0));

    /// <summary>Eleven bits a byte at 9600 baud, and 15 ms for the value.</summary>
    private static readonly PolledPort.Question LoadCell =
        new([.. "MSV?;"u8], ReplyLength: 17, TimeSpan.FromSeconds(((5 + 17) * 11 / 9600.0) + 0.015));

    /// <summary>2000 rigs take 4000 of the 4096 ptys that Linux allows by default.</summary>
    public IEnumerable<Figure> Measure() => new[] { 200, 1000, 2000 }.SelectMany(Serve);

    private static List<Figure> Serve(int rigs)
    {
        using var serve = new ServeProcess("--rigs", $"{rigs}");
        using var single = new ServeProcess();
        var name = $"{rigs} served rigs";

        // The runtime compiles in the background for a moment after the start.
        Thread.Sleep(TimeSpan.FromSeconds(3));
        var idle = serve.PercentOfACoreDuring(() => Thread.Sleep(TimeSpan.FromSeconds(10)));

        var (ports, baseline) = (Open(serve), Open(single));
        PolledPort[] all = [.. ports, .. baseline];
        var busy = serve.PercentOfACoreDuring(() => Poll(all));
        SpinWait.SpinUntil(() => all.All(port => port.Owed() == 0), TimeSpan.FromSeconds(10));
        var (asked, late, lost) = (Polls * ports.Length, ports.Sum(port => port.Late), ports.Sum(port => port.Owed()));
        Array.ForEach(all, port => port.Dispose());
        return
        [
            new($"{name}: time to the ready line", $"{serve.TimeToReady.TotalSeconds:0.00} s"),
            new($"{name}: idle", $"{idle:0.00} % of a core", "under 1 %"),
            new(
                $"{name}, both ports polled at 10 Hz",
                $"{lost} of {asked} replies lost, {100.0 * late / asked:0.00} % later than the next poll, "
                + $"{serve.PeakMegabytes:0} MB, {busy:0} % of a core",
                rigs <= 1000 ? "none lost, under 1 % late, under 300 MB" : ""),
            new($"{name}: an exchange beyond the wire's time", $"{Describe(ports)}. A single rig meanwhile: {Describe(baseline)}"),
        ];
    }

    private static PolledPort[] Open(ServeProcess serve) =>
    [
        .. serve.Ports("gauge").Select(port => new PolledPort(port, Gauge)),
        .. serve.Ports("load-cell").Select(port => new PolledPort(port, LoadCell)),
    ];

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

    private static string Describe(PolledPort[] ports)
    {
        double[] delays = [.. ports.SelectMany(port => port.Delays).Order()];
        var (least, median, most) = (delays[0], delays[delays.Length / 2], delays[delays.Length * 99 / 100]);
        return $"least {least:0.00} ms, median {median:0.0} ms, 99th percentile {most:0.0} ms";
    }
}
