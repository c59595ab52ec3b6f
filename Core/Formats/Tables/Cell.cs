namespace PlateLoadSim.Formats;

/// <summary>A cell as it was saved. Two with the same text are still two cells.</summary>
/// <param name="line">The line or row, from 1.</param>
/// <param name="text">Trimmed.</param>
/// <param name="number">Set where a workbook holds the cell as a number, which leaves no doubt about its decimal mark.</param>
internal sealed class Cell(int line, string text, double? number = null)
{
    private const int LongestQuoted = 40;

    public int Line => line;

    public string Text { get; } = text;

    public double? Number { get; } = number;

    public bool IsBlank => Text.Length == 0;

    /// <summary>The decimal places that a workbook shows of <see cref="Number"/>, where it fixes them.</summary>
    public int? Decimals { get; init; }

    /// <summary>Set where a workbook holds a time without a date. The text is then H:mm:ss, whatever the workbook shows.</summary>
    public TimeDisplay? TimeDisplay { get; init; }

    /// <summary>The number that the text spells, unless the cell holds one.</summary>
    public Numeral? Numeral { get; } = number is null ? Numeral.Parse(text) : null;

    public bool IsNumber => Number is not null || Numeral is not null;

    /// <summary>Blank, or a dash, rule or ditto mark that is no value of its own.</summary>
    public bool IsVoid { get; } = text.AsSpan().Trim("-–—=_:/\"„“”〃").IsEmpty;

    public bool IsText => !IsNumber && !IsVoid;

    /// <summary>What a spreadsheet writes for a formula that fails.</summary>
    public bool IsFormulaError => Text is ['#', >= 'A' and <= 'Z', .., '!' or '?'] or "#N/A" or "#NV";

    /// <summary>Whether a program wrote an error or a word such as NaN in place of a number.</summary>
    public bool IsLost => IsFormulaError || (IsText && Heading.Says(Terms.Lost));

    /// <summary>The text cut into words, when they are first needed.</summary>
    public Heading Heading => field ??= new Heading(Text);

    /// <summary>The text as a message shows it.</summary>
    public string Quoted => $"\"{(Text.Length > LongestQuoted ? Text[..LongestQuoted] + "..." : Text).ReplaceLineEndings(" ")}\"";

    public Cell CopyOn(int otherLine) => new(otherLine, Text, Number) { Decimals = Decimals, TimeDisplay = TimeDisplay };
}

/// <summary>The parts of a time that a workbook shows. A stopwatch's 0:30, typed into a cell, becomes hours and minutes.</summary>
internal enum TimeDisplay
{
    HoursMinutesSeconds,
    HoursMinutes,
    MinutesSeconds,
}
