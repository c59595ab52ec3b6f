namespace PlateLoadSim.Engine;

/// <summary>Tells noise from a change of load, by the highest stress of a record.</summary>
internal readonly struct LoadScale
{
    private readonly double _highest;

    public LoadScale(ReadOnlySpan<Reading> readings)
    {
        foreach (var reading in readings)
        {
            _highest = Math.Max(_highest, reading.Stress.Megapascals);
        }
    }

    public Stress Highest => Stress.FromMegapascals(_highest);

    /// <summary>How far a load may stray and still be the same.</summary>
    public Stress Slack => Highest * ProjectChoices.HeldWithin;

    public bool AreSame(Stress one, Stress other) => Compare.AtMost((one - other).Abs(), Slack);

    /// <summary>Whether going from one stress to the other is an unloading or a reloading, and no mere correction of a stage.</summary>
    public bool IsReversal(Stress one, Stress other)
    {
        var (low, high) = (Math.Min(one.Megapascals, other.Megapascals), Math.Max(one.Megapascals, other.Megapascals));
        return high - low > _highest * (low < high * ProjectChoices.Reversal ? ProjectChoices.StageWithin : ProjectChoices.Reversal);
    }

    /// <summary>The index of the last reading of the stage that begins at <paramref name="first"/>.</summary>
    public int EndOfStage(ReadOnlySpan<Reading> readings, int first)
    {
        var last = first;
        while (last + 1 < readings.Length && AreSame(readings[last + 1].Stress, readings[first].Stress))
        {
            last++;
        }

        return last;
    }

    /// <summary>
    /// One reading for each stage of a cycle's loading. Where a stage was read several times, the last counts (clause 7.5.2).
    /// </summary>
    public ReadOnlySpan<Reading> LoadingPoints(ReadOnlySpan<Reading> readings, LoadCycle cycle)
    {
        var loading = readings[cycle.First..(cycle.Peak + 1)];
        var (points, count) = (new Reading[loading.Length], 0);
        for (var i = 0; i < loading.Length; i++)
        {
            i = EndOfStage(loading, i);
            points[count++] = loading[i];
        }

        return points.AsSpan(0, count);
    }

    /// <summary>Whether the points have this many different loads.</summary>
    public bool HasLoads(ReadOnlySpan<Reading> points, int needed)
    {
        var (count, reached) = (0, Stress.Zero);
        foreach (var point in points)
        {
            if (count == 0 || !Compare.AtMost(point.Stress, reached + Slack))
            {
                (count, reached) = (count + 1, point.Stress);
            }
        }

        return count >= needed;
    }
}
