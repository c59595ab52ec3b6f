using System.Diagnostics;
using static PlateLoadSim.Specs.EndToEnd.Hardening.LargeInputs;

namespace PlateLoadSim.Specs.EndToEnd.Hardening;

/// <summary>Each limit of docs/reference/limits.md, at it and one past it, with the heap capped.</summary>
[Explicit("Takes minutes, and writes files of 500 MB.")]
internal sealed class LimitTests
{
    private const int Megabyte = 1024 * 1024;

    private static readonly Limit[] Limits =
    [
        new("table bytes", 10 * Megabyte, "evaluate FILE.csv", (path, n) => Padded(path, Readings(9_999, 100), "\n", n), "limit of 10 MB"),
        new("table rows", 100_000, "evaluate FILE.csv --out out", (path, n) => Text(path, Log(n - 1)), "limit of 100000 rows"),
        new("table readings", 10_000, "evaluate FILE.csv --out out", (path, n) => Text(path, Readings(n)), "limit of 10000 readings"),
        new("table columns", 100, "evaluate FILE.csv", (path, n) => Text(path, Readings(15, n)), "limit of 100 columns"),
        new("row of the headings", 100, "evaluate FILE.csv", (path, n) => Text(path, Repeat("Title\n", n - 1) + Readings(15)), "headings lack"),
        new("record bytes", 10 * Megabyte, "evaluate FILE.json", (path, n) => Padded(path, Record(10_000), "\n", n), "limit of 10 MB"),
        new("record readings", 10_000, "evaluate FILE.json", (path, n) => Text(path, Record(n)), "limit of 10000 readings"),
        new("xlsx unpacked", 30 * Megabyte, "evaluate FILE.xlsx", (path, n) => Workbook(path, unpacked: n), "limit of 30 MB"),
        new("xlsx sheets", 200, "evaluate FILE.xlsx", (path, n) => Workbook(path, sheets: n), "limit of 200 sheets"),
        new("xlsx rows of 100 cells", 50_000, "evaluate FILE.xlsx", (path, n) => Workbook(path, lastRow: n), "limit of 5000000 cells"),
        new("TOML bytes", Megabyte, "run --rig FILE.toml", (path, n) => Padded(path, "seed = 1\n", "#\n", n), "limit of 1 MB"),
        new("layers", 5, "soil show FILE.toml", (path, n) => Text(path, Ground(n)), "5"),
        new("commands", 100, "run --gauge FILE.toml", (path, n) => Text(path, Instrument(n)), "100"),
        new("faults", 100, "run --rig FILE.toml", (path, n) => Text(path, Repeat("[[gauge.fault]]\nkind = 'echo'\nat_s = 1e6\n", n)), "100"),
        new("readings of a twin", 2000, "soil fit FILE.csv", (path, n) => Text(path, Readings(n)), "at most 2000"),
        new("AGS4 bytes", 500 * Megabyte, "ags check FILE.ags", (path, n) => AgsOfSize(path, n), "limit of 500 MB"),
        new("AGS4 groups", 10_000, "ags check FILE.ags", (path, n) => AgsGroups(path, groups: n), "limit of 10000 groups"),
        new("AGS4 headings", 1000, "ags check FILE.ags", (path, n) => AgsGroups(path, headings: n), "limit of 1000 headings"),
        new("AGS4 line", Megabyte, "ags check FILE.ags", (path, n) => AgsGroups(path, value: new string('x', n - 9)), "limit of 1 MB"),
        new("AGS4 rows of 100 fields", 200_000, "evaluate EXAMPLE --add-to FILE.ags --out out",
            (path, n) => AgsGroups(path, headings: 99, rows: n), "20 million")
        {
            HeapMegabytes = 2048,
        },
        new("logo bytes", 5 * Megabyte, "run --out out --logo FILE.png", (path, n) => Logo(path, 100, n), "limit of 5 MB"),
        new("logo rows of 4000 pixels", 4000, "run --out out --logo FILE.png", (path, n) => Logo(path, n), "limit of 16 million"),
        new("trace bytes", 64 * Megabyte, "replay FILE.trace --transport tcp", Trace, "limit of 64 MB"),
        new("lessons", 200, "train --out . --lessons .", Lessons, "limit of 200 lessons"),
        new("result bytes", 64 * Megabyte, "train --out .", TrainingResult, "limit of 64 MB"),
        new("rigs", 2000, "serve --transport tcp --rigs N", None, "2000"),
        new("tests of a site", 1000, "soil site graded-sand --out out --tests N", None, "1000"),
        new("runs of a study", 10_000_000, "study --runs N", None, "10000000") { HeapMegabytes = 1024 },
    ];

    [TestCaseSource(nameof(Limits))]
    public void Input_at_the_limit_is_taken_and_past_it_refused(Limit limit)
    {
        var (at, past) = (Try(limit, limit.Most), Try(limit, limit.Most + 1));
        var warnsAndGoesOn = limit.Command.StartsWith("train", StringComparison.Ordinal);

        using var all = Assert.EnterMultipleScope();
        Assert.That(at.ExitCode, Is.AnyOf(0, 1), at.Error);
        Assert.That(at.Error, Does.Not.Contain("limit of"));
        Assert.That(past.ExitCode, Is.EqualTo(warnsAndGoesOn ? 0 : 2), past.Error);
        Assert.That(past.Error, Does.Contain(limit.Refusal));
    }

    /// <summary>A command that keeps running is stopped once it is ready.</summary>
    private static Outcome Try(Limit limit, int size)
    {
        using var folder = new ScratchFolder();
        var words = limit.Command.Split(' ');
        limit.Write(folder[Array.Find(words, word => word.StartsWith("FILE", StringComparison.Ordinal)) ?? "FILE"], size);
        var args = words.Select(
            word => word switch { "N" => $"{size}", "EXAMPLE" => Repository.Fixture("din-9.1-strain-modulus.csv"), _ => word });
        var start = Tool.Describe(folder.Root, "dotnet", [Tool.Assembly, .. args, "--json"]);
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{(long)limit.HeapMegabytes * Megabyte:X}";

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadLine();
        var isServing = output is not null && words[0] is "serve" or "replay" or "train";
        if (isServing)
        {
            process.Kill();
        }

        process.WaitForExit();
        TestContext.Out.WriteLine($"{size}: {clock.Elapsed.TotalSeconds:0.0} s");
        return new Outcome(isServing ? 0 : process.ExitCode, output ?? "", error.Result);
    }

    private static void None(string path, int size)
    {
    }

    /// <param name="Name">What is counted.</param>
    /// <param name="Most">The limit.</param>
    /// <param name="Command">With FILE for the input, or N for the count.</param>
    /// <param name="Write">Writes an input of a given size to a path.</param>
    /// <param name="Refusal">A part of the message.</param>
    internal sealed record Limit(string Name, int Most, string Command, Action<string, int> Write, string Refusal)
    {
        public int HeapMegabytes { get; init; } = 512;

        public override string ToString() => Name;
    }
}
