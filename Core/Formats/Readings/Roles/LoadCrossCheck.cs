using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>Holds the other columns of loads, stresses and oil pressures against the one that a test's stresses come from.</summary>
internal sealed class LoadCrossCheck(Table table, Column source, double[] stresses, LoadScaling scaling, RoleLog roles)
{
    /// <summary>Two diameters are one plate within this share.</summary>
    private const double SameSize = 0.005;

    /// <summary>How far a load may miss the intended one, or that of the jack's pressure, as a share of the maximum.</summary>
    public const double MostMiss = 0.15;

    /// <summary>Whether a load and a stress bear out the plate.</summary>
    public bool ConfirmsPlate { get; private set; }

    /// <summary>In MPa, where the sheet gives them beside the actual ones.</summary>
    public double[]? Intended { get; private set; }

    public void Check(Column other, bool isIntended)
    {
        var isOil = other.Field == ReadingFields.Oil;
        var values = isIntended || isOil || other.IsGuess ? table.Values(other) : table.Numbers(other);
        if (isOil && (scaling.Jack is null || source.Field == ReadingFields.Load))
        {
            if (Series.AreProportional(values, stresses, MostMiss))
            {
                roles.Check(other, ColumnRole.OilPressure);
            }

            return;
        }

        var theirs = scaling.ToMegapascals(other, values);
        var rounding = Rounding.HalfLastPlace(stresses) + (isOil ? 0 : scaling.ToMegapascals(other, Rounding.HalfLastPlace(values)));
        var highest = Series.Largest(stresses);
        int FirstMiss(double share) => Series.Find(theirs, row => Math.Abs(theirs[row] - stresses[row]) > share * highest + rounding);

        var miss = FirstMiss(isIntended || isOil ? MostMiss : ProjectChoices.HeldWithin);
        var showsPlate = IsStress(other) != IsStress(source);
        if (miss >= 0 && other.IsGuess && FirstMiss(MostMiss) >= 0)
        {
            return;
        }

        // An intended load that is missed here and there is the operator's doing; missed throughout, it is another plate's.
        if (miss >= 0 && (!isIntended || (showsPlate && Series.AreProportional(theirs, stresses, MostMiss))))
        {
            throw showsPlate ? OtherPlate(other, theirs, miss) : Disagreement(other, theirs, miss);
        }

        roles.Check(other, isIntended ? ColumnRole.IntendedLoad : LoadColumns.RoleOf(other));
        Intended = isIntended ? theirs : Intended;
        ConfirmsPlate |= showsPlate && miss < 0;
    }

    private static bool IsStress(Column column) => column.Field == ReadingFields.Stress;

    private string Choice(Column other) => $"{ColumnChoice.For(source)} or {ColumnChoice.For(other)}";

    private Files.InputException Disagreement(Column other, double[] theirs, int row) => table.Refuse(
        table.CellAt(other, row),
        Invariant($"the columns {source.Name} and {other.Name} disagree: they give {stresses[row]:0.####} and {theirs[row]:0.####} MPa. ")
            + $"Say which was applied, with {Choice(other)}.");

    private Files.InputException OtherPlate(Column other, double[] theirs, int row)
    {
        var (load, fromLoad, stated) = IsStress(source) ? (other, theirs, stresses) : (source, stresses, theirs);
        var (peak, plate) = (Series.IndexOfLargest(stated), scaling.Plate);
        var size = Math.Sqrt(fromLoad[peak] / stated[peak]);
        var diameter = plate.Diameter.Millimetres * size;
        var advice = diameter is >= Bounds.SmallestPlateMm and <= Bounds.LargestPlateMm && Math.Abs(size - 1) > SameSize
            ? Invariant($"The highest stage fits a plate of {diameter:0} mm: give --plate. Or choose")
            : "Correct the value, or choose";
        var cell = table.CellAt(load, row);
        return table.Refuse(cell, Invariant($"the load {cell.Text} {load.Unit} gives {fromLoad[row]:0.####} MPa on a {plate}, ")
            + Invariant($"but the stress is {stated[row]:0.####} MPa. {advice} with {Choice(other)}."));
    }
}
