namespace PlateLoadSim.Formats;

/// <summary>Whether a stated figure gives the plate's size, and if so its diameter in mm.</summary>
internal sealed class PlateFigure(StatedFigure figure)
{
    public const double StandardNumber = 18134;

    /// <summary>An area is rounded more coarsely than a diameter.</summary>
    private const double AreaRounding = 0.01;

    private const double MillimetresPerFoot = 304.8;

    /// <summary>The standard's first, as they win where an area fits two.</summary>
    private static readonly double[] UsualSizes = [300, 600, 762, 304.8, 305, 450, 455, 457.2, 500, 609.6, 610, 750, 760];

    private static readonly string[] OfTest = [.. Terms.Plate, .. Terms.Test, .. Terms.Report];

    private static readonly string[] NoSize =
        [.. Terms.Other, .. Terms.Jack, .. Terms.Number, .. Terms.Serial, .. Terms.Settlement, .. Terms.Gauge, .. Terms.Lever, "hp", "hm"];

    /// <summary>Under these a bare number is a name.</summary>
    private static readonly string[] Names = [.. Terms.Project, .. Terms.Client, .. Terms.Location, .. Terms.Report, .. Terms.Test];

    private readonly Heading _label = Essentials(figure.Label);
    private readonly Heading _whole = figure.Statement.Heading;

    private bool IsOneWord => _label.Words.Length == 1;

    /// <summary>The d, r or A that stands right before the figure.</summary>
    private string Symbol => figure.Label.Words.LastOrDefault(word => word is not ("mm" or "cm" or "m" or "2")) ?? "";

    /// <summary>A bare 0.3 is in metres.</summary>
    private double Length => figure.Millimetres
        ?? (figure.Unit is not null ? double.NaN : ImperialMillimetres ?? figure.Value * (figure.Value < 1 ? 1000 : 1));

    /// <summary>From 24" or 2.5 ft, which in a heading would be seconds or no unit.</summary>
    private double? ImperialMillimetres => figure.Rest.Words is ["ft" or "foot" or "feet", ..] ? figure.Value * MillimetresPerFoot
        : HasInchMark ? figure.Value * Unit.MillimetresPerInch
        : null;

    private bool HasInchMark => figure.Statement.Spells($"{figure.Value}\"") || figure.Statement.Spells($"{figure.Value}″");

    public static bool IsUsualSize(double millimetres) => Series.Find(UsualSizes, i => UsualSizes[i] == Math.Round(millimetres, 1)) >= 0;

    /// <summary>"DIN 18134 - 600", "Plattenradius: 30 cm", "D = 600 mm" or "600 mm plate", but not "Test on 200 mm of gravel".</summary>
    public double? Diameter()
    {
        if (_label.Says(NoSize))
        {
            return null;
        }

        var isBare = _label.Words.Length == 0;
        if (figure.SquareCentimetres is { } area)
        {
            var isOfPlate = _label.Says(Terms.Plate) || (isBare && Symbol == "a") || (IsOneWord && _label.Says(Terms.Area));
            var usual = Array.FindIndex(UsualSizes, size => Math.Abs(size / DiameterOf(area) - 1) < AreaRounding);
            return isOfPlate && usual >= 0 ? UsualSizes[usual] : null;
        }

        if (_label.Says(Terms.Radius) || Symbol == "r")
        {
            return _whole.Says(Terms.Plate) || ((isBare || IsOneWord) && IsUsualSize(2 * Length)) ? 2 * Length : null;
        }

        return LabelNamesPlate() || PlateFollows() || IsInTitle(isBare) ? Length : null;
    }

    /// <summary>What it would mean if it were the plate's: a usual size near the word, or 600 or 762 under a label not known.</summary>
    public double? Hint()
    {
        var isLargeSize = figure.Millimetres is 600 or 762;
        if (_label.Says(NoSize) && !(isLargeSize && EndsWithPlate()))
        {
            return null;
        }

        if (figure.SquareCentimetres is { } area)
        {
            return _label.Says(Terms.Plate) ? DiameterOf(area) : null;
        }

        var isSize = _label.Says(Terms.Diameter) || _label.Says(Terms.Radius) || _label.Says(Terms.Size) || EndsWithPlate();
        var inCentimetres = figure.Unit is null && isSize && figure.Value is >= 1 and < 100;
        var diameter = Length * (inCentimetres ? 10 : 1) * (_label.Says(Terms.Radius) ? 2 : 1);
        var isAboutPlate = _whole.Says(Terms.Plate) || (IsOneWord && isSize);
        var isBareLargeSize = figure is { Unit: null, Value: 600 or 762 } && (isAboutPlate || !_whole.Says(Names));
        var isSizeOfPlate = isAboutPlate && IsUsualSize(diameter) && (figure.Unit is not null || isSize);
        return isLargeSize || isBareLargeSize || isSizeOfPlate ? diameter : null;
    }

    /// <summary>"Plate width 300 mm".</summary>
    public bool IsEdge() => _label.Says(Terms.Plate) && _label.Says(Terms.Edge) && IsUsualSize(Length);

    /// <summary>Whether it has no label of its own, as the later sizes in "Plate ☐ 300 ☒ 600".</summary>
    public bool IsUnlabelled() => _label.Words.Length == 0;

    private static double DiameterOf(double squareCentimetres) => 20 * Math.Sqrt(squareCentimetres / Math.PI);

    /// <summary>Without units, symbols and the likes of "of the".</summary>
    private static Heading Essentials(Heading text) => new([.. text.Words.Where((word, i) =>
        word.Length > 1 && word != WordCutter.Ordinal && !text.SaysAt(i, Terms.Filler) && Statement.UnitAt(text, i) is null)]);

    private bool EndsWithPlate() => _label.SaysAt(_label.Words.Length - 1, Terms.Plate);

    private bool LabelNamesPlate() => (_label.Says(Terms.Diameter) && (IsOneWord || _whole.Says(Terms.Plate)))
        || (_label.Words is [.., "diameter"] && _whole.Says(OfTest) && IsUsualSize(Length))
        || (_label.Says(Terms.Size) && _label.Says(Terms.Plate))
        || (EndsWithPlate() && (figure.Unit is not null || IsUsualSize(Length)));

    private bool PlateFollows() => figure.Unit is not null && Essentials(figure.Rest) is var rest
        && (rest.SaysAt(0, Terms.Plate) || (rest.SaysAt(0, Terms.Diameter) && _whole.Says(Terms.Plate)));

    private bool IsInTitle(bool isBare) => Symbol == "d"
        ? IsUsualSize(Length) && (isBare || (figure.Unit is not null && _whole.Says(OfTest)))
        : isBare && Length is 300 or 600 or 762 && figure.Statement.Figures.Exists(other => other.Value == StandardNumber);
}
