using System.Globalization;

namespace PlateLoadSim.Engine;

/// <summary>A stress, a pressure or a modulus. One MPa is one MN/m².</summary>
public readonly record struct Stress : IComparable<Stress>
{
    private Stress(double megapascals) => Megapascals = megapascals;

    /// <summary>No stress.</summary>
    public static Stress Zero => default;

    /// <summary>The value in MPa.</summary>
    public double Megapascals { get; }

    /// <summary>The value in kPa.</summary>
    public double Kilopascals => Megapascals * 1000;

    /// <summary>The value in bar.</summary>
    public double Bar => Megapascals * 10;

    /// <summary>A stress given in MPa.</summary>
    public static Stress FromMegapascals(double value) => new(value);

    /// <summary>A stress given in kPa.</summary>
    public static Stress FromKilopascals(double value) => new(value / 1000);

    /// <summary>A stress given in bar.</summary>
    public static Stress FromBar(double value) => new(value / 10);

    /// <summary>The sum.</summary>
    public static Stress operator +(Stress left, Stress right) => new(left.Megapascals + right.Megapascals);

    /// <summary>The difference.</summary>
    public static Stress operator -(Stress left, Stress right) => new(left.Megapascals - right.Megapascals);

    /// <summary>A multiple.</summary>
    public static Stress operator *(Stress value, double factor) => new(value.Megapascals * factor);

    /// <summary>A part.</summary>
    public static Stress operator /(Stress value, double divisor) => new(value.Megapascals / divisor);

    /// <summary>The ratio.</summary>
    public static double operator /(Stress left, Stress right) => left.Megapascals / right.Megapascals;

    /// <summary>Whether the left is smaller.</summary>
    public static bool operator <(Stress left, Stress right) => left.Megapascals < right.Megapascals;

    /// <summary>Whether the left is larger.</summary>
    public static bool operator >(Stress left, Stress right) => left.Megapascals > right.Megapascals;

    /// <summary>Whether the left is no larger.</summary>
    public static bool operator <=(Stress left, Stress right) => left.Megapascals <= right.Megapascals;

    /// <summary>Whether the left is no smaller.</summary>
    public static bool operator >=(Stress left, Stress right) => left.Megapascals >= right.Megapascals;

    /// <summary>The size without its sign.</summary>
    public Stress Abs() => new(Math.Abs(Megapascals));

    /// <inheritdoc />
    public int CompareTo(Stress other) => Megapascals.CompareTo(other.Megapascals);

    /// <inheritdoc />
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Megapascals:0.####} MPa");
}
