using System.CommandLine;
using PlateLoadSim.Cli;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>Holds the <c>plateload</c> commands that are not run against the tool's own command line.</summary>
internal static class ToolCommands
{
    /// <summary>For a command that a reader could type.</summary>
    public static IEnumerable<string> ParseErrors(string[] words)
    {
        var start = Array.FindIndex(words, word => word is "plateload" or "plateload.exe");
        var isName = start > 0 && words[start - 1].StartsWith('-'); // As in "docker build --tag plateload".
        if (start < 0 || isName)
        {
            return [];
        }

        var args = words[(start + 1)..];
        var parsed = Commands.For(args).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });

        // The parser takes an unknown option for a file's name, where a command has such an argument.
        return UnknownNames(args).Concat(parsed.Errors.Select(error => error.Message)).Take(1);
    }

    /// <summary>For a mention or a synopsis, which may have placeholders and leave out what is required.</summary>
    public static IEnumerable<string> UnknownNames(string[] args)
    {
        Command command = Commands.For(args);
        var everywhere = command.Options.Where(option => option.Recursive).ToList();
        var hasOptions = false;
        foreach (var word in args.TakeWhile(word => word != "--").Select(word => word.Trim('[', ']').Split('=')[0]))
        {
            if (word.StartsWith("--", StringComparison.Ordinal))
            {
                hasOptions = true;
                if (word != "--" && !command.Options.Concat(everywhere).Any(option => option.Name == word || option.Aliases.Contains(word)))
                {
                    yield return $"{NameOf(command)} has no option {word}.";
                }
            }
            else if (command.Subcommands.FirstOrDefault(each => each.Name == word) is { } subcommand)
            {
                command = subcommand;
            }
            else if (!hasOptions && command.Subcommands.Count > 0)
            {
                if (word.All(letter => char.IsAsciiLetterLower(letter) || letter == '-'))
                {
                    yield return $"{NameOf(command)} has no command {word}.";
                }

                yield break;
            }
        }
    }

    private static string NameOf(Command command) => command is RootCommand ? "plateload" : command.Name;
}
