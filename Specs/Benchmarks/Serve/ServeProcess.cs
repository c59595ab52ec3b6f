using System.Diagnostics;
using System.Text.Json;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>A running <c>plateload serve</c>, measured from outside.</summary>
internal sealed class ServeProcess : IDisposable
{
    private readonly Process _process;
    private readonly JsonElement _rigs;

    public ServeProcess(params string[] options)
    {
        var command = WholeProcess.Plateload(["serve", "--json", .. options]);
        var start = Stopwatch.GetTimestamp();
        _process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true })!;
        var ready = _process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("serve did not start.");
        var served = JsonElement.Parse(ready);
        (_rigs, Api) = (served.GetProperty("rigs"), served.GetProperty("api").GetString()!);
        TimeToReady = Stopwatch.GetElapsedTime(start);
    }

    public string Api { get; }

    public TimeSpan TimeToReady { get; }

    public double PeakMegabytes => Fresh.PeakWorkingSet64 / 1e6;

    public TimeSpan ProcessorTime => Fresh.TotalProcessorTime;

    private Process Fresh
    {
        get
        {
            _process.Refresh();
            return _process;
        }
    }

    public string[] Ports(string role) =>
    [
        .. from rig in _rigs.EnumerateArray()
           from instrument in rig.GetProperty("instruments").EnumerateArray()
           where instrument.GetProperty("role").ValueEquals(role)
           select instrument.GetProperty("port").GetString()!,
    ];

    public double PercentOfACoreDuring(Action work)
    {
        var (used, start) = (ProcessorTime, Stopwatch.GetTimestamp());
        work();
        return 100 * (ProcessorTime - used) / Stopwatch.GetElapsedTime(start);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
