namespace PlateLoadSim.Formats;

/// <summary>Something that a column can hold.</summary>
/// <param name="name">The heading that our own files use.</param>
/// <param name="units">None for text and counts.</param>
/// <param name="words">What its heading may say, in English or German. See <see cref="Heading.Says"/>.</param>
internal sealed class Field(string name, Unit[] units, params string[] words)
{
    public string Name => name;

    public Unit[] Units => units;

    /// <summary>Words that make it some other column.</summary>
    public string[] Unless { get; init; } = [];

    /// <summary>Set where the words alone say too little.</summary>
    public bool OnlyWithUnit { get; init; }

    /// <summary>Set where this is only another way to name a field.</summary>
    public Field? StandsFor { get; init; }

    public bool IsNamedBy(Heading heading) => heading.Says(words) && !heading.Says(Unless);
}

/// <summary>The columns of one kind of file.</summary>
/// <param name="fields">Where a heading fits several, the first whose unit it has wins, and else the first.</param>
/// <param name="measured">A table needs one field of each group, and each of its rows has numbers there.</param>
internal sealed class Layout(Field[] fields, params Field[][] measured)
{
    public Field[][] Measured => measured;

    public bool IsMeasured(Field field) => Array.Exists(measured, group => Array.IndexOf(group, field) >= 0);

    public Column? ColumnFor(int index, Cell title)
    {
        var heading = new Heading(title.Text);
        Field? named = null;
        foreach (var field in fields)
        {
            if (field.IsNamedBy(heading))
            {
                if (heading.UnitAmong(field.Units) is { } unit)
                {
                    return new Column(index, title, heading, field.StandsFor ?? field, unit);
                }

                named ??= field.OnlyWithUnit ? null : field;
            }
        }

        return named is null ? null : new Column(index, title, heading, named, null);
    }

    /// <summary>The groups that these columns lack.</summary>
    public Field[][] MissingFrom(List<Column> columns) =>
        Array.FindAll(measured, group => !columns.Exists(column => Array.IndexOf(group, column.Field) >= 0));
}

/// <summary>A column whose heading is understood.</summary>
internal sealed record Column(int Index, Cell Title, Heading Heading, Field Field, Unit? Unit)
{
    /// <summary>Worked out when the first number like 5.650 needs it.</summary>
    public char? DecimalMark { get; set; }
}
