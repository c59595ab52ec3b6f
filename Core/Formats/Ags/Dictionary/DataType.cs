using System.Globalization;

namespace PlateLoadSim.Formats.Ags;

internal enum Notation
{
    /// <summary>Any type that is not a number of a fixed precision.</summary>
    Free,
    DecimalPlaces,
    SignificantFigures,
    Scientific,
}

/// <summary>An entry of a TYPE row, such as <c>2DP</c>.</summary>
internal sealed record DataType(Notation Notation, int Digits)
{
    public static DataType Parse(string code)
    {
        var length = code.Length > 1 && char.IsAsciiDigit(code[1]) ? 2 : 1;
        if (code.Length <= length || !int.TryParse(code.AsSpan(0, length), NumberStyles.None, CultureInfo.InvariantCulture, out var digits))
        {
            return new DataType(Notation.Free, 0);
        }

        return new DataType(code[length..] switch
        {
            "DP" => Notation.DecimalPlaces,
            "SF" when digits > 0 => Notation.SignificantFigures,
            "SCI" => Notation.Scientific,
            _ => Notation.Free,
        }, digits);
    }

    /// <summary>The words for the TYPE group.</summary>
    public static string Describe(string code) => Parse(code) switch
    {
        { Notation: Notation.DecimalPlaces } type => $"Number with {type.Digits} decimal places",
        { Notation: Notation.SignificantFigures } type => $"Number with {type.Digits} significant figures",
        { Notation: Notation.Scientific } type => $"Scientific notation with {type.Digits} decimal places",
        _ => code switch
        {
            "ID" => "Unique identifier",
            "X" => "Text",
            "XN" => "Text or number",
            "U" => "Number with any number of digits",
            "PA" => "Code from the ABBR group",
            "DT" => "Date or time",
            "YN" => "Yes or no",
            "MC" => "Moisture content",
            _ => code,
        },
    };

    public string Format(double value)
    {
        switch (Notation)
        {
            case Notation.DecimalPlaces:
                return Fixed(value, Digits);
            case Notation.Scientific:
                return value.ToString($"0.{new string('0', Digits)}E+00", CultureInfo.InvariantCulture);
            case Notation.SignificantFigures when value != 0:
                var rounded = value.ToString($"E{Digits - 1}", CultureInfo.InvariantCulture);
                var exponent = int.Parse(rounded.AsSpan(rounded.IndexOf('E', StringComparison.Ordinal) + 1), CultureInfo.InvariantCulture);
                return Fixed(double.Parse(rounded, CultureInfo.InvariantCulture), Math.Max(0, Digits - 1 - exponent));
            default:
                return value.ToString("0.##########", CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Digit places round 1.005 as people do, and the sections keep a sign off zero.</summary>
    private static string Fixed(double value, int decimals)
    {
        var digits = "0." + new string('0', decimals);
        return value.ToString($"{digits};-{digits};{digits}", CultureInfo.InvariantCulture);
    }
}
