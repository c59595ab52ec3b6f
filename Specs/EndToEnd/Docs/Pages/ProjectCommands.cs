namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>
/// Commands that build, install or test the project. A test cannot run them, so they are held against what does: the scripts in .ci,
/// and the tests, benchmarks and scripts that they name.
/// </summary>
internal static class ProjectCommands
{
    private static readonly string[] Programs = ["apt", "apt-get", "docker", "dotnet", "git", "npm", "pip", "pip3"];

    /// <summary>The scripts install into a folder instead, to leave the home folder alone.</summary>
    private static readonly string[] NotInScripts = ["--global"];

    private static readonly Lazy<string[][]> ScriptsCalls = new(() =>
    [
        .. Directory.EnumerateFiles(Repository.File(".ci")).SelectMany(File.ReadLines).SelectMany(TypedCommand.CallsIn),
    ]);

    public static bool Includes(string[] words) =>
        Program(words) is [var program, ..] && (Programs.Contains(program) || words.Any(IsProjectPath));

    /// <param name="words">Of a command that <see cref="Includes"/> accepts.</param>
    /// <param name="isExcused">Whether the page says why it is not run.</param>
    public static IEnumerable<string> Errors(string[] words, bool isExcused)
    {
        var paths = words.Where(IsProjectPath).ToList();
        if (paths.Find(path => !Path.Exists(Repository.File(path))) is { } missing)
        {
            return [$"There is no {missing}."];
        }

        var variables = words.Where(word => word.StartsWith("PLATELOAD_", StringComparison.Ordinal)).Select(word => word.Split('=')[0]);
        var unread = variables.Where(name => !SpecsSources.Mention(name)).Select(name => $"Nothing in Specs reads {name}.");
        return unread.Concat(Program(words) switch
        {
            ["dotnet", "test", .. var rest] => FilterErrors(paths.FirstOrDefault() ?? "Specs", rest),
            ["dotnet", "run", "--project", "Specs/Benchmarks", .. var rest] => BenchmarkErrors(rest),
            ["python3", var script, .. var rest] when IsProjectPath(script) => OptionErrors(script, rest),
            [var script, ..] when IsProjectPath(script) => [],
            ["apt" or "apt-get", "install", .. var rest] => PackageErrors(rest),
            var call when isExcused || IsInScript(call) => [],
            _ => ["No script in .ci runs this, and a test must not. Say why with <!-- not run: REASON -->."],
        });
    }

    private static string[] Program(string[] words) => [.. words.SkipWhile(word => word.Contains('=') || word is "sudo" or "nice")];

    private static bool IsProjectPath(string word) => word.Split('/') is ["Specs" or ".ci" or "Core" or "Harness" or "Simulator", _, ..];

    private static bool IsOption(string word) => word.StartsWith('-');

    /// <summary>With the same command and at least the same options, whose values may differ.</summary>
    private static bool IsInScript(string[] call)
    {
        var needed = call.TakeWhile(word => !IsOption(word)).Concat(call.Where(IsOption)).Except(NotInScripts).ToList();
        return ScriptsCalls.Value.Any(scripted => needed.TrueForAll(scripted.Contains));
    }

    private static IEnumerable<string> FilterErrors(string project, string[] args) =>
        args.SkipWhile(word => word != "--filter").Skip(1).Take(1)
            .SelectMany(filter => filter.Split(['|', '&', '(', ')'], StringSplitOptions.RemoveEmptyEntries))
            .Where(condition => !SpecsSources.HasTest(project, condition))
            .Select(condition => $"No test in {project} matches {condition}.");

    private static IEnumerable<string> BenchmarkErrors(string[] args) => args.SkipWhile(word => word != "--").Skip(1)
        .Where(word => !SpecsSources.HasBenchmark(word)).Select(word => $"No benchmark is called {word}.");

    private static IEnumerable<string> OptionErrors(string script, string[] args) => args.Where(IsOption)
        .Where(option => !File.ReadAllText(Repository.File(script)).Contains($"\"{option}\"", StringComparison.Ordinal))
        .Select(option => $"{script} has no option {option}.");

    private static IEnumerable<string> PackageErrors(string[] args) => args.Where(word => !IsOption(word))
        .Where(package => !ScriptsCalls.Value.Any(scripted => scripted.Contains(package)))
        .Select(package => $"No script in .ci installs {package}.");
}
