namespace PlateLoadSim.Engine;

/// <summary>Holds the gauges on one plate against each other. A plate may tilt, so they need not move equally far, but all move.</summary>
internal static class GaugeCheck
{
    /// <summary>A dial's last digit, by which a gauge that stands still may flicker.</summary>
    private const double FlickerMm = 0.0101;

    /// <summary>The least that the others must move, in mm and in last digits, to show that one stands still.</summary>
    private const double LeastMoveMm = 0.05, LeastMoveDigits = 5;

    /// <summary>No tilt leaves a gauge with less than this share of the others' movement.</summary>
    private const double LeastShare = 0.1;

    /// <summary>A gauge that comes free again is a fault only if it missed this share of the whole settlement.</summary>
    private const double PauseShare = 0.1;

    /// <summary>A jump is a step that differs from all the others' by this share of the whole settlement and this many mm.</summary>
    private const double JumpShare = 0.5, LeastJumpMm = 0.3;

    /// <param name="gauges">
    /// Each gauge's reading at the end of each stage in mm, from any zero, all counting the same way; NaN where it has none.
    /// A gauge with no reading at all is not in use, and is no fault.
    /// </param>
    /// <returns>At most one fault for each gauge. Only missing readings can leave no gauge sound.</returns>
    public static List<GaugeFault> Faults(double[][] gauges)
    {
        var inUse = Enumerable.Range(0, gauges.Length).Where(gauge => !Array.TrueForAll(gauges[gauge], double.IsNaN)).ToList();
        var faults = new List<GaugeFault>();
        foreach (var gauge in inUse)
        {
            if (Array.FindIndex(gauges[gauge], double.IsNaN) is >= 0 and var stage)
            {
                faults.Add(new GaugeFault(gauge, GaugeFaultKind.Missing, stage));
            }
        }

        var sound = inUse.FindAll(gauge => !faults.Exists(fault => fault.Gauge == gauge));
        while (sound.Count > 1 && FirstFault(gauges, sound) is { } fault)
        {
            faults.Add(fault);
            sound.Remove(fault.Gauge);
        }

        return faults;
    }

    /// <summary>The plainest kind comes first, since a gauge that stands still makes the others look as if they jumped.</summary>
    private static GaugeFault? FirstFault(double[][] gauges, List<int> sound)
    {
        return Find(GaugeFaultKind.Dead, DeadFrom) ?? Find(GaugeFaultKind.Stuck, StuckFrom) ?? Find(GaugeFaultKind.Astray, AstrayFrom);

        GaugeFault? Find(GaugeFaultKind kind, Func<double[], List<double[]>, int?> firstStage)
        {
            foreach (var gauge in sound)
            {
                var others = sound.FindAll(other => other != gauge).ConvertAll(other => gauges[other]);
                if (firstStage(gauges[gauge], others) is { } stage)
                {
                    return new GaugeFault(gauge, kind, stage);
                }
            }

            return null;
        }
    }

    private static int? DeadFrom(double[] gauge, List<double[]> others)
    {
        var moved = MeanTravel(others, ..);
        return moved >= LeastMove(others) && Travel(gauge) < LeastShare * moved ? 1 : null;
    }

    private static int? StuckFrom(double[] gauge, List<double[]> others)
    {
        var (least, whole) = (LeastMove(others), MeanTravel(others, ..));
        int? earliest = null;
        for (var last = gauge.Length - 1; last > 0;)
        {
            var first = StillSince(gauge, last);
            var stages = first..(last + 1);
            var moved = MeanTravel(others, stages);
            var needed = last == gauge.Length - 1 ? least : Math.Max(2 * least, PauseShare * whole);
            needed += Travel(gauge.AsSpan(stages)) / LeastShare;
            if (moved >= needed && moved * ShareUpTo(first, gauge, others) >= needed)
            {
                earliest = first + 1;
            }

            last = Math.Min(first, last - 1);
        }

        return earliest;
    }

    /// <summary>Of two gauges that disagree, neither can be blamed.</summary>
    private static int? AstrayFrom(double[] gauge, List<double[]> others)
    {
        var whole = MeanTravel(others, ..);
        var jump = Math.Max(LeastJumpMm, JumpShare * whole);
        for (var stage = 1; stage < gauge.Length && others.Count > 1; stage++)
        {
            var (step, travel) = (gauge[stage] - gauge[stage - 1], gauge[stage] - gauge[0]);
            var jumps = others.TrueForAll(other => Math.Abs(other[stage] - other[stage - 1] - step) > jump);
            var runsBack = Math.Abs(travel) > jump && others.TrueForAll(other => (other[stage] - other[0]) * travel < 0);
            if (jumps || runsBack)
            {
                return stage;
            }
        }

        return null;
    }

    /// <summary>The first stage from which a gauge stands still up to the given one.</summary>
    private static int StillSince(double[] gauge, int last) =>
        Array.FindLastIndex(gauge, last, shown => Math.Abs(shown - gauge[last]) > FlickerMm) + 1;

    /// <summary>A gauge on the high side of a tilting plate is expected to go on moving less than the others.</summary>
    private static double ShareUpTo(int stage, double[] gauge, List<double[]> others)
    {
        var moved = MeanTravel(others, ..(stage + 1));
        return moved < LeastMoveMm ? 1 : Math.Min(1, Travel(gauge.AsSpan(..(stage + 1))) / moved);
    }

    private static double LeastMove(List<double[]> gauges) =>
        Math.Max(LeastMoveMm, LeastMoveDigits * 2 * gauges.Min(Rounding.HalfLastPlace)) - 1e-9;

    private static double MeanTravel(List<double[]> gauges, Range stages) => gauges.Average(gauge => Travel(gauge.AsSpan(stages)));

    private static double Travel(ReadOnlySpan<double> values)
    {
        var (lowest, highest) = (values[0], values[0]);
        foreach (var value in values)
        {
            (lowest, highest) = (Math.Min(lowest, value), Math.Max(highest, value));
        }

        return highest - lowest;
    }
}
