namespace PlateLoadSim.Rig;

/// <summary>
/// Writes a number in a pattern such as <c>+0000.000;-0000.000</c>, to the same bytes as a decimal's own formatting.
/// That is general enough to cost a fifth of a reading.
/// </summary>
internal static class DigitPattern
{
    /// <summary>Below this, a double is far finer than <see cref="NearHalf"/>.</summary>
    private const double MostSteps = 1e8;
    private const double NearHalf = 1e-6;

    /// <returns>
    /// How many bytes were written. It is 0, and the number is left to the library, if the pattern has more than a sign, zeros
    /// and a point, or if the value is huge or lies halfway between two steps.
    /// </returns>
    public static int Write(double value, ReadOnlySpan<char> pattern, Span<byte> target)
    {
        var section = Section.First(pattern);
        var hasNegativeSection = section.Length < pattern.Length;
        if (value < 0 && hasNegativeSection)
        {
            section = Section.First(pattern[(section.Length + 1)..]);
        }

        var exact = Math.Abs(value) * section.StepsPerUnit;
        if (section.WholeDigits == 0 || !(exact < MostSteps) || Math.Abs(exact - Math.Floor(exact) - 0.5) < NearHalf)
        {
            return 0;
        }

        var steps = (int)(exact + 0.5);
        if (steps == 0 && hasNegativeSection)
        {
            section = Section.OfZero(pattern);
        }

        var length = 0;
        if (value < 0 && steps > 0 && !hasNegativeSection)
        {
            target[length++] = (byte)'-';
        }

        return section.WholeDigits == 0 ? 0 : length + section.Write(steps, target[length..]);
    }

    /// <summary>What stands between a pattern's semicolons. It has no whole digits if it is of another kind.</summary>
    private readonly record struct Section(int Length, char Sign, int WholeDigits, int Decimals, double StepsPerUnit)
    {
        private const char NoSign = '\0';

        public static Section First(ReadOnlySpan<char> pattern)
        {
            var sign = pattern is [('+' or '-' or ' ') and var first, ..] ? first : NoSign;
            var (at, wholeDigits, decimals, stepsPerUnit) = (sign == NoSign ? 0 : 1, 0, 0, 1.0);
            for (; at < pattern.Length && pattern[at] == '0'; at++)
            {
                wholeDigits++;
            }

            if (at < pattern.Length && pattern[at] == '.')
            {
                for (at++; at < pattern.Length && pattern[at] == '0'; at++)
                {
                    (decimals, stepsPerUnit) = (decimals + 1, stepsPerUnit * 10);
                }
            }

            var isUnderstood = at == pattern.Length || pattern[at] == ';';
            return isUnderstood ? new(at, sign, wholeDigits, decimals, stepsPerUnit) : new() { Length = pattern.Length };
        }

        /// <summary>The third, or the first if there are only two.</summary>
        public static Section OfZero(ReadOnlySpan<char> pattern)
        {
            var positive = First(pattern);
            var rest = pattern[(positive.Length + 1)..];
            var negative = First(rest);
            return negative.WholeDigits == 0 ? negative : negative.Length < rest.Length ? First(rest[(negative.Length + 1)..]) : positive;
        }

        public int Write(int steps, Span<byte> target)
        {
            var needed = 0;
            for (var rest = steps; rest > 0; rest /= 10)
            {
                needed++;
            }

            var start = Sign == NoSign ? 0 : 1;
            var point = start + Math.Max(WholeDigits, needed - Decimals);
            var length = Decimals == 0 ? point : point + 1 + Decimals;
            target[0] = (byte)Sign;
            for (var at = length - 1; at >= start; at--)
            {
                (target[at], steps) = at == point ? ((byte)'.', steps) : ((byte)('0' + (steps % 10)), steps / 10);
            }

            return length;
        }
    }
}
