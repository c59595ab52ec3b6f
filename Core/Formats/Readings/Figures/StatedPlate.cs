using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>What a statement says about the plate.</summary>
/// <param name="Statement">Where it stands.</param>
/// <param name="Plate"><see langword="null"/> if it is square, or if the figure only may be the plate's.</param>
internal sealed record StatedPlate(Statement Statement, Plate? Plate)
{
    /// <summary>Sizes within this share are one plate's, as are 600 mm and 24 in.</summary>
    private const double SameWithin = 0.03;

    public bool IsSquare { get; private init; }

    /// <summary>The diameter that a figure would mean if it were the plate's.</summary>
    public double? Hint { get; init; }

    /// <summary>Set where <see cref="Hint"/> is only the least size that is meant.</summary>
    public bool MayBeLarger { get; init; }

    /// <summary>Set where the figure has no label, and so goes with the one before it in its line.</summary>
    public bool IsUnlabelled { get; init; }

    public static List<StatedPlate> In(Statement statement)
    {
        var figures = statement.Figures.ConvertAll(figure => new PlateFigure(figure));
        var isSquare = NamesSquare(statement) || figures.Exists(figure => figure.IsEdge());
        List<StatedPlate> found = isSquare ? [new StatedPlate(statement, null) { IsSquare = true }] : [];
        var hints = new List<StatedPlate>();
        foreach (var figure in figures)
        {
            if (figure.Diameter() is >= Bounds.SmallestPlateMm and <= Bounds.LargestPlateMm and var diameter)
            {
                found.Add(new StatedPlate(statement, Plate.FromMillimetres(Math.Round(diameter, 1))));
            }
            else if (figure.Hint() is { } hint)
            {
                hints.Add(new StatedPlate(statement, null) { Hint = hint, IsUnlabelled = figure.IsUnlabelled() });
            }
        }

        if (PlateInWords.In(statement) is { } inWords)
        {
            hints.Add(inWords);
        }

        statement.IsUsed |= found.Count > 0 || statement.Figures.Exists(figure => figure.Value == PlateFigure.StandardNumber);
        return found.Count > 0 ? [.. found, .. hints.FindAll(hint => hint.IsUnlabelled)] : hints;
    }

    /// <summary>Whether it is a second size in the line of a stated plate, as on a form with a box to tick for each.</summary>
    public bool IsRivalAmong(List<StatedPlate> stated) =>
        IsUnlabelled && stated.Exists(other => other.Statement.Line == Statement.Line && other.DiffersFrom(Hint));

    public bool HintsAtOtherThan(double millimetres) => Hint - millimetres > 1 || (!MayBeLarger && millimetres - Hint > 1);

    public void RefuseSquare() => throw Statement.Refuse(
        $"{Statement.Quoted} names a square plate, but the moduli are defined for a round one. Correct it if the plate was round.");

    private bool DiffersFrom(double? millimetres) => Plate?.Diameter.Millimetres / millimetres is < 1 - SameWithin or > 1 + SameWithin;

    /// <summary>"Plate 300 x 300" is square, but "300 x 25" gives a thickness, and a square metre is no shape.</summary>
    private static bool NamesSquare(Statement statement)
    {
        var text = statement.Heading;
        if (!text.Says(Terms.Plate) && !text.SaysAt(0, Terms.Shape) && !text.SaysAt(0, Terms.Size))
        {
            return false;
        }

        var at = text.IndexOf(Terms.Square);
        var isOfUnit = text.SaysAt(at + 1, ["metre*", "meter*", "centimet*", "inch*", "feet", "m", "cm", "mm", "in", "ft"]);
        var isShape = at >= 0 && !isOfUnit && !text.Says(Terms.Project) && !text.Says(Terms.Location);
        return isShape || statement.Figures.Zip(statement.Figures.Skip(1)).Any(pair => AreSides(pair.First, pair.Second));
    }

    /// <summary>"300 x 300" or "30/30 cm". An x in brackets is a tick.</summary>
    private static bool AreSides(StatedFigure one, StatedFigure other)
    {
        var statement = one.Statement;
        var isTimes = other.Label.Words is [.., "x"] && !statement.Spells($"[x]") && !statement.Spells($"(x)");
        var isRepeated = other.Millimetres >= Bounds.SmallestPlateMm && statement.Spells($"{other.Value}/{other.Value}");
        return isRepeated || (isTimes && other.Value / one.Value is >= 0.5 and <= 2);
    }
}
