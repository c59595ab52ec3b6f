using System.Text.RegularExpressions;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>Finds tests in their sources, since the other test projects need not have been built.</summary>
internal static partial class SpecsSources
{
    private static readonly Lazy<(string Path, string Text)[]> Files = new(() =>
    [
        .. Directory.EnumerateFiles(Repository.File("Specs"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".feature" or ".py")
            .Where(path => !path.Split('/').Any(folder => folder is "bin" or "obj" or "StrykerOutput"))
            .Select(path => (path, File.ReadAllText(path))),
    ]);

    [GeneratedRegex(@"^(?:(?<property>\w+)!?[=~])?(?<value>.*)$")]
    private static partial Regex Condition { get; }

    [GeneratedRegex(@"^namespace (?<space>[\w.]+);|^\w[\w ]* class (?<class>\w+)|^    public (?:async )?(?:void|Task) (?<test>\w+)\(",
        RegexOptions.Multiline)]
    private static partial Regex Declaration { get; }

    [GeneratedRegex(@"^\s*(?:Feature|Funktionalität): (?<title>.*)", RegexOptions.Multiline)]
    private static partial Regex Feature { get; }

    [GeneratedRegex(@"Category\(""(?<name>[^""]+)""\)|(?<=^\s*(?:@\S+ +)*)@(?<name>\S+)", RegexOptions.Multiline)]
    private static partial Regex Category { get; }

    [GeneratedRegex(@"class (?<name>\w+)[^\n]* : IBenchmark")]
    private static partial Regex Benchmark { get; }

    public static bool Mention(string word) => TextsIn("Specs").Any(text => text.Contains(word, StringComparison.Ordinal));

    public static bool HasBenchmark(string word) => TextsIn("Specs/Benchmarks").SelectMany(text => Benchmark.Matches(text))
        .Any(benchmark => benchmark.Groups["name"].Value.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <param name="folder">A test project, or all of them.</param>
    /// <param name="condition">One of a <c>--filter</c>, such as <c>Category=Fuzz</c> or a part of a name.</param>
    public static bool HasTest(string folder, string condition)
    {
        var parts = Condition.Match(condition.Trim()).Groups;
        var (property, value) = (parts["property"].Value, parts["value"].Value);
        var names = property is "Category" or "TestCategory" ? TextsIn(folder).SelectMany(Categories)
            : value.EndsWith(".md", StringComparison.Ordinal) ? DocPage.Names
            : TextsIn(folder).SelectMany(TestNames);
        var isExact = condition.Contains('=');
        return names.Any(name => isExact ? name == value : name.Contains(value, StringComparison.OrdinalIgnoreCase));
    }

    private static IEnumerable<string> TextsIn(string folder)
    {
        var root = Repository.File(folder);
        return Files.Value.Where(file => file.Path.StartsWith(root, StringComparison.Ordinal)).Select(file => file.Text);
    }

    private static IEnumerable<string> Categories(string source) => Category.Matches(source).Select(match => match.Groups["name"].Value);

    private static IEnumerable<string> TestNames(string source)
    {
        if (Feature.Match(source) is { Success: true } feature)
        {
            yield return $"{string.Concat(feature.Groups["title"].Value.Where(char.IsLetterOrDigit))}Feature";
        }

        var (space, fixture) = ("", "");
        var hasTests = source.Contains("[Test", StringComparison.Ordinal);
        foreach (var found in Declaration.Matches(hasTests ? source : "").Select(match => match.Groups))
        {
            space = found["space"].Success ? found["space"].Value : space;
            fixture = found["class"].Success ? found["class"].Value : fixture;
            if (found["test"].Success)
            {
                yield return $"{space}.{fixture}.{found["test"].Value}";
            }
        }
    }
}
