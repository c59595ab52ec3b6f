namespace PlateLoadSim.Engine;

/// <summary>A rigid circular loading plate.</summary>
public sealed record Plate
{
    private Plate(Length diameter) => Diameter = diameter;

    /// <summary>The 300 mm plate of clause 5.3.</summary>
    public static Plate Mm300 { get; } = FromMillimetres(300);

    /// <summary>The 600 mm plate of clause 5.3.</summary>
    public static Plate Mm600 { get; } = FromMillimetres(600);

    /// <summary>The 762 mm plate of clause 5.3.</summary>
    public static Plate Mm762 { get; } = FromMillimetres(762);

    /// <summary>The three plates of clause 5.3, from the smallest.</summary>
    internal static IReadOnlyList<Plate> Standard => [Mm300, Mm600, Mm762];

    /// <summary>The nominal diameter.</summary>
    public Length Diameter { get; }

    /// <summary>Half the diameter.</summary>
    public Length Radius => Diameter / 2;

    /// <summary>Whether DIN 18134 knows this size. Tests with other plates still evaluate.</summary>
    public bool IsStandard => this == Mm300 || this == Mm600 || this == Mm762;

    private double SquareMillimetres => Math.PI * Radius.Millimetres * Radius.Millimetres;

    /// <summary>A plate of any diameter.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The diameter is not a positive number.</exception>
    public static Plate FromMillimetres(double diameter) => double.IsFinite(diameter) && diameter > 0
        ? new Plate(Length.FromMillimetres(diameter))
        : throw new ArgumentOutOfRangeException(nameof(diameter), diameter, "A plate's diameter is a positive number.");

    /// <summary>The average normal stress σ₀ below the plate.</summary>
    public Stress StressUnder(Force load) => Stress.FromMegapascals(load.Newtons / SquareMillimetres);

    /// <summary>The load that gives an average normal stress.</summary>
    public Force LoadFor(Stress stress) => Force.FromNewtons(stress.Megapascals * SquareMillimetres);

    /// <inheritdoc />
    public override string ToString() => $"{Diameter} plate";
}
