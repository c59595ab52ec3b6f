namespace PlateLoadSim.Formats.Ags;

/// <summary>What a dictionary says of a group.</summary>
internal sealed class GroupDefinition(string name, string parent)
{
    public const string NoParent = "-";

    private readonly Dictionary<string, int> _positions = [];

    public string Name => name;

    /// <summary><see cref="NoParent"/>, a group's name, or empty if the dictionary does not say.</summary>
    public string Parent => parent;

    public List<HeadingDefinition> Headings { get; } = [];

    public List<HeadingDefinition> Keys => Headings.FindAll(heading => heading.IsKey);

    /// <returns>-1 for a heading that the group does not have.</returns>
    public int PositionOf(string heading) => _positions.TryGetValue(heading, out var position) ? position : -1;

    public HeadingDefinition? Find(string heading) => PositionOf(heading) is >= 0 and var position ? Headings[position] : null;

    public void Add(HeadingDefinition heading)
    {
        if (_positions.TryAdd(heading.Name, Headings.Count))
        {
            Headings.Add(heading);
        }
    }
}

internal sealed record HeadingDefinition(string Name, string Type, string Unit, bool IsKey, bool IsRequired);
