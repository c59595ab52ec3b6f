using System.Globalization;

namespace PlateLoadSim.Engine;

/// <summary>A temperature.</summary>
public readonly record struct Temperature
{
    private Temperature(double celsius) => Celsius = celsius;

    /// <summary>20 °C, at which instruments are adjusted.</summary>
    public static Temperature Room => new(20);

    /// <summary>The value in °C.</summary>
    public double Celsius { get; }

    /// <summary>A temperature given in °C.</summary>
    public static Temperature FromCelsius(double value) => new(value);

    /// <inheritdoc />
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Celsius:0.#} °C");
}
