namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>A whole test, from the start of the tool to its reports on the disk.</summary>
internal sealed class RunBenchmark : IBenchmark
{
    public IEnumerable<Figure> Measure()
    {
        var folder = Directory.CreateTempSubdirectory("plateload-");
        var costs = WholeProcess.Compare(
            rounds: 5,
            WholeProcess.Plateload("run", "--transport", "pty", "--out", folder.FullName),
            WholeProcess.Plateload("run", "--transport", "memory", "--out", folder.FullName));
        folder.Delete(recursive: true);
        yield return new Figure("`run` over a pty, with reports", $"{costs[0]}; {costs[0].Seconds / costs[1].Seconds:0.0} times through memory", "5 s, 200 MB");
    }
}
