using System.Runtime.InteropServices;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>The start of <c>evaluate</c> and its batches, with the tool precompiled as it is when installed. Run it in a checkout.</summary>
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
        var tool = Publish("Harness/Cli", "plateload", scratch);
        string[] Evaluate(int count, params string[] options) => ["dotnet", tool, "evaluate", Copies(count, scratch), .. options];
        var costs = WholeProcess.Compare(
            rounds: 15,
            ["dotnet", Publish(EmptyProject(scratch), "empty", scratch)],
            ["dotnet", tool, "evaluate", Example, "--json"],
            Evaluate(1000, "--json"),
            ["dotnet", tool, "evaluate", Example],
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

    private static string Publish(string project, string assembly, string scratch)
    {
        var folder = Path.Combine(scratch, assembly);
        WholeProcess.Run(
        [
            "dotnet", "publish", project, "--runtime", RuntimeInformation.RuntimeIdentifier, "--no-self-contained", "--disable-build-servers",
            "-p:PublishReadyToRun=true", "-p:UseAppHost=false", "--artifacts-path", Path.Combine(scratch, "artifacts"), "--output", folder,
        ]);
        return Path.Combine(folder, $"{assembly}.dll");
    }
}
