namespace PlateLoadSim.Formats;

/// <summary>Columns such as "before rolling" and "after rolling" are tests on different ground, however alike their numbers are.</summary>
internal static class Treatments
{
    /// <summary>As in "after the 4 passes".</summary>
    private const int MostWordsBetween = 2;

    private static readonly string[] BeforeOrAfter = [.. Terms.Earlier, .. Terms.Later, "pre", "post", "prima"];

    /// <returns>The columns of each test, or none unless their headings name several states of the ground.</returns>
    public static List<List<Column>> TestsAmong(List<Column> columns)
    {
        if (columns[0].IsChosen || !columns.Exists(column => column.Says(Terms.Treatment)))
        {
            return [];
        }

        var states = columns.GroupBy(StateOf).Where(state => state.Key is not null).Select(state => state.ToList()).ToList();
        return states.Count > 1 ? states : [];
    }

    private static string? StateOf(Column column) =>
        column.Groups.Prepend(column.Title).Select(text => StateIn(text.Heading)).FirstOrDefault(state => state is not null);

    /// <summary>The words from "before" or "after" to the treatment.</summary>
    private static string? StateIn(Heading text)
    {
        var treatment = text.IndexOf(Terms.Treatment);
        for (var first = treatment - 1; first >= 0 && treatment - first - 1 <= MostWordsBetween; first--)
        {
            if (text.SaysAt(first, BeforeOrAfter))
            {
                return string.Join(' ', text.Words[first..(treatment + 1)]);
            }
        }

        return null;
    }
}
