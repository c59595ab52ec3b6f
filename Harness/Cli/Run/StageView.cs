using PlateLoadSim.Engine;

namespace PlateLoadSim.Cli;

/// <summary>Shows a test's stages as they pass.</summary>
internal static class StageView
{
    private const int BarWidth = 12;

    /// <summary>Shows the record's newest reading.</summary>
    public static void Show(TestRecord soFar)
    {
        var (stage, reading) = (soFar.Readings.Count - 1, soFar.Readings[^1]);
        if (stage == 0)
        {
            ShowHeading(soFar);
        }

        var time = TimeSpan.FromSeconds(Math.Round(reading.Time.GetValueOrDefault().TotalSeconds));
        string[] cells =
        [
            $"{stage,5}",
            $"{PhaseOf(soFar.Readings),-10}",
            $"{(int)time.TotalHours,2}:{time:mm\\:ss}",
            $"{ResultView.Figure(soFar.Plate.LoadFor(reading.Stress).Kilonewtons, 2),6} kN",
            $"{ResultView.Figure(reading.Stress.Megapascals, 3),5} MN/m²",
            $"{ResultView.Figure(reading.Settlement.Millimetres, 3),7} mm",
            .. reading.Gauges?.Each.Select(gauge => $"{ResultView.Figure(gauge.Millimetres, 3),7}") ?? [],
            $"{Bar(soFar.Plate, reading.Stress)}{reading.Note}",
        ];
        Terminal.Progress(string.Join("  ", cells).TrimEnd());
    }

    private static void ShowHeading(TestRecord record)
    {
        var gauges = Enumerable.Range(1, record.Readings[0].Gauges?.Count ?? 0).Select(number => $"  Gauge {number}");
        Terminal.Progress(record.Simulation is { } made ? $"Simulated: {record.Plate} on {made.Ground}, seed {made.Seed}" : "");
        Terminal.Progress($"Stage  {"",-10}  {"Time",8}  {"Load",9}  {"Stress",11}  Settlement{string.Concat(gauges)}");
    }

    private static string PhaseOf(IReadOnlyList<Reading> readings) => readings switch
    {
        [_] => "zero",
        [.., var previous, var last] when last.Stress < previous.Stress => "unloading",
        [.., { Cycle: 1 }] => "loading",
        _ => "reloading",
    };

    private static string Bar(Plate plate, Stress stress)
    {
        if (Console.IsErrorRedirected || PlateLimits.For(plate) is not { } limits)
        {
            return "";
        }

        var length = (int)Math.Clamp(BarWidth * (stress / limits.MaximumStress) + 0.5, 0, BarWidth);
        return new string('█', length) + " ";
    }
}
