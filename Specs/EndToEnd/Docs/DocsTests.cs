using System.Text.RegularExpressions;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

internal sealed partial class DocsTests
{
    private static IEnumerable<string> Pages => Directory.EnumerateFiles(Repository.File("docs"), "*.md", SearchOption.AllDirectories)
        .Append(Repository.File("README.md"));

    [GeneratedRegex(@"```(?<language>\w+)\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock { get; }

    [GeneratedRegex(@"\]\((?!https?:|#)(?<file>[^)#]+)")]
    private static partial Regex Link { get; }

    [Test]
    public void All_CSharp_in_the_docs_is_what_the_tests_compile_and_run()
    {
        var files = Directory.EnumerateFiles(Repository.File("Specs/EndToEnd/Docs"), "*Examples.cs");
        var compiled = Unindented(string.Concat(files.Select(File.ReadAllText)));

        Assert.That(Examples("csharp", Pages), Is.Not.Empty);
        Assert.That(Examples("csharp", Pages).Where(code => !compiled.Contains(Unindented(code), StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    [Platform("Linux")]
    public void The_developers_Python_reads_a_served_gauge()
    {
        const string Python = "/usr/bin/python3";
        Prerequisite.Require(File.Exists(Python) && Tool.Finish(Tool.Describe(".", Python, ["-c", "import serial"])).ExitCode == 0, "python3-serial");

        var script = Examples("python", Repository.File("docs/guides/developers.md")).Single();

        var run = Tool.Finish(Tool.Describe(Repository.Root, Python, ["-c", script, "dotnet", Tool.Assembly]));

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Output, Does.Match(@"^[1-9]\.\d+ mm"));
    }

    [Test]
    public void Every_link_leads_to_a_file()
    {
        var targets = Pages.SelectMany(page => Link.Matches(File.ReadAllText(page))
            .Select(link => Path.Combine(Path.GetDirectoryName(page)!, link.Groups["file"].Value)));

        Assert.That(targets.Where(target => !Path.Exists(target)), Is.Empty);
    }

    [Test]
    public void The_readme_leads_to_every_page()
    {
        var readme = File.ReadAllText(Repository.File("README.md"));

        var pages = Pages.Select(page => Path.GetRelativePath(Repository.Root, page).Replace('\\', '/'))
            .Where(page => page.Count(letter => letter == '/') is 1 or 2).Select(page => $"({page})");

        Assert.That(pages.Where(page => !readme.Contains(page, StringComparison.Ordinal)), Is.Empty);
    }

    private static string Unindented(string code) => string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries));

    private static List<string> Examples(string language, params IEnumerable<string> pages) =>
    [
        .. pages.SelectMany(page => CodeBlock.Matches(File.ReadAllText(page)))
            .Where(block => block.Groups["language"].Value == language)
            .Select(block => block.Groups["code"].Value),
    ];
}
