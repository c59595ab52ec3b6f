using System.Globalization;

namespace PlateLoadSim.Engine;

/// <summary>A length. As a settlement it is positive downward.</summary>
public readonly record struct Length : IComparable<Length>
{
    private Length(double millimetres) => Millimetres = millimetres;

    /// <summary>No length.</summary>
    public static Length Zero => default;

    /// <summary>The value in mm.</summary>
    public double Millimetres { get; }

    /// <summary>The value in m.</summary>
    public double Metres => Millimetres / 1000;

    /// <summary>A length given in mm.</summary>
    public static Length FromMillimetres(double value) => new(value);

    /// <summary>A length given in m.</summary>
    public static Length FromMetres(double value) => new(value * 1000);

    /// <summary>The sum.</summary>
    public static Length operator +(Length left, Length right) => new(left.Millimetres + right.Millimetres);

    /// <summary>The difference.</summary>
    public static Length operator -(Length left, Length right) => new(left.Millimetres - right.Millimetres);

    /// <summary>A multiple.</summary>
    public static Length operator *(Length value, double factor) => new(value.Millimetres * factor);

    /// <summary>A part.</summary>
    public static Length operator /(Length value, double divisor) => new(value.Millimetres / divisor);

    /// <summary>The ratio.</summary>
    public static double operator /(Length left, Length right) => left.Millimetres / right.Millimetres;

    /// <summary>Whether the left is smaller.</summary>
    public static bool operator <(Length left, Length right) => left.Millimetres < right.Millimetres;

    /// <summary>Whether the left is larger.</summary>
    public static bool operator >(Length left, Length right) => left.Millimetres > right.Millimetres;

    /// <summary>Whether the left is no larger.</summary>
    public static bool operator <=(Length left, Length right) => left.Millimetres <= right.Millimetres;

    /// <summary>Whether the left is no smaller.</summary>
    public static bool operator >=(Length left, Length right) => left.Millimetres >= right.Millimetres;

    /// <summary>The size without its sign.</summary>
    public Length Abs() => new(Math.Abs(Millimetres));

    /// <inheritdoc />
    public int CompareTo(Length other) => Millimetres.CompareTo(other.Millimetres);

    /// <inheritdoc />
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Millimetres:0.###} mm");
}
