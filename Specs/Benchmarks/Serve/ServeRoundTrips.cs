using PlateLoadSim.Engine;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>One reading of a served Mitutoyo gauge: "1" and CR one way, 13 bytes the other.</summary>
internal sealed class ServeRoundTrips : IBenchmark
{
    private const int ReplyLength = 13;

    private static ReadOnlySpan<byte> Request => "1\r"u8;

    public IEnumerable<Figure> Measure()
    {
        foreach (var clock in new[] { "manual", "real" })
        {
            yield return Unpaced("pty", clock, target: 1.15);
            yield return Unpaced("tcp", clock, target: 1.3);
            yield return WithPauses(clock);
        }

        yield return Paced();
        yield return Allocation();
    }

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

    /// <summary>The two take turns in short runs, so that a busy spell slows both.</summary>
    private static Figure Unpaced(string transport, string clock, double target)
    {
        const int Turns = 1000;
        using var serve = new ServeProcess("--transport", transport, "--clock", clock, "--pacing", "off");
        using var responder = new MinimalResponder(transport);
        using var ours = new BareClient(serve.Ports("gauge")[0]);
        using var floor = new BareClient(responder.Port);
        List<double> ourTimes = [], floorTimes = [];
        for (var turn = -Turns / 2; turn < Turns; turn++)
        {
            if (turn == 0)
            {
                ourTimes.Clear();
                floorTimes.Clear();
            }

            ourTimes.AddRange(Enumerable.Range(0, 50).Select(_ => ours.Exchange(Request, ReplyLength)));
            floorTimes.AddRange(Enumerable.Range(0, 50).Select(_ => floor.Exchange(Request, Request.Length)));
        }

        var (median, baseline) = (Median(ourTimes), Median(floorTimes));
        return new Figure(
            $"Unpaced round trip on {transport}, {clock} clock, median, over a minimal responder",
            $"{median / baseline:0.00} ({median:0.0} µs, {baseline:0.0} µs)",
            $"at most {target}");
    }

    /// <summary>Both sleep between requests, and wake with cold caches. A server that spun instead would use 2000 µs for each.</summary>
    private static Figure WithPauses(string clock)
    {
        const int Turns = 100, InATurn = 50;
        using var serve = new ServeProcess("--clock", clock, "--pacing", "off");
        using var responder = new MinimalResponder("pty");
        using var ours = new BareClient(serve.Ports("gauge")[0]);
        using var floor = new BareClient(responder.Port);
        List<double> ourTimes = [], floorTimes = [];
        var before = (Ours: TimeSpan.Zero, Floor: TimeSpan.Zero);
        for (var turn = -Turns / 4; turn < Turns; turn++)
        {
            if (turn == 0)
            {
                ourTimes.Clear();
                floorTimes.Clear();
                before = (serve.ProcessorTime, responder.ProcessorTime);
            }

            ourTimes.AddRange(Enumerable.Range(0, InATurn).Select(_ => AfterAPause(ours, ReplyLength)));
            floorTimes.AddRange(Enumerable.Range(0, InATurn).Select(_ => AfterAPause(floor, Request.Length)));
        }

        var (median, baseline) = (Median(ourTimes), Median(floorTimes));
        var ourWork = (serve.ProcessorTime - before.Ours).TotalMicroseconds / ourTimes.Count;
        var floorWork = (responder.ProcessorTime - before.Floor).TotalMicroseconds / floorTimes.Count;
        return new Figure(
            $"Unpaced round trip on pty with 2 ms between requests, {clock} clock, median, over a minimal responder",
            $"{median / baseline:0.00} ({median:0.0} µs, {baseline:0.0} µs); processor time for each: {ourWork:0} µs, {floorWork:0} µs",
            "at most 1.2, without spinning");
    }

    private static double AfterAPause(BareClient client, int replyLength)
    {
        Thread.Sleep(TimeSpan.FromMilliseconds(2));
        return client.Exchange(Request, replyLength);
    }

    private static Figure Paced()
    {
        // Ten bits a byte at 2400 baud.
        const double OnTheWire = (2 + ReplyLength) * 10 / 2400.0 * 1e6;
        using var serve = new ServeProcess();
        using var client = new BareClient(serve.Ports("gauge")[0]);
        var median = Median([.. Enumerable.Range(0, 60).Select(_ => client.Exchange(Request, ReplyLength))]);
        return new Figure(
            "Paced exchange, median, over the wire's time", $"{median / OnTheWire:0.000} ({median / 1000:0.00} ms)", "0.95 to 1.05");
    }

    /// <summary>Counts the whole process, whose client allocates nothing either.</summary>
    private static Figure Allocation()
    {
        const int Readings = 20_000;
        using var rig = VirtualRig.Create(new RigSetup(), new RigTiming { Speed = 1 });
        rig.LoadTo(Force.FromKilonewtons(20));
        using var gauge = new BareClient(rig.Gauge.OpenPort(Transport.Pty));
        using var loadCell = new BareClient(rig.LoadCell.OpenPort(Transport.Tcp));
        var before = 0L;
        for (var i = -Readings; i < Readings; i += 2)
        {
            before = i == 0 ? GC.GetTotalAllocatedBytes(precise: true) : before;
            gauge.Exchange(Request, ReplyLength);
            loadCell.Exchange("MSV?;"u8, replyLength: 17);
        }

        var bytes = GC.GetTotalAllocatedBytes(precise: true) - before;
        var logged = rig.Instruments.SelectMany(instrument => instrument.Exchanges()).Max(exchange => exchange.Number);
        return new Figure(
            "Bytes allocated for an unpaced reading, with its entry in the log of exchanges",
            $"{(double)bytes / Readings:0.##} ({bytes} in {Readings} readings; {logged} were logged with the warm-up)",
            "0");
    }
}
