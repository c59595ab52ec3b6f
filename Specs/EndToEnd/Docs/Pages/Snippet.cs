using System.Globalization;
using System.Text.RegularExpressions;
using Markdig.Syntax;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>A page's code block, with the comments above it that say how it is tested. CONTRIBUTING.md explains them.</summary>
/// <param name="Line">Of the opening fence.</param>
/// <param name="Language">The fence's first word.</param>
/// <param name="Code">What stands between the fences.</param>
internal sealed partial record Snippet(int Line, string Language, string Code)
{
    /// <summary>The name under which the reader saves it.</summary>
    public string? Title { get; private init; }

    /// <summary>The file of the repository that it quotes.</summary>
    public string? Source { get; private init; }

    /// <summary>Of the last command.</summary>
    public int ExitCode { get; private init; }

    public bool IsServer { get; private init; }

    public bool IsNotRun { get; private init; }

    public string? UnknownComment { get; private init; }

    public bool IsCommands => Language is "sh" or "console" && Title is null && Source is null;

    [GeneratedRegex(@"^\s*<!--\s*(?<text>.*?)\s*-->\s*$")]
    private static partial Regex Comment { get; }

    [GeneratedRegex("title=\"(?<name>[^\"]+)\"")]
    private static partial Regex TitleArgument { get; }

    public static Snippet Of(CodeBlock block, string[] pageLines)
    {
        var fence = block as FencedCodeBlock;
        var title = TitleArgument.Match(fence?.Arguments ?? "");
        var snippet = new Snippet(block.Line + 1, fence?.Info ?? "", block.Lines.ToString())
        {
            Title = title.Success ? title.Groups["name"].Value : null,
        };

        var linesAbove = Enumerable.Reverse(pageLines[..block.Line]);
        var comments = linesAbove.Select(line => Comment.Match(line)).TakeWhile(comment => comment.Success);
        return comments.Aggregate(snippet, (soFar, comment) => soFar.With(comment.Groups["text"].Value));
    }

    private Snippet With(string comment) => comment.Split(':', 2, StringSplitOptions.TrimEntries) switch
    {
        ["server"] => this with { IsServer = true },
        ["exit", var text] when int.TryParse(text, CultureInfo.InvariantCulture, out var code) => this with { ExitCode = code },
        ["from", var path] => this with { Source = path },
        ["not run", { Length: > 0 }] => this with { IsNotRun = true },
        _ => this with { UnknownComment = comment },
    };
}
