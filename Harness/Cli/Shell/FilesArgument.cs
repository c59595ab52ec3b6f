using System.CommandLine;

namespace PlateLoadSim.Cli;

/// <summary>One or more files.</summary>
internal sealed class FilesArgument : Argument<string[]>
{
    public FilesArgument(string description)
        : base("FILE")
    {
        (Description, Arity) = (description, ArgumentArity.OneOrMore);

        // The parser takes a misspelt option for a file.
        Validators.Add(result =>
        {
            var words = result.Tokens.Select(token => token.Value);
            if (words.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(word)) is { } option)
            {
                result.AddError($"{option}: there is no such option.");
            }
        });
    }
}
