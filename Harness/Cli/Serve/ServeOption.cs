using System.CommandLine;
using System.Numerics;
using PlateLoadSim.Files;

namespace PlateLoadSim.Cli;

/// <summary>Options that take one of a few words, or a number within limits.</summary>
internal static class ServeOption
{
    /// <summary>The first word is the default.</summary>
    public static Option<string> OneOf(string name, string description, params string[] words) =>
        new Option<string>(name) { Description = description, DefaultValueFactory = _ => words[0] }.AcceptOnlyFromAmong(words);

    public static T? Within<T>(this ParseResult line, Option<T?> option, T lowest, T highest)
        where T : struct, INumber<T> => line.GetValue(option) is not { } value ? null
        : value >= lowest && value <= highest ? value
        : throw new InputException(option.Name, null, $"{value} is out of range. Give a value from {lowest} to {highest}.");
}
