namespace PlateLoadSim.Engine;

/// <summary>Compares with limits as on paper. A value on its limit passes, though in binary 5.04 − 5.00 exceeds 0.04.</summary>
internal static class Compare
{
    private const int Decimals = 9;

    public static bool AtMost(double value, double limit) => Math.Round(value - limit, Decimals) <= 0;

    public static bool AtMost(Stress value, Stress limit) => AtMost(value.Megapascals, limit.Megapascals);

    public static bool AtLeast(double value, double limit) => AtMost(limit, value);
}
