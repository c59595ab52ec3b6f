using System.CommandLine;

namespace PlateLoadSim.Cli;

/// <summary>A user's program and its arguments, which follow <c>--</c>.</summary>
internal sealed class ProgramArgument : Argument<string[]>
{
    /// <param name="description">What the program gets.</param>
    public ProgramArgument(string description)
        : base("COMMAND")
    {
        Description = $"After --: the program and its arguments. {description}";
        Arity = ArgumentArity.ZeroOrMore;

        // The parser takes a misspelt option for the program's name.
        Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] option }, ..])
            {
                result.AddError($"{option}: there is no such option.");
            }
        });
    }
}
