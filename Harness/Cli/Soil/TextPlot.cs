using PlateLoadSim.Engine;

namespace PlateLoadSim.Cli;

/// <summary>A load-settlement curve in characters, with settlement downward.</summary>
internal static class TextPlot
{
    private const int Width = 61;
    private const int Height = 15;

    /// <param name="curve">Drawn as a dotted line.</param>
    /// <param name="points">Drawn as rings; by default the curve's own readings.</param>
    public static void PrintCurve(TestRecord curve, TestRecord? points = null)
    {
        points ??= curve;
        Reading[] all = [.. curve.Readings, .. points.Readings];
        var right = all.Max(reading => reading.Stress.Megapascals);
        var top = all.Min(reading => reading.Settlement.Millimetres);
        var range = Math.Max(all.Max(reading => reading.Settlement.Millimetres) - top, 0.001);
        var rows = Enumerable.Range(0, Height).Select(_ => new string(' ', Width).ToCharArray()).ToArray();
        foreach (var (from, to) in curve.Readings.Zip(curve.Readings.Skip(1)))
        {
            for (var share = 0.0; share < 1; share += 1.0 / Width)
            {
                Put(from.Stress + (to.Stress - from.Stress) * share, from.Settlement + (to.Settlement - from.Settlement) * share, '.');
            }
        }

        foreach (var reading in points.Readings)
        {
            Put(reading.Stress, reading.Settlement, 'o');
        }

        Console.Out.WriteLine($"{"mm",7}  0{ResultView.Figure(right, 3) + " MN/m²",Width - 1}");
        foreach (var (i, row) in rows.Index())
        {
            var label = i % 2 == 0 ? ResultView.Figure(top + range * i / (Height - 1), 2) : "";
            Console.Out.WriteLine($"{label,7} |{new string(row).TrimEnd()}");
        }

        void Put(Stress stress, Length settlement, char mark) =>
            rows[Cell((settlement.Millimetres - top) / range, Height)][Cell(stress.Megapascals / right, Width)] = mark;
    }

    private static int Cell(double share, int cells) => Math.Clamp((int)Math.Round(share * (cells - 1)), 0, cells - 1);
}
