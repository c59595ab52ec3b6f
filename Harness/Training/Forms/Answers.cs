using System.Collections.Immutable;
using PlateLoadSim.Formats;

namespace PlateLoadSim.Training;

/// <summary>What has been chosen and filled in, as it was typed.</summary>
internal sealed class Answers
{
    private const double Largest = 1e4;

    private readonly ImmutableDictionary<string, string> _values;

    private Answers(ImmutableDictionary<string, string> values) => _values = values;

    public static Answers None { get; } = new([]);

    public string? this[string question] => _values.GetValueOrDefault(question);

    /// <summary>Takes either decimal mark.</summary>
    public static double? ParseNumber(string? text) =>
        Numeral.Parse(text.AsSpan().Trim()) is { Value: > -Largest and < Largest } numeral ? numeral.Value : null;

    public double? Number(string question) => ParseNumber(this[question]);

    public Answers With(string question, string value) => new(_values.SetItem(question, value));
}
