using PlateLoadSim.Files;

namespace PlateLoadSim.Formats.Ags;

/// <summary>A place where a file departs from the AGS4 rules.</summary>
/// <param name="Rule">The rule's number, such as <c>10a</c>.</param>
/// <param name="Line">The line, from 1; <see langword="null"/> for something that the file lacks.</param>
/// <param name="Group">The group concerned, if there is one.</param>
/// <param name="Message">The cause.</param>
public sealed record AgsProblem(string Rule, int? Line, string? Group, string Message)
{
    private const int LongestQuoted = 60;

    /// <summary>A value from the file, short enough to stand in a message.</summary>
    internal static string Quote(string value) => value.Length <= LongestQuoted ? $"\"{value}\"" : $"\"{value[..LongestQuoted]}...\"";

    internal InputException Refusal(string place) => new(place, Line, char.ToLowerInvariant(Message[0]) + Message[1..]);
}
