using System.Globalization;
using System.Text;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Instruments;

internal sealed class DigitPatternTests
{
    [TestCase("0")]
    [TestCase("000")]
    [TestCase("0.00")]
    [TestCase("+0.0")]
    [TestCase("00000.000")]
    [TestCase(" 0000000;-0000000")]
    [TestCase("+0000.000;-0000.000;+0000.000")]
    [TestCase("+00.00000;-00.00000; 0.0")]
    public void A_number_has_the_bytes_that_the_library_gives_a_decimal(string pattern)
    {
        var random = new Random(19);
        double Any() => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 4));
        double[] values = [0, -0.0, 9.9999999, -999.9999999, .. Enumerable.Range(0, 2000).Select(_ => Any())];

        var written = values.Select(value => Write(value, pattern));

        Assert.That(written, Is.EqualTo(values.Select(value => ((decimal)value).ToString(pattern, CultureInfo.InvariantCulture))));
    }

    [TestCase(1.005, "0.00")]
    [TestCase(-2.5, "0")]
    [TestCase(1e12, "0")]
    [TestCase(1, "F2")]
    [TestCase(1, "0.0#")]
    [TestCase(-1, "0;(0)")]
    [TestCase(0, "0;-0;zero")]
    [TestCase(1, "")]
    public void Halves_huge_values_and_other_patterns_are_left_to_the_library(double value, string pattern) =>
        Assert.That(Write(value, pattern), Is.Empty);

    private static string Write(double value, string pattern)
    {
        var bytes = new byte[32];
        return Encoding.Latin1.GetString(bytes, 0, DigitPattern.Write(value, pattern, bytes));
    }
}
