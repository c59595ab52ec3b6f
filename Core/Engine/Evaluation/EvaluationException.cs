namespace PlateLoadSim.Engine;

/// <summary>The readings allow no result. The message gives the cause and the way out.</summary>
/// <param name="message">The cause and the way out.</param>
/// <param name="readingIndex">The index in <see cref="TestRecord.Readings"/> at which the trouble shows.</param>
public sealed class EvaluationException(string message, int? readingIndex = null) : Exception(message)
{
    /// <summary>The index in <see cref="TestRecord.Readings"/> at which the trouble shows, if there is one.</summary>
    public int? ReadingIndex { get; } = readingIndex;
}
