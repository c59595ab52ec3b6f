namespace PlateLoadSim.Formats;

/// <summary>Tells the measurements below a panel's headings from the captions, results and further tables among and after them.</summary>
/// <param name="survey">Knows the cells that other tables have taken.</param>
/// <param name="layout">The columns of this kind of file.</param>
/// <param name="headings">The first row of the panel's headings.</param>
/// <param name="panel">Its rows are to be given from the top down.</param>
internal sealed class BodyRowClassifier(SheetSurvey survey, Layout layout, Row headings, Panel panel)
{
    private static readonly Unit[] Units = [.. Unit.OfForce[..1], .. Unit.OfStress, .. Unit.OfLength];

    private readonly List<Column> _measured = panel.Columns.FindAll(column => layout.IsMeasured(column.Field));
    private string? _lastLabel;

    public BodyRowKind KindOf(Row row, bool followsGap)
    {
        if (_measured.Exists(column => survey.IsTaken(row[column.Index])))
        {
            return BodyRowKind.NextTable;
        }

        var hasValue = _measured.Exists(column => HasValue(row, column));
        if (!hasValue)
        {
            return KindOfText(row, followsGap);
        }

        var isFull = layout.IsMetBy(_measured.FindAll(column => row[column.Index].IsNumber));
        var at = LabelIndex(row, isFull);
        var label = row[at];
        if (!label.IsText || char.IsAsciiDigit(label.Text[0]) || label.Text == _lastLabel || label.IsLost)
        {
            return BodyRowKind.Measurement;
        }

        var kind = isFull ? KindOfFull(row, label, followsGap) : KindOfPartial(row, at, followsGap);
        _lastLabel = kind == BodyRowKind.Measurement ? label.Text : _lastLabel;
        return kind;
    }

    /// <summary>Below a single row of numbers, more labels show that these were stated figures and no table.</summary>
    public bool HeadsFigures(Row row) => Array.FindAll(row.Cells, cell => cell.IsText).Length > 1
        && !row.FirstFilled.Heading.Says(CaptionTexts.Words) && !_measured.Exists(column => HasValue(row, column));

    /// <summary>A row that lacks a number may have its label anywhere to the left; a full one only close by.</summary>
    private int LabelIndex(Row row, bool isFull)
    {
        var first = Array.IndexOf(row.Cells, row.FirstFilled);
        var near = Array.FindIndex(row.Cells, Math.Max(panel.First, panel.Columns[0].Index - 1), cell => !cell.IsVoid);
        return !isFull && row[first].IsText && (panel.First == 0 || row[first].Heading.Says(Terms.Modulus)) ? first : near;
    }

    private BodyRowKind KindOfText(Row row, bool followsGap)
    {
        var texts = _measured.FindAll(column => row[column.Index].IsText);
        if (HeadsNextTable(row))
        {
            return BodyRowKind.NextTable;
        }

        var first = row.FirstFilled;
        if (texts.Count <= 1 || first.Text.StartsWith('#') || first.Heading.Says(CaptionTexts.Phases) || IsStatement(first))
        {
            var isNumbered = first.IsNumber && panel.Columns.Exists(column => row[column.Index].IsNumber);
            return isNumbered ? BodyRowKind.Unused : BodyRowKind.Remark;
        }

        return followsGap ? BodyRowKind.NextTable : BodyRowKind.Doubtful;
    }

    /// <summary>"Ev2" may label the rows of a cycle as well as its result, and "max" the highest stage as well as a summary.</summary>
    private static BodyRowKind KindOfFull(Row row, Cell label, bool followsGap)
    {
        if (label.Text.StartsWith('#') || label.Heading.Says(Terms.Summary))
        {
            return BodyRowKind.Remark;
        }

        if (label.Heading.Says(Terms.Modulus))
        {
            var results = Array.FindAll(row.Cells, cell => cell.IsText && cell.Heading.Says(Terms.Modulus));
            return label.Heading.Words is [_, "1" or "2" or "3"] && results.Length == 1 && char.IsAsciiDigit(label.Text[^1])
                ? BodyRowKind.Measurement
                : BodyRowKind.Remark;
        }

        if (label.Heading.Says(Terms.Derived))
        {
            return followsGap ? BodyRowKind.Remark : BodyRowKind.Doubtful;
        }

        return BodyRowKind.Measurement;
    }

