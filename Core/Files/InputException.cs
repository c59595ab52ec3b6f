namespace PlateLoadSim.Files;

/// <summary>A user's file or argument cannot be used. The message names the place, the cause and the way out.</summary>
public sealed class InputException : Exception
{
    private const int LongestProblem = 1000;

    /// <param name="place">The file or the option.</param>
    /// <param name="line">The line or row, from 1, where there is one.</param>
    /// <param name="problem">The cause, starting in lower case, then the way out.</param>
    /// <param name="inner">What was caught, if anything.</param>
    public InputException(string place, int? line, string problem, Exception? inner = null)
        : base(line is null ? $"{place}: {Abridged(problem)}" : $"{place}, line {line}: {Abridged(problem)}", inner) =>
        (Place, Line, Problem) = (place, line, Abridged(problem));

    /// <summary>The file or the option.</summary>
    public string Place { get; }

    /// <summary>The line or row, from 1, where there is one.</summary>
    public int? Line { get; }

    /// <summary>The cause and the way out.</summary>
    public string Problem { get; }

    /// <summary>A problem may quote a file, where a word can be of any length. The cause and the way out stand at its ends.</summary>
    private static string Abridged(string problem)
    {
        if (problem.Length <= LongestProblem)
        {
            return problem;
        }

        var (start, end) = (problem[..200], problem[^600..]);
        return $"{(char.IsHighSurrogate(start[^1]) ? start[..^1] : start)} ... {(char.IsLowSurrogate(end[0]) ? end[1..] : end)}";
    }
}
