using System.Diagnostics;
using System.Net.Http.Json;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>What a test waits for when it starts a rig of its own.</summary>
internal sealed class ServeStart : IBenchmark
{
    private const int Rounds = 15;

    private static readonly string[] Options = ["--clock", "manual", "--pacing", "off"];

    public IEnumerable<Figure> Measure()
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var (version, exec) = (WholeProcess.Plateload("--version"), WholeProcess.Plateload(["exec", .. Options, "--", "true"]));
        var seconds = WholeProcess.Medians(
            Rounds,
            () => WholeProcess.Run(version).Seconds,
            () => SecondsUntil(_ => { }),
            () => SecondsUntil(ReadGauge),
            () => SecondsUntil(serve => SetLoad(serve, http)),
            () => WholeProcess.Run(exec).Seconds);

        string Against(int work) => $"{seconds[work] / seconds[0]:0.0} times `--version` ({seconds[work]:0.000} s)";
        return
        [
            new("`--version`", $"{seconds[0]:0.000} s"),
            new("`serve`, from the start to its ready line", Against(1), "5"),
            new("`serve`, from the start to the first reading on a port", Against(2)),
            new("`serve`, from the start to the API's first reply", Against(3)),
            new("`exec` of a program that does nothing", Against(4)),
        ];
    }

    private static double SecondsUntil(Action<ServeProcess> firstUse)
    {
        var start = Stopwatch.GetTimestamp();
        using var serve = new ServeProcess(Options);
        firstUse(serve);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static void ReadGauge(ServeProcess serve)
    {
        using var client = new BareClient(serve.Ports("gauge")[0]);
        client.Exchange("1\r"u8, "01A+0000.000\r".Length);
    }

    private static void SetLoad(ServeProcess serve, HttpClient http)
    {
        using var reply = http.PutAsJsonAsync($"{serve.Api}/api/rigs/1/load", new { LoadKN = 10 }).GetAwaiter().GetResult();
        reply.EnsureSuccessStatusCode();
    }
}
