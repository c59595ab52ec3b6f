namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>Measures some work and its baseline in one run.</summary>
internal interface IBenchmark
{
    IEnumerable<Figure> Measure();
}

internal sealed record Figure(string Name, string Measured, string Target = "");
