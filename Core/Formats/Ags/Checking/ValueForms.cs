using System.Globalization;

namespace PlateLoadSim.Formats.Ags;

/// <summary>Rule 8: whether a value that is not empty has the form that its type and unit declare.</summary>
internal static class ValueForms
{
    public static bool HasDecimalPlaces(ReadOnlySpan<byte> value, int places)
    {
        var start = value[0] == '-' ? 1 : 0;
        var point = EndOfDigits(value, start);
        return point > start && (point == value.Length
            ? places == 0
            : value[point] == '.' && value.Length - point - 1 == places && EndOfDigits(value, point + 1) == value.Length);
    }

    /// <summary>Zero has no significant figures, so any spelling of it passes.</summary>
    public static bool HasSignificantFigures(ReadOnlySpan<byte> value, int figures)
    {
        value = value[0] == '-' ? value[1..] : value;
        var point = EndOfDigits(value, 0);
        if (point == 0 || (point < value.Length && (value[point] != '.' || EndOfDigits(value, point + 1) < value.Length)))
        {
            return false;
        }

        var first = value.IndexOfAnyExcept((byte)'0', (byte)'.');
        return first < 0 || (point == value.Length ? first == 0 && point >= figures && !value[figures..].ContainsAnyExcept((byte)'0')
            : first == 0 ? value.Length - 1 == figures && point < figures
            : point == 1 && value.Length - first == figures);
    }

    public static bool IsScientific(ReadOnlySpan<byte> value, int places)
    {
        value = value[0] == '-' ? value[1..] : value;
        var mark = value.IndexOfAny((byte)'E', (byte)'e');
        if (mark < 1 || EndOfDigits(value, 0) != 1 || !HasDecimalPlaces(value[..mark], places))
        {
            return false;
        }

        var exponent = value[(mark + 1)..] is [(byte)'+' or (byte)'-', .. var digits] ? digits : value[(mark + 1)..];
        return IsDigits(exponent);
    }

    public static bool IsNumber(ReadOnlySpan<byte> value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number);

    public static bool IsYesOrNo(ReadOnlySpan<byte> value) => value is [(byte)'Y' or (byte)'N' or (byte)'y' or (byte)'n'];

    /// <summary>Degrees, minutes and seconds, such as -51:28:52.5.</summary>
    public static bool IsAngle(ReadOnlySpan<byte> value)
    {
        value = value[0] == '-' ? value[1..] : value;
        var point = value.IndexOf((byte)'.');
        return point < 0 ? IsSexagesimal(value, 2) : IsSexagesimal(value[..point], 2) && EndOfDigits(value, point + 1) == value.Length;
    }

    public static bool IsElapsedTime(ReadOnlySpan<byte> value, string unit) => unit switch
    {
        "hh:mm" => value.Length >= 5 && IsSexagesimal(value, 1),
        "mm:ss" => value.Length == 5 && value[0] <= '5' && IsSexagesimal(value, 1),
        _ => IsSexagesimal(value, 2),
    };

    /// <summary>The unit is the pattern, such as yyyy-mm-ddThh:mm, and the day or time must exist.</summary>
    public static bool IsMoment(ReadOnlySpan<byte> value, string unit)
    {
        if (value.Length != unit.Length)
        {
            return false;
        }

        int year = 2000, month = 1;
        for (var i = 0; i < unit.Length;)
        {
            var (letter, start) = (unit[i], i);
            if (letter is not ('y' or 'm' or 'd' or 'h' or 's'))
            {
                if (value[i++] != letter && (letter != '+' || value[start] != '-'))
                {
                    return false;
                }

                continue;
            }

            var number = 0;
            for (; i < unit.Length && unit[i] == letter; i++)
            {
                number = char.IsAsciiDigit((char)value[i]) && number >= 0 ? Math.Min(number * 10 + value[i] - '0', 99_999) : -1;
            }

            var isMonth = letter == 'm' && start > 0 && unit[start - 1] == '-';
            var highest = letter switch
            {
                'y' => 9999,
                'd' when start > 0 && unit[start - 1] == '-' => DateTime.DaysInMonth(year, month),
                'd' => -1,
                'h' => 23,
                's' when start > 0 && unit[start - 1] == '.' => int.MaxValue,
                _ => isMonth ? 12 : 59,
            };
            if (number < (isMonth || letter is 'y' or 'd' ? 1 : 0) || number > highest)
            {
                return false;
            }

            (year, month) = (letter == 'y' ? number : year, isMonth ? number : month);
        }

        return true;
    }

    /// <summary>Digits, then so many pairs from :00 to :59.</summary>
    private static bool IsSexagesimal(ReadOnlySpan<byte> value, int pairs)
    {
        for (; pairs > 0; pairs--, value = value[..^3])
        {
            if (value is not [.., (byte)':', >= (byte)'0' and <= (byte)'5', >= (byte)'0' and <= (byte)'9'])
            {
                return false;
            }
        }

        return IsDigits(value);
    }

    private static bool IsDigits(ReadOnlySpan<byte> value) => !value.IsEmpty && EndOfDigits(value, 0) == value.Length;

    private static int EndOfDigits(ReadOnlySpan<byte> value, int from)
    {
        while (from < value.Length && (uint)(value[from] - '0') <= 9)
        {
            from++;
        }

        return from;
    }
}
