namespace PlateLoadSim.Formats;

/// <summary>A column, with what its heading says that it holds.</summary>
/// <param name="Index">From 0.</param>
/// <param name="Title">All the rows of its heading, joined.</param>
/// <param name="Field">What it holds.</param>
/// <param name="Unit">If the heading has one of the field's.</param>
internal sealed record Column(int Index, Cell Title, Field Field, Unit? Unit)
{
    /// <summary>As <see cref="Sheet.LetterOf"/> gives it.</summary>
    public string Letter { get; init; } = "";

    /// <summary>One for each of the tables that were joined into its test.</summary>
    public string[] Letters => Letter.Split(", ");

    /// <summary>Set where only the unit is understood.</summary>
    public bool IsGuess { get; init; }

    /// <summary>Set where the user has named it.</summary>
    public bool IsChosen { get; init; }

    /// <summary>What the user has said to multiply a load by.</summary>
    public double? Factor { get; init; }

    /// <summary>The texts above the headings that span this column and not all others, nearest first.</summary>
    public List<Cell> Groups { get; init; } = [];

    /// <summary>Worked out when the first number like 5.650 needs it.</summary>
    public char? DecimalMark { get; set; }

    public Heading Heading => Title.Heading;

    /// <summary>As a message shows it.</summary>
    public string Name => Title.IsBlank ? Letter : Title.Quoted;

    /// <summary>Whether its heading says so, or that of its group.</summary>
    public bool Says(string[] patterns) => Heading.Says(patterns) || Groups.Exists(group => group.Heading.Says(patterns));
}
