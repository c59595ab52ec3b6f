using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>A modulus is in proportion to the plate, so one that is only assumed must not be contradicted by the sheet.</summary>
/// <param name="load">The column that the stresses come from.</param>
/// <param name="stresses">On the assumed plate, in MPa.</param>
/// <param name="setup">Names no plate.</param>
internal sealed class AssumedPlate(Column load, double[] stresses, TestSetup setup)
{
    /// <summary>A loading ends at a plate's maximum stress if it comes this near, as a share.</summary>
    private const double Near = 0.04;

    /// <summary>A loading that was cut short on soft ground has fewer stages than this.</summary>
    private const int StagesOfWholeLoading = 5;

    /// <summary>Loads that come to this multiple of the maximum stress were meant for a larger plate.</summary>
    private const double FarBeyond = 1.3;

    private readonly Plate _plate = setup.PlateOrUsual;
    private readonly int _peak = Series.IndexOfLargest(stresses);

    private bool IsForce => load.Field != ReadingFields.Stress;

    private bool IsSubgrade => setup.Kind == TestKind.SubgradeReaction;

    /// <summary>A plate that is stated is doubted only by a second size in its line.</summary>
    public static void RefuseIfHinted(List<StatedPlate> stated, Plate plate, bool isAssumed)
    {
        bool Counts(StatedPlate hint) => isAssumed || hint.IsRivalAmong(stated);

        var size = plate.Diameter.Millimetres;
        if (stated.Find(figure => figure.HintsAtOtherThan(size) && Counts(figure)) is { } doubt)
        {
            throw doubt.Statement.Refuse($"a size in or beside {doubt.Statement.Quoted} may mean a plate "
                + Invariant($"of {doubt.Hint:0} mm, where a {plate} would be taken. Give --plate {doubt.Hint:0} or --plate {size:0}."));
        }
    }

    /// <summary>A method that ties a maximum stress to each plate lets the loads tell the plate.</summary>
    public void RefuseIfLoadsDiffer(Table table)
    {
        if (EndsAtMaximum(_plate) || LikelierPlate() is not { } other)
        {
            return;
        }

        var size = other.Diameter / _plate.Diameter;
        var factor = IsSubgrade ? 1 / (size * size) : IsForce ? 1 / size : size;
        var cell = table.CellAt(load, _peak);
        throw table.Refuse(cell, $"nothing names the plate, and a loading to {cell.Text} {load.Unit} is that of a {other}, "
            + Invariant($"not of the {_plate} that would be assumed. Give --plate {_plate.Diameter.Millimetres:0}, ")
            + Invariant($"or --plate {other.Diameter.Millimetres:0}, which gives {factor:0.##} times the moduli."));
    }

    private Plate? LikelierPlate()
    {
        var others = setup.MethodOrDefault.Plates.Where(other => other != _plate).ToList();
        if (!IsForce)
        {
            return CountStages() >= StagesOfWholeLoading ? others.Find(EndsAtMaximum) : null;
        }

        var isTooSmall = !IsSubgrade && ShareOfMaximum(_plate) > FarBeyond;
        return others.Find(EndsAtMaximum) ?? (isTooSmall ? others.Find(other => ShareOfMaximum(other) <= FarBeyond) : null);
    }

    private int CountStages()
    {
        var (count, reached) = (0, LoadColumns.PreloadMegapascals);
        for (var row = 0; row <= _peak; row++)
        {
            if (stresses[row] > reached)
            {
                (count, reached) = (count + 1, stresses[row] + ProjectChoices.StageWithin * stresses[_peak]);
            }
        }

        return count;
    }

    private bool EndsAtMaximum(Plate plate) => ShareOfMaximum(plate) is { } share && Math.Abs(share - 1) <= Near;

    /// <returns><see langword="null"/> where the method fixes no maximum.</returns>
    private double? ShareOfMaximum(Plate plate)
    {
        var stress = Stress.FromMegapascals(stresses[_peak]);
        var onPlate = IsForce ? plate.StressUnder(_plate.LoadFor(stress)) : stress;
        return onPlate / setup.MethodOrDefault.PeakOn(plate, setup.Kind ?? TestKind.StrainModulus);
    }
}
