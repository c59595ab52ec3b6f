using System.Globalization;

namespace PlateLoadSim.Specs.Unit.Instruments;

/// <summary>The seeds of a randomised test. <c>PLATELOAD_FUZZ=200</c> runs two hundred times as many.</summary>
internal static class Effort
{
    public static IEnumerable<int> Seeds(int usual) =>
        Enumerable.Range(1, usual * int.Parse(Environment.GetEnvironmentVariable("PLATELOAD_FUZZ") ?? "1", CultureInfo.InvariantCulture));
}
