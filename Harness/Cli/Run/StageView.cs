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
            Terminal.Progress(soFar.Simulation is { } simulation ? $"Simulated: {soFar.Plate} on {simulation.Ground}, seed {simulation.Seed}" : "");
            Terminal.Progress($"Stage  {"",-10}  {"Time",8}  {"Load",9}  {"Stress",11}  Settlement");
        }

        var phase = stage == 0 ? "zero" : reading.Stress < soFar.Readings[^2].Stress ? "unloading" : reading.Cycle == 1 ? "loading" : "reloading";
        var time = reading.Time.GetValueOrDefault();
        Terminal.Progress(
            ($"{stage,5}  {phase,-10}  {(int)time.TotalHours,2}:{time:mm\\:ss}  {soFar.Plate.LoadFor(reading.Stress).Kilonewtons,6:0.00} kN"
                + $"  {reading.Stress.Megapascals,5:0.000} MN/m²  {reading.Settlement.Millimetres,7:0.000} mm  {Bar(soFar, reading)}{reading.Note}").TrimEnd());
    }

    private static string Bar(TestRecord record, Reading reading) => Console.IsErrorRedirected ? ""
        : new string('█', (int)Math.Clamp(BarWidth * (reading.Stress / PlateLimits.Of(record.Plate).MaximumStress) + 0.5, 0, BarWidth)) + " ";
}
