namespace PlateLoadSim.Formats;

/// <summary>The texts above and between a table's rows that may name a test or one of its loadings.</summary>
internal static class CaptionTexts
{
    private const int LongestIdentifier = 10;

    /// <summary>The words of a text that names a loading, an unloading or a cycle.</summary>
    public static readonly string[] Phases = [.. Terms.Loading, .. Terms.Unloading, .. Terms.Reloading, .. Terms.Cycle];

    /// <summary>The words of a text that names a test or a part of one.</summary>
    public static readonly string[] Words = [.. Phases, .. Terms.Test, .. Terms.Point];

    /// <summary>The texts of a row that apply to a panel: its own, or else the nearest to the left, each with its number.</summary>
    public static List<Cell> In(Row row, Panel panel, SheetSurvey survey)
    {
        var captions = new List<Cell>();
        for (var i = Math.Min(panel.Columns[^1].Index, row.Cells.Length - 1); i >= 0 && (i >= panel.First || captions.Count == 0); i--)
        {
            if (survey.IsFreeText(row[i]))
            {
                var next = row[i + 1];
                var isIdentified = i < panel.Last && survey.IsFree(next) && next.Text.Length <= LongestIdentifier;
                captions.Insert(0, isIdentified ? new Cell(row[i].Line, $"{row[i].Text.TrimEnd(':')} {next.Text}") : row[i]);
            }
        }

        return captions;
    }
}
