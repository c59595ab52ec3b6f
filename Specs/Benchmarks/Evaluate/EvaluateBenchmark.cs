namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>The start of <c>evaluate</c> and its batches.</summary>
internal sealed class EvaluateBenchmark : IBenchmark
{
    private const string Example = "fixtures/din-9.1-strain-modulus.csv";

    public IEnumerable<Figure> Measure()
    {
        var scratch = Directory.CreateTempSubdirectory("plateload-");
        try
        {
            return Measure(scratch.FullName);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static Figure[] Measure(string scratch)
    {
        string[] Evaluate(int count, params string[] options) => WholeProcess.Plateload(["evaluate", Copies(count, scratch), .. options]);
        var costs = WholeProcess.Compare(
            rounds: 15,
            ["dotnet", Precompiled.Publish(EmptyProject(scratch), "empty", scratch)],
            WholeProcess.Plateload("evaluate", Example, "--json"),
            Evaluate(1000, "--json"),
            WholeProcess.Plateload("evaluate", Example),
            Evaluate(1000),
            Evaluate(10_000, "--json"));

        string Against(int work, int baseline, string name) => $"{costs[work].Seconds / costs[baseline].Seconds:0.0} times {name} ({costs[work]})";
        return
        [
            new("`evaluate --json`, one file", Against(1, 0, "an empty .NET program"), "3"),
            new("`evaluate --json`, 1,000 files", Against(2, 1, "one file"), "5"),
            new("`evaluate`, 1,000 files", Against(4, 3, "one file"), "5"),
            new("`evaluate --json`, 10,000 files", Against(5, 2, "1,000 files")),
        ];
    }

    /// <returns>A pattern that matches them all.</returns>
    private static string Copies(int count, string scratch)
    {
        var folder = Directory.CreateDirectory(Path.Combine(scratch, $"lot-{count}")).FullName;
        for (var i = 0; i < count; i++)
        {
            File.Copy(Example, Path.Combine(folder, $"test-{i}.csv"), overwrite: true);
        }

        return Path.Combine(folder, "*.csv");
    }

    private static string EmptyProject(string scratch)
    {
        var folder = Directory.CreateDirectory(Path.Combine(scratch, "empty-source")).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        File.WriteAllText(Path.Combine(folder, "empty.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """);
        return folder;
    }
}
