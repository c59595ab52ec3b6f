namespace PlateLoadSim.Formats;

/// <summary>A unit in which a column may be written. Its size is in kN, MPa, mm or s.</summary>
/// <param name="symbol">As messages show it.</param>
/// <param name="times">The size's numerator.</param>
/// <param name="over">The size's denominator: dividing turns 115 into exactly the 1.15 of a clean file, multiplying does not.</param>
/// <param name="spellings">Each as the <see cref="Heading"/> words run together.</param>
internal sealed class Unit(string symbol, double times, double over, params string[] spellings)
{
    public static readonly Unit[] OfForce = [new("kN", 1, 1, "kn"), new("N", 1, 1000, "n"), new("MN", 1000, 1, "mn")];

    public static readonly Unit[] OfStress =
    [
        new("MPa", 1, 1, "mpa", "mnm2", "nmm2", "mnqm", "mnperm2"),
        new("kPa", 1, 1000, "kpa", "knm2", "knqm", "knperm2"),
    ];

    public static readonly Unit[] OfLength =
    [
        new("mm", 1, 1, "mm"),
        new("1/100 mm", 1, 100, "1100mm", "0.01mm", "mm100", "mm1100", "102mm", "mm102", "mmx0.01"),
        new("µm", 1, 1000, "um", "11000mm", "0.001mm", "mm1000"),
        new("cm", 10, 1, "cm"),
    ];

    public static readonly Unit[] OfTime = [new("s", 1, 1, "s", "sec", "sek", "seconds", "sekunden"), new("min", 60, 1, "min", "minutes", "minuten")];

    public double Size => times / over;

    public bool IsSpelt(string words) => Array.IndexOf(spellings, words) >= 0;

    public double ToStandard(double value) => value * times / over;

    public override string ToString() => symbol;
}
