namespace PlateLoadSim.Formats;

/// <summary>Whether the headings of columns side by side let them be gauges on one plate.</summary>
internal static class GaugeHeadings
{
    private static readonly string[][] Qualities =
    [
        Terms.Part, Terms.Corrected, Terms.Total, Terms.Earlier, Terms.Later, Terms.Unloading, Terms.Reloading, Terms.Intended,
        Terms.Lever, Terms.Soil,
    ];

    /// <summary>Gauges may have any names in which no word makes them measure different things. Others must be headed alike.</summary>
    public static bool AreAlike(Column one, Column other)
    {
        var areGauges = one.Says(Terms.Gauge) && other.Says(Terms.Gauge);
        return Array.TrueForAll(Qualities, quality => one.Heading.Says(quality) == other.Heading.Says(quality))
            && IsMultiplied(one) == IsMultiplied(other)
            && LoadPhase.In(one.Title) == LoadPhase.In(other.Title) && (areGauges || NameOf(one) == NameOf(other));
    }

    /// <summary>"Reading x 2", but not "Reading x 0.01 mm".</summary>
    private static bool IsMultiplied(Column column) =>
        column.Heading.Words.SkipWhile(word => word != "x").Skip(1).FirstOrDefault() is { } factor
        && Heading.NumberIn(factor) is > 1 and < Bounds.LargestLever;

    /// <summary>A heading without the number, letter or side that tells one gauge from the next, which leaves a # in its place.</summary>
    public static string NameOf(Column column)
    {
        var heading = column.Heading;
        bool Identifies(int i) =>
            heading.Words[i] is { Length: 1 } or [>= '0' and <= '9', ..] or "ii" or "iii" or "iv" || heading.SaysAt(i, Terms.Side);
        var kept = Enumerable.Range(0, heading.Words.Length).Where(i => !Identifies(i)).Select(i => heading.Words[i]).ToList();
        return $"{string.Join(' ', kept)} {new string('#', heading.Words.Length - kept.Count)}";
    }
}