    private BodyRowKind KindOfPartial(Row row, int at, bool followsGap)
    {
        var label = row[at];
        var standsForValue = _measured.Exists(column => column.Index == at);
        if (label.Text.StartsWith('#') || label.Heading.Says(Terms.Summary) || label.Heading.Says(Terms.Modulus))
        {
            return BodyRowKind.Remark;
        }

        var hasOwnColumn = !standsForValue && panel.Columns.Exists(column => column.Index == at);
        if (!standsForValue && !IsStatement(label) && (label.Heading.Says(CaptionTexts.Phases) || label.Heading.Says(Terms.Zero)))
        {
            return BodyRowKind.Measurement;
        }

        if (IsStatement(label) || label.Heading.Says(CaptionTexts.Phases) || (followsGap && !hasOwnColumn))
        {
            return BodyRowKind.Remark;
        }

        return label.Heading.Words.Length > 1 && !hasOwnColumn ? BodyRowKind.Doubtful : BodyRowKind.Measurement;
    }

    private static bool IsCaption(Cell cell) => cell.Heading.Says(Terms.Unloading) || cell.Heading.Says(Terms.Reloading)
        || cell.Heading.Says(Terms.Cycle) || cell.Heading.Says(Terms.Test) || cell.Heading.Says(Terms.First);

    private static bool IsStatement(Cell label) =>
        label.Text is [.., ':' or '='] || label.Heading.Says(Statement.Labels) || label.Heading.Says(Terms.Test);

    /// <summary>No measurement, and two cells that repeat the headings, have a unit or name a measured column.</summary>
    private bool HeadsNextTable(Row row)
    {
        if (_measured.Exists(column => HasValue(row, column)))
        {
            return false;
        }

        if (panel.Columns.Count(column => row[column.Index] is { IsText: true } cell && cell.Text == headings[column.Index].Text) > 1)
        {
            return true;
        }

        bool NamesColumn(Column column) => layout.IsMeasured(column.Field) && (column.Unit is not null || column.Heading.Words.Length <= 3);
        bool IsHeading(Cell cell) => cell.IsText && !Statement.HasFigure(cell.Heading)
            && (cell.Heading.UnitAmong(Units) is not null || (NamesColumn(layout.ColumnFor(-1, cell)) && !IsCaption(cell)));
        var end = _measured.Exists(column => IsHeading(row[column.Index])) ? row.Cells.Length : panel.Columns[^1].Index + 1;
        var cells = row.Cells[Math.Min(panel.First, row.Cells.Length)..Math.Min(end, row.Cells.Length)];

        // Tests side by side repeat one caption, such as "Loading", which is no row of headings.
        return cells.Where(IsHeading).DistinctBy(cell => cell.Text).Count() > 1;
    }

    private static bool HasValue(Row row, Column column) =>
        row[column.Index] is var cell && (cell.IsNumber || StartsLikeNumber(cell, column) || cell.IsLost);

    /// <summary>"5,65 kN" and a mistyped "0.o8" belong to the table; "2. Belastung", "1/100 mm" and the station "0+250" do not.</summary>
    private static bool StartsLikeNumber(Cell cell, Column column) => !cell.IsBlank && char.IsAsciiDigit(cell.Text[0])
        && cell.Heading.Words is var words && Array.TrueForAll(words, word => word.Length < 4 || char.IsAsciiDigit(word[0]))
        && column.Unit?.IsSpelt(string.Concat(words)) != true && !words[0].Contains('+', StringComparison.Ordinal);
}
