namespace PlateLoadSim.Engine;

/// <summary>One loading as straight lines between its stages. It gives nothing outside them.</summary>
internal sealed class LoadingCurve(Reading[] points)
{
    /// <summary>What stands below a chart of such curves.</summary>
    public static Phrase Caption => new(
        "Symbols are readings, and the loading curves are the straight lines between them.",
        "Symbole sind Messwerte, die Belastungsäste die Geraden zwischen ihnen.");

    /// <summary>One reading for each stage, the loading's start included.</summary>
    public Reading[] Points => points;

    /// <summary>Why <see cref="StressAt"/> gives nothing.</summary>
    public static Phrase DoesNotReach(Length settlement) => Phrase.Of(
        $"the readings do not pass through {settlement.Millimetres} mm", $"die Messwerte durchlaufen {settlement.Millimetres} mm nicht");

    /// <summary>The stress at which the plate first reaches a settlement.</summary>
    public Stress? StressAt(Length settlement)
    {
        for (var i = 1; i < points.Length; i++)
        {
            var (before, after) = (points[i - 1], points[i]);
            if (before.Settlement < settlement && Compare.AtLeast(after.Settlement.Millimetres, settlement.Millimetres))
            {
                var share = (settlement - before.Settlement) / (after.Settlement - before.Settlement);
                return before.Stress + (after.Stress - before.Stress) * share;
            }
        }

        return null;
    }

    /// <summary>The curve's point at a stress.</summary>
    /// <param name="stress">The stress.</param>
    /// <param name="slack">No load is ever met exactly, so the first or last reading stands for a stress this close beyond it.</param>
    public CurvePoint? PointAt(Stress stress, Stress slack)
    {
        var above = Array.FindIndex(points, point => point.Stress >= stress);
        if (above <= 0)
        {
            var end = above == 0 ? points[0] : points[^1];
            return Compare.AtMost((end.Stress - stress).Abs(), slack) ? new(end.Stress, end.Settlement) : null;
        }

        var (before, after) = (points[above - 1], points[above]);
        var share = (stress - before.Stress) / (after.Stress - before.Stress);
        return new CurvePoint(stress, before.Settlement + (after.Settlement - before.Settlement) * share);
    }

    public SectionCurve ToSectionCurve() =>
        new(stress => PointAt(stress, points[^1].Stress)?.Settlement ?? points[^1].Settlement, points[0].Stress, points[^1].Stress);
}
