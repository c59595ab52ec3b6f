namespace PlateLoadSim.Files;

/// <summary>A user's file or argument cannot be used. The message names the place, the cause and the way out.</summary>
public sealed class InputException : Exception
{
    /// <param name="place">The file or the option.</param>
    /// <param name="line">The line or row, from 1, where there is one.</param>
    /// <param name="problem">The cause, starting in lower case, then the way out.</param>
    /// <param name="inner">What was caught, if anything.</param>
    public InputException(string place, int? line, string problem, Exception? inner = null)
        : base(line is null ? $"{place}: {problem}" : $"{place}, line {line}: {problem}", inner) =>
        (Place, Line, Problem) = (place, line, problem);

    /// <summary>The file or the option.</summary>
    public string Place { get; }

    /// <summary>The line or row, from 1, where there is one.</summary>
    public int? Line { get; }

    /// <summary>The cause and the way out.</summary>
    public string Problem { get; }
}
