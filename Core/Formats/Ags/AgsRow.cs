namespace PlateLoadSim.Formats.Ags;

/// <summary>A DATA row.</summary>
public sealed class AgsRow
{
    internal AgsRow(AgsGroup group, int line, string[] values) => (Group, Line, Values) = (group, line, values);

    /// <summary>The group that it belongs to.</summary>
    public AgsGroup Group { get; }

    /// <summary>Its line, from 1; 0 if it was not read from a file.</summary>
    public int Line { get; }

    /// <summary>The values without their quotes. In a faulty file there may be more or fewer of them than columns.</summary>
    public IReadOnlyList<string> Values { get; }

    /// <summary>The value under a heading; an empty string if the group has no such heading.</summary>
    public string this[string heading] => At(Group.IndexOf(heading));

    internal string At(int index) => index >= 0 && index < Values.Count ? Values[index] : "";
}
