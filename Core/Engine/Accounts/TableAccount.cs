namespace PlateLoadSim.Engine;

/// <summary>What was done with each part of a table, whatever kind of test it holds.</summary>
internal abstract record TableAccount
{
    public IReadOnlyList<ColumnRead> Columns { get; init; } = [];

    /// <summary>What was done to get from the cells to the readings, such as turning oil pressure into load.</summary>
    public IReadOnlyList<Phrase> Steps { get; init; } = [];

    /// <summary>The columns, blocks and figures with numbers that had no part in the result.</summary>
    public IReadOnlyList<Phrase> Ignored { get; init; } = [];

    /// <summary>What the result rests on besides the columns, each with its source.</summary>
    protected abstract IEnumerable<AccountLine?> Figures { get; }

    public static Phrase InWords(FigureSource source) => source switch
    {
        FigureSource.Given => new("as given by an option or the site file", "laut Option oder Begleitdatei"),
        FigureSource.Stated => new("as the sheet states", "laut Messblatt"),
        FigureSource.Derived => new("as the sheet's columns show", "aus den Spalten des Messblatts"),
        _ => new("assumed", "angenommen"),
    };

    /// <summary>The whole account, as labelled lines for a terminal or a report.</summary>
    public List<AccountLine> Lines()
    {
        AccountLine?[] lines =
        [
            Line("Read", "Gelesen", [.. Columns.Where(column => !column.IsCheck).Select(column => column.InWords)]),
            Line("Checked against", "Abgeglichen mit", [.. Columns.Where(column => column.IsCheck).Select(column => column.InWords)]),
            .. Figures,
            Line("Worked out", "Umgerechnet", Steps),
            Line("Ignored", "Nicht verwendet", Ignored),
        ];
        return [.. lines.OfType<AccountLine>()];
    }

    /// <returns><see langword="null"/> if there are no parts.</returns>
    protected static AccountLine? Line(string english, string german, IReadOnlyList<Phrase> parts) =>
        parts.Count == 0 ? null : new AccountLine(new Phrase(english, german), Phrase.Join("; ", parts));
}

/// <summary>One line of a <see cref="TableAccount"/>.</summary>
internal sealed record AccountLine(Phrase Label, Phrase Text);
