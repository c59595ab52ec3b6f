using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>A correction of the load cell that a sheet states. The numbers cannot show whether its loads include it.</summary>
/// <param name="Statement">Where it stands.</param>
/// <param name="Factor">From the indicated load to the true one.</param>
internal sealed record StatedLoadFactor(Statement Statement, double Factor)
{
    /// <summary>A figure outside these bounds is the cell's sensitivity or its scale, and no correction.</summary>
    private const double Least = 0.5, Most = 1.5;

    /// <summary>DIN 18134, A.4.1, allows the load cell this error, so a smaller correction spoils no result.</summary>
    private const double PermittedError = 0.01;

    private static readonly string[] OtherFigures = [.. Terms.Zero, .. Terms.Division, .. Terms.Temperature, .. Terms.Lever, "mv"];
    private static readonly string[] OtherLoads = [.. Terms.Plate, .. Terms.Test, .. Terms.Modulus, .. Terms.Settlement];

    private bool IsCalledApplied => Statement.Heading.Says(Terms.Applied) && !IsCalledPending;

    private bool IsCalledPending => Statement.Heading.Says(Terms.Pending);

    /// <summary>"Load cell factor 1.05", "Load correction: 0.96" or "Load cell correction -3 %".</summary>
    public static StatedLoadFactor? In(Statement statement)
    {
        var text = statement.Heading;
        bool NamesFactor(StatedFigure figure) =>
            figure.Label.Says(Terms.Correction) || (figure.Label.Says(Terms.Ratio) && text.Says(Terms.Cell));
        if (statement.Figures.Find(NamesFactor) is not { Unit: null } stated || text.Says(OtherFigures))
        {
            return null;
        }

        var isOfLoad = text.Says(Terms.Cell) || ((text.Says(Terms.Load) || text.Says(Terms.Oil)) && !text.Says(OtherLoads));
        var factor = statement.Text.Contains('%', StringComparison.Ordinal) ? FromPercent(stated) : stated.Value;
        return isOfLoad && factor is >= Least and <= Most and not 1 ? new StatedLoadFactor(statement, factor) : null;
    }

    /// <summary>A load is likely to be as the cell showed it. A stress was worked out, and is likely to include the correction.</summary>
    /// <param name="table">Gets the warning, where the sheet is not refused.</param>
    /// <param name="load">The column that the stresses come from.</param>
    /// <param name="optionFor">The option that reads the test with such a column for its load.</param>
    public void Check(Table table, Column load, Func<Column, string> optionFor)
    {
        if (load.Factor is not null || load.Says(Terms.Corrected) || IsCalledApplied)
        {
            Statement.IsUsed = true;
            return;
        }

        var doubt = $"{Statement.Quoted} corrects the load, but the sheet does not show whether {load.Name} includes that. ";
        var applying = Invariant($"If not, give {optionFor(load with { Factor = Factor })}, which gives {Factor:0.###} times the stresses");
        var mayBeIndicated = load.Field != ReadingFields.Stress || IsCalledPending;
        if (mayBeIndicated && !load.IsChosen && Series.Tidy(Math.Abs(Factor - 1)) > PermittedError)
        {
            throw Statement.Refuse($"{doubt}{applying}; if it does, give {optionFor(load with { Factor = 1 })}.");
        }

        table.Warnings.Add(Statement.Refuse($"{doubt}It is read as if it did. {applying}.").Message);
    }

    /// <summary>A figure is cut from its text without its sign.</summary>
    private static double FromPercent(StatedFigure figure)
    {
        var isNegative = figure.Statement.Spells($"-{figure.Value}") || figure.Statement.Spells($"−{figure.Value}");
        return Series.Tidy(1 + (isNegative ? -figure.Value : figure.Value) / 100);
    }
}
