using System.Diagnostics;
using System.Globalization;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>Times programs from start to exit.</summary>
internal static class WholeProcess
{
    /// <summary>Wine has no SDK to precompile the tool with.</summary>
    public static string[] Plateload(params string[] args) => OperatingSystem.IsWindows()
        ? [Path.Combine(AppContext.BaseDirectory, "plateload.exe"), .. args]
        : ["dotnet", Precompiled.Tool, .. args];

    /// <summary>Gives each command's median.</summary>
    public static Cost[] Compare(int rounds, params string[][] commands) =>
        Medians(rounds, Array.ConvertAll<string[], Func<Cost>>(commands, command => () => Run(command)));

    /// <summary>Takes the measurements in turn, so that a busy spell slows them all, and gives each one's median.</summary>
    public static T[] Medians<T>(int rounds, params Func<T>[] measurements)
        where T : IComparable<T>
    {
        var taken = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(measurements, measure => measure())).ToList();
        return [.. measurements.Select((_, i) => taken.Select(round => round[i]).Order().ElementAt(rounds / 2))];
    }

    /// <summary>Peak memory comes from GNU time.</summary>
    public static Cost Run(string[] command)
    {
        var start = new ProcessStartInfo("/usr/bin/time", ["--format=%M", .. command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new Cost(seconds, double.Parse(error.Result.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture) / 1024)
            : throw new InvalidOperationException($"{string.Join(' ', command.Take(8))} failed: {error.Result}");
    }
}

internal readonly record struct Cost(double Seconds, double Megabytes) : IComparable<Cost>
{
    public int CompareTo(Cost other) => Seconds.CompareTo(other.Seconds);

    public override string ToString() => $"{Seconds:0.000} s, {Megabytes:0} MB";
}
