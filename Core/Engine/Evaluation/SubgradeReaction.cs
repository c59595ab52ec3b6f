namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 8.3.</summary>
internal static class SubgradeReaction
{
    private const int PointsForLine = 2;
    private const int PointsForCubic = 4;

    /// <summary>Halving a stage this often leaves nothing that a double could show.</summary>
    private const int Halvings = 60;

    public static SubgradeResult Of(Reading[] readings, List<LoadCycle> cycles, Length? originByHand)
    {
        var scale = new LoadScale(readings);
        Reading[] points = cycles.Count > 0 ? [.. scale.LoadingPoints(readings, cycles[0])] : [];
        if (!scale.HasLoads(points, PointsForLine) || points[^1].Settlement <= points[0].Settlement)
        {
            throw new EvaluationException(
                "ks needs at least two different loads, with a settlement that grows. Check the columns.",
                cycles.Count > 0 ? cycles[0].Peak : null);
        }

        Cubic? curve = scale.HasLoads(points, PointsForCubic) ? Cubic.Fit(points) : null;
        var inflexion = curve?.InflexionBetween(points[0].Stress, points[^1].Stress);
        var tangent = CallsForCorrection(inflexion) ? inflexion : null;
        var origin = originByHand ?? tangent?.SettlementAt(Stress.Zero) ?? Length.Zero;
        var corrected = origin + SubgradeResult.ReferenceSettlement;
        var stress = BetweenReadings(points, corrected);
        if (stress is not null && tangent is not null && origin != Length.Zero)
        {
            stress = OnCurve(curve!.Value, points, corrected) ?? stress;
        }

        return new SubgradeResult
        {
            UncorrectedStress = BetweenReadings(points, SubgradeResult.ReferenceSettlement),
            Stress = stress,
            Origin = origin,
            OriginByHand = originByHand is not null,
            Curve = curve,
            Tangent = tangent,
        };
    }

    /// <summary>Bedding moves the origin down. Less than a gauge resolves is the noise of a straight line.</summary>
    private static bool CallsForCorrection(Tangent? tangent) =>
        tangent?.Slope > 0 && tangent.Value.SettlementAt(Stress.Zero) >= ApparatusLimits.GaugeResolution;

    private static Stress? BetweenReadings(Reading[] points, Length settlement)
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

    /// <summary>A curve with a rising tangent at its flattest point rises everywhere, so it meets the settlement once.</summary>
    private static Stress? OnCurve(Cubic curve, Reading[] points, Length settlement)
    {
        var (low, high) = (points[0].Stress, points[^1].Stress);
        if (curve.SettlementAt(high) < settlement)
        {
            return null;
        }

        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = curve.SettlementAt(middle) < settlement ? (middle, high) : (low, middle);
        }

        return high;
    }
}
