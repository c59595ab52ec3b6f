using System.Diagnostics;
using System.Globalization;
using PlateLoadSim.Specs.EndToEnd.Serve;

namespace PlateLoadSim.Specs.EndToEnd.Hardening;

[Explicit("Takes 20 minutes.")]
[Platform("Linux")]
[Parallelizable(ParallelScope.Children)]
internal sealed class SoakTests
{
    private const int Rigs = 50;
    private const int Rounds = 20;

    /// <summary>Until then the runtime still compiles, loads assemblies and sizes its heap.</summary>
    private const int WarmUpRounds = 5;

    [TestCase("pty")]
    [TestCase("rfc2217")]
    public void Memory_and_descriptors_stay_flat_under_faults_and_reconnecting_clients(string transport)
    {
        using var scratch = new ScratchFolder();
        string[] links = transport == "pty" ? ["--link", scratch.Root] : [];
        using var server = Server.Serve(["--rigs", $"{Rigs}", "--transport", transport, "--speed", "10", .. links]);
        var crowd = new Crowd(server, Rigs);
        var rests = new List<Footprint>();
        for (var round = 1; round <= Rounds; round++)
        {
            crowd.Pester(TimeSpan.FromSeconds(57));

            // A TCP client that has left is served for two seconds more.
            Thread.Sleep(TimeSpan.FromSeconds(3));
            rests.Add(Footprint.Of(server));
            TestContext.Progress.WriteLine($"{transport}, minute {round}: {rests[^1]}; {crowd}");
        }

        var (early, late) = (rests[WarmUpRounds..(WarmUpRounds + 5)], rests[^5..]);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(late.Min(rest => rest.Megabytes), Is.LessThan(early.Max(rest => rest.Megabytes) * 1.03));
            Assert.That(late.Min(rest => rest.Descriptors), Is.AtMost(early.Max(rest => rest.Descriptors)));
            Assert.That(late.Min(rest => rest.Threads), Is.AtMost(early.Max(rest => rest.Threads)));
            Assert.That(Enumerable.Range(1, Rigs).Select(rig => server.AskGauge(rig)), Has.All.Match(@"^01A[+-]\d{4}\.\d{3}\r$"));
            Assert.That(server.Stop(), Is.Zero);
            Assert.That(server.Errors, Does.Not.Contain("Exception"));
        }
    }

    private sealed record Footprint(double Megabytes, int Descriptors, int Threads, TimeSpan Work)
    {
        public static Footprint Of(Server server)
        {
            using var process = Process.GetProcessById(server.ProcessId);
            return new(Math.Round(server.Megabytes, 1), process.HandleCount, process.Threads.Count, process.TotalProcessorTime);
        }

        public override string ToString() => string.Create(
            CultureInfo.InvariantCulture, $"{Megabytes} MB, {Descriptors} descriptors, {Threads} threads, {Work.TotalSeconds:0} s of CPU");
    }
}
