using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>Sets a table to the page's width. Its type shrinks until its figures fit unbroken.</summary>
internal sealed class PdfTable
{
    private const float SmallestType = 6;

    /// <summary>A longer word, such as a path, is broken rather than allowed to squeeze the other columns.</summary>
    private const float LongestWord = Paper.TextWidth / 5;

    private readonly DataTable _table;
    private readonly Typesetter _typesetter;
    private readonly Language _language;
    private readonly TextStyle _style;
    private readonly float[] _widths;

    public PdfTable(DataTable table, Typesetter typesetter, Language language)
    {
        (_table, _typesetter, _language, _style) = (table, typesetter, language, Paper.Body);
        var needs = table.Columns.Select((_, column) => Needs(column)).ToArray();
        var (least, most) = (needs.Sum(need => need.Least), needs.Sum(need => need.Most));
        if (least > Paper.TextWidth)
        {
            _style = _style with { Size = Math.Max(SmallestType, _style.Size * Paper.TextWidth / least) };
        }

        _widths = Array.ConvertAll(needs, need =>
            least >= Paper.TextWidth ? need.Least * Paper.TextWidth / least
            : most <= Paper.TextWidth ? need.Most * Paper.TextWidth / most
            : need.Least + (need.Most - need.Least) * (Paper.TextWidth - least) / (most - least));
    }

    private float Inset => _style.Size * 0.55f;

    public IEnumerable<Strip> Strips()
    {
        var header = Line(column => [.. Wrap(column, _table.Columns[column].Title.Strong()), .. Unit(column)], padding: 2.5f)
            .ConvertAll(strip => strip.Filled(Palette.Tint).Kept());
        header[^1] = header[^1].Underlined(Palette.Accent);
        return header.Concat(_table.Rows.SelectMany(Strips).Select(strip => strip with { Repeat = header }));
    }

    private IEnumerable<Strip> Strips(Row row, int index)
    {
        var title = row.Group is null ? [] : Strip.Across(
            [new Cell(_typesetter.Wrap(row.Group.In(_language), Paper.Accented(_style.Size), Paper.TextWidth - 2 * Inset), Inset)],
            padding: 1.8f);
        var lines = Line(column => Wrap(column, row[column]), padding: 0.9f);
        lines[^1] = lines[^1].Underlined(Palette.Rule) with { KeepsNext = KeepsNext(index) };
        return title.Select(strip => strip.Kept()).Concat(lines);
    }

    /// <summary>A page may end after a group of rows, or else leaves a few rows of the group on either side.</summary>
    private bool KeepsNext(int index)
    {
        const int FewestTogether = 4;
        return !StartsGroup(index + 1) && Enumerable.Range(index + 2 - FewestTogether, 2 * FewestTogether - 1).Any(StartsGroup);

        bool StartsGroup(int row) => row <= 0 || row >= _table.Rows.Count || _table.Rows[row].Group is not null;
    }

    private List<Strip> Line(Func<int, List<TextLine>> lines, float padding) => Strip.Across(
        [.. _table.Columns.Select((column, i) => column.IsText
            ? new Cell(lines(i), _widths[..i].Sum() + Inset + Indent(i))
            : new Cell(lines(i), _widths[..(i + 1)].Sum() - Inset, Anchor: 1))],
        padding);

    /// <summary>Keeps text that is flush left away from figures that are flush right.</summary>
    private float Indent(int column) => column > 0 && _table.Columns[column].IsText && !_table.Columns[column - 1].IsText ? 2 * Inset : 0;

    private float Margins(int column) => 2 * Inset + Indent(column);

    private List<TextLine> Unit(int column) => _table.Columns[column].Unit is { } unit ? Wrap(column, unit.Toned(Tone.Quiet)) : [];

    private List<TextLine> Wrap(int column, Words words) =>
        _typesetter.Wrap(words.In(_language), _style.For(words), _widths[column] - Margins(column) + 0.1f);

    /// <summary>The widths at which no word is broken, and at which no line is.</summary>
    private (float Least, float Most) Needs(int column)
    {
        var lines = _table.Rows.Select(row => row[column])
            .Append(_table.Columns[column].Title.Strong()).Append(_table.Columns[column].Unit ?? "")
            .SelectMany(words => words.In(_language).Split('\n').Select(text => (Text: text, Style: _style.For(words))))
            .Distinct()
            .ToArray();
        var least = lines.Max(line => line.Text.Split(' ').Max(word => _typesetter.Line(word, line.Style).Width));
        var most = lines.Max(line => _typesetter.Line(line.Text, line.Style).Width);
        return (Math.Min(least, LongestWord) + Margins(column), Math.Min(most, Paper.TextWidth) + Margins(column));
    }
}
