namespace PlateLoadSim.Formats;

/// <summary>A unit in which a column may be written. Its size is in kN, MPa, mm, cm² or s.</summary>
/// <param name="symbol">As messages show it.</param>
/// <param name="times">The size's numerator.</param>
/// <param name="over">The size's denominator: dividing turns 115 into exactly the 1.15 of a clean file, multiplying does not.</param>
/// <param name="spellings">Each as the <see cref="Heading"/> words run together.</param>
internal sealed class Unit(string symbol, double times, double over, params string[] spellings)
{
    public const double MillimetresPerInch = 25.4;

    private const double Gravity = 9.80665;
    private const double NewtonsPerPound = 4.4482216152605;
    private const double SquareInch = MillimetresPerInch * MillimetresPerInch;

    public static readonly Unit[] OfForce =
    [
        new("kN", 1, 1, "kn"),
        new("N", 1, 1000, "n"),
        new("MN", 1000, 1, "mn"),
        new("daN", 1, 100, "dan"),
        new("kgf", Gravity, 1000, "kgf", "kg", "kp"),
        new("t", Gravity, 1, "t", "tf", "tonne", "tonnes"),
        new("lbf", NewtonsPerPound, 1000, "lbf", "lb", "lbs"),
        new("kip", NewtonsPerPound, 1, "kip", "kips"),
    ];

    public static readonly Unit[] OfStress =
    [
        new("MPa", 1, 1, "mpa", "mnm2", "nmm2", "mnqm", "mnperm2", "mnsqm", "nsqmm"),
        new("kPa", 1, 1000, "kpa", "knm2", "knqm", "knperm2", "knsqm"),
        new("bar", 1, 10, "bar", "bars"),
        new("daN/cm²", 1, 10, "dancm2", "dancmq"),
        new("kg/cm²", Gravity, 100, "kgcm2", "kgfcm2", "kpcm2", "kgcmq", "kgsqcm"),
        new("t/m²", Gravity, 1000, "tm2", "tfm2", "mpm2", "tmq", "tsqm", "tnm2", "tonm2", "tonnem2", "tonnesm2"),
        new("N/cm²", 1, 100, "ncm2"),
        new("psi", NewtonsPerPound, SquareInch, "psi", "lbin2", "lbfin2", "lbsin2", "lbsqinch", "lbssqinch"),
        new("psf", NewtonsPerPound, 144 * SquareInch, "psf", "lbft2", "lbfft2", "lbsft2", "lbsqft", "lbssqft"),
        new("ksf", 1000 * NewtonsPerPound, 144 * SquareInch, "ksf", "kipft2", "kipsft2"),
    ];

    public static readonly Unit[] OfLength =
    [
        new("mm", 1, 1, "mm"),
        new("1/100 mm", 1, 100,
        [
            "1100mm", "0.01mm", "mm100", "mm1100", "102mm", "mm102", "mmx0.01", "mmx102", "mm0.01", "1100thmm", "100thmm", "100thdemm",
            "centesimi", "centesimidimm", "centesimas", "centesimasdemm", "centiemes", "centiemesdemm", "hundertstelmm",
            "hundredthsofmm", "hundredthsofamm",
        ]),
        new("µm", 1, 1000, "um", "11000mm", "0.001mm", "mm1000", "103mm", "micron", "microns"),
        new("cm", 10, 1, "cm"),
        new("in", MillimetresPerInch, 1, "inch", "inches"),
        new("1/1000 in", MillimetresPerInch, 1000, "0.001inch", "11000inch", "103inch", "mils", "thou"),
    ];

    public static readonly Unit[] OfArea =
    [
        new("cm²", 1, 1, "cm2", "qcm", "cmq", "sqcm"),
        new("mm²", 1, 100, "mm2", "mmq", "sqmm"),
        new("m²", 10_000, 1, "m2", "qm", "mq", "sqm"),
        new("in²", SquareInch, 100, "in2", "sqinch", "sqin"),
    ];

    public static readonly Unit[] OfTime =
    [
        new("s", 1, 1, "s", "sec", "secs", "sek", "seg", "seconds", "sekunden", "secondi", "segundos", "secondes"),
        new("min", 60, 1, "min", "mins", "minute", "minutes", "minuten", "minuti", "minutos", "minut", "minuty"),
    ];

    public double Size => times / over;

    /// <summary>The unit that these words spell, with none left over.</summary>
    public static Unit? Spelt(ReadOnlySpan<string> words, Unit[] units)
    {
        var spelling = words.Length == 1 ? words[0] : string.Concat(words);
        foreach (var unit in units)
        {
            if (unit.IsSpelt(spelling))
            {
                return unit;
            }
        }

        return null;
    }

    public bool IsSpelt(string words) => Array.IndexOf(spellings, words) >= 0;

    public double ToStandard(double value) => value * times / over;

    public override string ToString() => symbol;
}
