using CsCheck;

namespace PlateLoadSim.Specs.Unit;

/// <summary>The same cases in every run. CsCheck's own <c>Sample</c> applies its seed to the first case alone.</summary>
internal static class Seeded
{
    public static IEnumerable<T> Cases<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(stream: 18134, seed: 1);
        return Enumerable.Range(0, count).Select(i => generator.Generate(random, null, out _));
    }

    public static void ForAll<T>(this Gen<T> generator, Action<T> check, int cases)
    {
        foreach (var drawn in generator.Cases(cases))
        {
            check(drawn);
        }
    }

    public static void ForAll<T1, T2>(this Gen<(T1, T2)> generator, Action<T1, T2> check, int cases) =>
        generator.ForAll(drawn => check(drawn.Item1, drawn.Item2), cases);
}
