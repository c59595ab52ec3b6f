using System.Runtime.InteropServices;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>Builds programs as the tool is built for installing, so that start-up is measured as users meet it.</summary>
internal static class Precompiled
{
    private const string Folder = "artifacts/benchmarks";

    /// <summary>The tool's assembly, built on first use. The benchmarks run from the root of a checkout.</summary>
    public static string Tool => field ??= Publish("Harness/Cli", "plateload", Path.GetFullPath(Folder));

    /// <returns>The path of the program's assembly.</returns>
    public static string Publish(string project, string assembly, string folder)
    {
        var output = Path.Combine(folder, assembly);
        WholeProcess.Run(
        [
            "dotnet", "publish", project, "--runtime", RuntimeInformation.RuntimeIdentifier, "--no-self-contained", "--disable-build-servers",
            "-p:PublishReadyToRun=true", "-p:UseAppHost=false", "--output", output,
        ]);
        return Path.Combine(output, $"{assembly}.dll");
    }
}
