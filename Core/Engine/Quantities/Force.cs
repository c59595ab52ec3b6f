using System.Globalization;

namespace PlateLoadSim.Engine;

/// <summary>A force. Compression is positive.</summary>
public readonly record struct Force : IComparable<Force>
{
    private Force(double kilonewtons) => Kilonewtons = kilonewtons;

    /// <summary>No force.</summary>
    public static Force Zero => default;

    /// <summary>The value in kN.</summary>
    public double Kilonewtons { get; }

    /// <summary>The value in N.</summary>
    public double Newtons => Kilonewtons * 1000;

    /// <summary>A force given in kN.</summary>
    public static Force FromKilonewtons(double value) => new(value);

    /// <summary>A force given in N.</summary>
    public static Force FromNewtons(double value) => new(value / 1000);

    /// <summary>The sum.</summary>
    public static Force operator +(Force left, Force right) => new(left.Kilonewtons + right.Kilonewtons);

    /// <summary>The difference.</summary>
    public static Force operator -(Force left, Force right) => new(left.Kilonewtons - right.Kilonewtons);

    /// <summary>A multiple.</summary>
    public static Force operator *(Force value, double factor) => new(value.Kilonewtons * factor);

    /// <summary>A part.</summary>
    public static Force operator /(Force value, double divisor) => new(value.Kilonewtons / divisor);

    /// <summary>The ratio.</summary>
    public static double operator /(Force left, Force right) => left.Kilonewtons / right.Kilonewtons;

    /// <summary>Whether the left is smaller.</summary>
    public static bool operator <(Force left, Force right) => left.Kilonewtons < right.Kilonewtons;

    /// <summary>Whether the left is larger.</summary>
    public static bool operator >(Force left, Force right) => left.Kilonewtons > right.Kilonewtons;

    /// <summary>Whether the left is no larger.</summary>
    public static bool operator <=(Force left, Force right) => left.Kilonewtons <= right.Kilonewtons;

    /// <summary>Whether the left is no smaller.</summary>
    public static bool operator >=(Force left, Force right) => left.Kilonewtons >= right.Kilonewtons;

    /// <summary>The size without its sign.</summary>
    public Force Abs() => new(Math.Abs(Kilonewtons));

    /// <inheritdoc />
    public int CompareTo(Force other) => Kilonewtons.CompareTo(other.Kilonewtons);

    /// <inheritdoc />
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Kilonewtons:0.###} kN");
}
