using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Cli;

/// <summary>
/// Reports a made-up test into nowhere, on another core. A process's first report takes ten times as long as its second,
/// as code and fonts have to be loaded, and a test that is under way mostly waits for its ports.
/// </summary>
internal sealed class ReportWarmUp(ReportOptions options) : IDisposable
{
    private readonly Task _work = Task.Factory.StartNew(
        () => Report(Sample(), options), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Throws nothing: a failure is left for the real report to meet.</summary>
    public void Wait() => Task.WaitAny(_work);

    /// <summary>The process must not exit while a thread is in Skia's native code.</summary>
    public void Dispose() => Wait();

    private static void Report(TestRecord record, ReportOptions options)
    {
        RecordJson.Write(Stream.Null, record);
        ReadingsCsv.Write(record);
        var result = Evaluation.Of(record);
        _ = ReportFiles.Of(TestReport.Of(result), "report", options, warn: _ => { }).Count();
        AgsPlateTests.ToBytes([result], new AgsOptions(DateOnly.FromDateTime(DateTime.UtcNow)), _ => { });
        Terminal.Nowhere().Write(ResultView.CycleTable(result));
    }

    private static TestRecord Sample()
    {
        double[] megapascals = [0, 0.08, 0.16, 0.25, 0.33, 0.42, 0.5, 0.25, 0.12, 0, 0.08, 0.16, 0.25, 0.33, 0.42];
        var peak = Array.IndexOf(megapascals, 0.5);
        List<Reading> readings = [];
        for (var stage = 0; stage < megapascals.Length; stage++)
        {
            var stress = Stress.FromMegapascals(megapascals[stage]);
            var millimetres = stage <= peak ? 8 * stress.Megapascals : 2.5 + (3 * stress.Megapascals);
            var holdStart = TimeSpan.FromMinutes(3 * stage);
            readings.Add(new Reading(stress, Length.FromMillimetres(millimetres))
            {
                Time = holdStart + TimeSpan.FromMinutes(2),
                Hold = new Hold(holdStart, stress, stress),
                IntendedStress = stress,
            });
        }

        return new TestRecord("sample", Plate.Mm300, readings) { Arm = ContactArm.SlideBearing, Simulation = new Simulation(1, "sample") };
    }
}
