using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>A Markdown page of the repository, read as GitHub reads it.</summary>
internal sealed class DocPage
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).UsePreciseSourceLocation().Build();

    private readonly MarkdownDocument _document;

    /// <param name="name">The path from the repository's root.</param>
    /// <param name="text">The Markdown.</param>
    public DocPage(string name, string text)
    {
        (Name, Text) = (name, text);
        _document = Markdown.Parse(text, Pipeline);
        var lines = text.Split('\n');
        Snippets = [.. _document.Descendants<CodeBlock>().Select(block => Snippet.Of(block, lines))];
    }

    public static IEnumerable<string> Names => Directory.EnumerateFiles(Repository.File("docs"), "*.md", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
        .Concat(["README.md", "CONTRIBUTING.md", "CHANGELOG.md", "fixtures/README.md"])
        .Order(StringComparer.Ordinal);

    public string Name { get; }

    public string Text { get; }

    public IReadOnlyList<Snippet> Snippets { get; }

    public IEnumerable<string> Anchors => _document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id ?? "");

    public IEnumerable<(int Line, string Url)> Links => _document.Descendants<LinkInline>().Select(link => (link.Line + 1, link.Url ?? ""));

    public IEnumerable<(int Line, string Code)> InlineCode =>
        _document.Descendants<CodeInline>().Select(code => (code.Line + 1, code.Content));

    public static DocPage Read(string name) => new(name, File.ReadAllText(Repository.File(name)));
}

/// <summary>Something on a page that is not true.</summary>
internal sealed record PageError(int Line, string Message);
