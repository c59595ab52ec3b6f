using System.Diagnostics;
using System.Globalization;

namespace PlateLoadSim.Specs.Support;

/// <summary>The seeds of a randomised test. With <c>PLATELOAD_FUZZ_SECONDS=120</c>, further ones follow for two minutes.</summary>
internal static class Fuzzing
{
    private static readonly TimeSpan Duration =
        TimeSpan.FromSeconds(int.Parse(Environment.GetEnvironmentVariable("PLATELOAD_FUZZ_SECONDS") ?? "0", CultureInfo.InvariantCulture));

    /// <param name="usual">How many are always given.</param>
    /// <param name="sharedBy">The number of tests among which the time is divided.</param>
    public static IEnumerable<int> Seeds(int usual, int sharedBy = 1)
    {
        var (clock, seed) = (Stopwatch.StartNew(), 0);
        while (seed < usual || clock.Elapsed < Duration / sharedBy)
        {
            yield return ++seed;
        }

        if (Duration > TimeSpan.Zero)
        {
            TestContext.Out.WriteLine($"{seed} cases");
        }
    }
}
