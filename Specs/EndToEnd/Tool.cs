using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace PlateLoadSim.Specs.EndToEnd;

/// <summary>Starts the built <c>plateload</c>, or another program, as a user's script would.</summary>
internal static class Tool
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    /// <summary>On Linux, the copy that PrecompiledTool.targets makes.</summary>
    public static string Assembly { get; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsLinux() ? "tool" : "", "plateload.dll");

    public static Outcome Run(params string[] args) => RunIn(Repository.Root, args);

    public static Outcome RunIn(string folder, params string[] args) => Finish(DescribeIn(folder, args));

    /// <summary>Wine has the runtime, but no <c>dotnet</c> command.</summary>
    public static ProcessStartInfo DescribeIn(string folder, params string[] args) => OperatingSystem.IsWindows()
        ? Describe(folder, Path.ChangeExtension(Assembly, "exe"), args)
        : Describe(folder, "dotnet", [Assembly, .. args]);

    public static ProcessStartInfo Describe(string folder, string program, IEnumerable<string> args) => new(program, args)
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardOutputEncoding = Encoding.UTF8,
        StandardErrorEncoding = Encoding.UTF8,
    };

    public static Outcome Finish(ProcessStartInfo start, string input = "")
    {
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{start.FileName} {string.Join(' ', start.ArgumentList)} did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public JsonElement Json => Output.Length > 0 ? JsonElement.Parse(Output) : throw new AssertionException($"No JSON, but: {Error}");
}
