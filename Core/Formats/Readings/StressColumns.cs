using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>The stresses of a table, from its stress column or else from its loads. All such columns must agree.</summary>
internal static class StressColumns
{
    /// <summary>The largest preload of clause 7.4, with room for the pump. A row up to here is no loading stage.</summary>
    public const double PreloadMegapascals = 0.0125;

    /// <summary>Ten times what the standard asks of any plate.</summary>
    private const double MostMegapascals = 5;

    /// <summary>How far below zero a drifting load cell may read, as a share of the maximum.</summary>
    private const double MostTension = 0.02;

    /// <returns>In MPa.</returns>
    public static double[] Read(Table table, Plate plate)
    {
        List<Column> all = [.. table.All(ReadingFields.Stress), .. table.All(ReadingFields.Load)];
        var columns = all.FindAll(column => column.Unit is not null) is { Count: > 0 } withUnits ? withUnits : all;
        var stresses = Plausible(table, columns[0], plate, table.Numbers(columns[0]));
        foreach (var other in columns[1..])
        {
            RefuseDisagreement(table, columns[0], stresses, other, plate);
        }

        return stresses;
    }

    private static double ToMegapascals(Column column, Plate plate, double value) =>
        column.Field == ReadingFields.Load ? plate.StressUnder(Force.FromKilonewtons(value)).Megapascals : value;

    private static double[] Plausible(Table table, Column column, Plate plate, double[] values)
    {
        var stresses = new double[values.Length];
        for (var row = 0; row < values.Length; row++)
        {
            stresses[row] = ToMegapascals(column, plate, values[row]);
        }

        var (name, larger, smaller) = column.Field == ReadingFields.Load ? ("load", "kN", "N") : ("stress", "MPa", "kPa");
        var (peak, isInLarger) = (Series.IndexOfLargest(stresses), column.Unit!.Size >= 1);
        if (Series.Find(stresses, row => stresses[row] > MostMegapascals) is >= 0 and var high)
        {
            throw Refuse(high, isInLarger ? LooksLike(smaller) : Invariant($"is more than the limit of {MostMegapascals} MPa. Correct the value."));
        }

        if (Series.Find(stresses, row => stresses[row] < -MostTension * Math.Abs(stresses[peak])) is >= 0 and var negative)
        {
            throw Refuse(negative, "is negative, but a plate cannot pull. Write compression as positive.");
        }

        return stresses[peak] is > 0 and < PreloadMegapascals
            ? throw Refuse(peak, isInLarger ? $"is the highest, but no more than a preload on a {plate}. Check the unit." : LooksLike(larger))
            : stresses;

        string LooksLike(string unit) => $"looks like {unit}, but the column says {column.Unit}. Rename it to {name}_{unit}, or correct the value.";

        Exception Refuse(int row, string problem) =>
            table.Refuse(table.CellAt(column, row), $"the {name} {table.CellAt(column, row).Text} {problem}");
    }

    private static void RefuseDisagreement(Table table, Column first, double[] stresses, Column other, Plate plate)
    {
        var values = table.Numbers(other);
        var slack = ProjectChoices.HeldWithin * Series.Largest(stresses)
            + Series.Rounding(stresses) + ToMegapascals(other, plate, Series.Rounding(values));
        var row = Series.Find(stresses, i => Math.Abs(ToMegapascals(other, plate, values[i]) - stresses[i]) > slack);
        if (row < 0)
        {
            return;
        }

        throw table.Refuse(table.CellAt(other, row), other.Field == first.Field
            ? $"the columns {first.Title.Quoted} and {other.Title.Quoted} disagree. Keep one, with the cycles one below the other."
            : Invariant($"the load {values[row]:0.###} kN gives {ToMegapascals(other, plate, values[row]):0.####} MPa on a {plate}, ")
                + Invariant($"but the stress is {stresses[row]:0.####} MPa. {Advice(stresses, values, plate)}"));
    }

    private static string Advice(double[] stresses, double[] loads, Plate plate)
    {
        var peak = Series.IndexOfLargest(stresses);
        var diameter = plate.Diameter.Millimetres * Math.Sqrt(loads[peak] / plate.LoadFor(Stress.FromMegapascals(stresses[peak])).Kilonewtons);
        return diameter is >= Bounds.SmallestPlateMm and <= Bounds.LargestPlateMm && Math.Abs(diameter / plate.Diameter.Millimetres - 1) > 0.005
            ? Invariant($"The highest stage fits a plate of {diameter:0} mm: give --plate, or correct the values.")
            : "Correct the value or the unit.";
    }
}
