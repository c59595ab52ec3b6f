using System.Text.RegularExpressions;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>One command of a block, which may span lines, and the output that the page shows for it.</summary>
internal sealed partial record TypedCommand(int Line, string Text, IReadOnlyList<string> Shown)
{
    private const string Prompt = "$ ";
    private const string FromSource = "dotnet run --project Harness/Cli -- ";

    /// <summary>The words of each simple command in it, without quotes, redirections and comments.</summary>
    public IEnumerable<string[]> Calls => CallsIn(Text);

    /// <summary>It builds, installs or tests the project, and is therefore not run.</summary>
    public bool IsOfProject => Calls.Any(ProjectCommands.Includes);

    [GeneratedRegex("""\#.*|\d?[<>]+&?\s*[^\s;|]+|(?<end>[;|&()\n])|(?<word>(?:'[^']*'|"[^"]*"|\$\([^)]*\)|[^\s'";|&()<>])+)""")]
    private static partial Regex Token { get; }

    [GeneratedRegex("""(['"])(.*?)\1""", RegexOptions.Singleline)]
    private static partial Regex Quoted { get; }

    public static IEnumerable<TypedCommand> In(Snippet snippet)
    {
        var isSession = snippet.Language == "console";
        var lines = snippet.Code.Replace(FromSource, "plateload ", StringComparison.Ordinal).Split('\n');
        for (var next = 0; next < lines.Length;)
        {
            var line = snippet.Line + 1 + next;
            var text = Without(Prompt, lines[next++]);
            while (next < lines.Length && !IsComplete(text))
            {
                text += "\n" + (isSession ? Without("> ", lines[next++]) : lines[next++]);
            }

            var shown = lines[next..].TakeWhile(each => isSession && !each.StartsWith(Prompt, StringComparison.Ordinal)).ToList();
            next += shown.Count;
            if (CallsIn(text).Any())
            {
                yield return new TypedCommand(line, text, shown);
            }
        }
    }

    public static IEnumerable<string[]> CallsIn(string text)
    {
        var calls = new List<List<string>> { new() };
        foreach (Match token in Token.Matches(text.Replace("\\\n", " ", StringComparison.Ordinal)))
        {
            if (token.Groups["word"].Success)
            {
                calls[^1].Add(Quoted.Replace(token.Value, "$2"));
            }
            else if (token.Groups["end"].Success)
            {
                calls.Add([]);
            }
        }

        return calls.Where(words => words.Count > 0).Select(words => words.ToArray());
    }

    /// <summary>Bash knows best whether a quote, a loop or a here-document is still open.</summary>
    private static bool IsComplete(string text) =>
        !text.EndsWith('\\') && Tool.Finish(Tool.Describe(".", "bash", ["-n", "-c", text])) is { ExitCode: 0, Error: "" };

    private static string Without(string prompt, string line) =>
        line.StartsWith(prompt, StringComparison.Ordinal) ? line[prompt.Length..] : line;
}
