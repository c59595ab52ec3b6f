namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>A whole test, from the start of the tool to its reports on the disk.</summary>
internal sealed class RunBenchmark : IBenchmark
{
    public IEnumerable<Figure> Measure()
    {
        var folder = Directory.CreateTempSubdirectory("plateload-");
        var costs = WholeProcess.Compare(
            rounds: 9,
            WholeProcess.Plateload("--version"),
            WholeProcess.Plateload("run", "--transport", "pty", "--out", folder.FullName),
            WholeProcess.Plateload("run", "--transport", "memory", "--out", folder.FullName));
        folder.Delete(recursive: true);

        string Against(int work) => $"{costs[work].Seconds / costs[0].Seconds:0.0} times `--version` ({costs[work]})";
        return
        [
            new("`run` over a pty, with all reports", Against(1), "14; 5 s, 200 MB"),
            new("`run` through memory, with all reports", Against(2)),
        ];
    }
}
