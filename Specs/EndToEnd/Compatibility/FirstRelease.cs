using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>Release 0.1, as <c>.ci/promises</c> has built it, and a folder with its samples and all that it writes.</summary>
internal static class FirstRelease
{
    public const string WhyExplicit = "Needs release 0.1, which .ci/promises builds.";

    /// <summary>The folders that its commands write, in which a later command finds the results of an earlier one.</summary>
    public static readonly Dictionary<string, string> Commands = new()
    {
        ["ev"] = "run --third-cycle --lever 1.333 --seed 7 --site site-details.toml --transport memory",
        ["ks"] = "run --test ks --soil din-9.1 --site site-details.toml --transport memory",
        ["every-key"] = "evaluate fixtures/readings/record-format-1.json",
        ["lot"] = "soil site frost-blanket --tests 3",
        ["force"] = "calibrate force --details fixtures/calibration/force.toml --transport memory",
        ["settlement"] = "calibrate settlement --rig fixtures/calibration/worn-rig.toml --temperature 21 --transport memory",
        ["investigation"] = "ags simulate --soil gravel-on-clay --transport memory",
        ["twin"] = "soil fit fixtures/din-9.1-strain-modulus.csv",
        ["derived"] = "soil from-ags fixtures/ags/site.ags --location SIM1",
        ["preset"] = "soil show gravel-on-clay@97",
        ["study"] = "study --runs 100 --require-ev2 120",
        ["verdict"] = "certify evaluator --only example -- echo {\"ev1MPa\":1,\"ev2MPa\":2}",
    };

    private static readonly string Built = Repository.File("artifacts/release-0.1");
    private static readonly Lazy<string> WorkFolder = new(MakeWorkFolder);
    private static readonly ConcurrentDictionary<string, Lazy<Outcome>> Outcomes = new();

    /// <summary>It stays after the tests, so that a file that failed can be looked at.</summary>
    public static string Folder => WorkFolder.Value;

    public static ProcessStartInfo Describe(params string[] args) =>
        Tool.Describe(Folder, "dotnet", [Path.Combine(Built, "plateload.dll"), .. args]);

    public static Outcome RunOld(params string[] args) => Tool.Finish(Describe(args));

    /// <summary>The arguments by which one of <see cref="Commands"/> prints JSON and writes into the given folder.</summary>
    public static string[] Arguments(string name, string folder)
    {
        var words = Commands[name].Split(' ');
        var firstOption = Array.FindIndex(words, word => word.StartsWith("--", StringComparison.Ordinal));
        var at = firstOption < 0 ? words.Length : firstOption;
        return [.. words[..at], "--json", "--out", folder, .. words[at..]];
    }

    /// <summary>Runs one of <see cref="Commands"/>, unless that has been done.</summary>
    public static Outcome Write(string name) => Outcomes.GetOrAdd(name, new Lazy<Outcome>(() => RunOld(Arguments(name, name)))).Value;

    /// <summary>Finds files such as <c>ev/*.json</c>, and has them written first if a command makes their folder.</summary>
    public static string[] Find(params string[] patterns) => [.. patterns.SelectMany(Matching)];

    /// <summary>Runs <c>.ci/release-0.1/Witness.cs</c>.</summary>
    public static string Witness(params string[] args)
    {
        var outcome = Tool.Finish(Tool.Describe(Folder, "dotnet", [Path.Combine(Built, "PlateLoadSim.Specs.EndToEnd.dll"), .. args]));
        return outcome.ExitCode == 0 ? outcome.Output : throw new AssertionException($"Release 0.1 failed: {outcome.Error}");
    }

    /// <summary>Both releases read the files, and must find the same in them.</summary>
    public static void AssertOpensWhole(StoredFormat format, string[] paths, params Correction[] corrections)
    {
        var then = JsonNode.Parse(Witness(["read", $"{format}", .. paths]));
        Kept.AssertValues(then, Fields.Of(Readers.Open(format, paths), then), corrections);
    }

    private static IEnumerable<string> Matching(string pattern)
    {
        var folder = Path.GetDirectoryName(pattern)!;
        var said = Commands.ContainsKey(folder) ? Write(folder).Error : "";
        var found = Path.Exists(Path.Combine(Folder, folder)) ? Directory.GetFiles(Folder, pattern) : [];
        return found.Length > 0 ? found.Order(StringComparer.Ordinal) : throw new AssertionException($"There is no {pattern}. {said}");
    }

    private static string MakeWorkFolder()
    {
        if (!Directory.Exists(Built))
        {
            throw new AssertionException(WhyExplicit);
        }

        var folder = Path.Combine(Built, "written");
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Directory.CreateDirectory(folder);
        Directory.CreateSymbolicLink(Path.Combine(folder, "fixtures"), "../fixtures");
        Directory.CreateSymbolicLink(Path.Combine(folder, "examples"), "../examples");

        // The sample's first keys are those of a test for Ev.
        var details = File.ReadAllLines(Path.Combine(Built, "fixtures/readings/field-form.toml")).SkipWhile(line => line != "[site]");
        File.WriteAllLines(Path.Combine(folder, "site-details.toml"), details);
        return folder;
    }
}
