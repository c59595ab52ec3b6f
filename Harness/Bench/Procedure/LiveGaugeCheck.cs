using PlateLoadSim.Engine;

namespace PlateLoadSim.Bench;

/// <summary>
/// Stops a running test as soon as a gauge repeats its value. A frozen gauge sends well-formed frames, so only the readings show it.
/// This check knows the load, and so works with a single gauge. <see cref="GaugeCheck"/> takes a finished record instead,
/// and holds several gauges against each other to find a faulty one.
/// </summary>
internal static class LiveGaugeCheck
{
    /// <summary>After a stage that moved a gauge this far, a further load cannot leave it standing.</summary>
    private static readonly Length ClearMovement = Length.FromMillimetres(0.05);

    /// <summary>Looks at the latest reading.</summary>
    /// <exception cref="InstrumentException">A gauge has stopped following the plate.</exception>
    public static void RefuseStuck(IReadOnlyList<Gauge> gauges, IReadOnlyList<Reading> readings)
    {
        for (var i = 0; i < gauges.Count; i++)
        {
            if (StandsUnderRisingLoad(readings, i))
            {
                throw new InstrumentException(BenchFailures.StoodUnderRisingLoad(gauges[i].Link.Name));
            }

            if (StandsWhileOthersMove(readings, i))
            {
                throw new InstrumentException(BenchFailures.StoodWhileOthersMoved(gauges[i].Link.Name));
            }
        }
    }

    private static bool StandsUnderRisingLoad(IReadOnlyList<Reading> readings, int gauge)
    {
        Length Shown(Reading reading) => reading.Gauges?[gauge] ?? reading.Settlement;
        if (readings is not [.., var before, var previous, var last] || last.Stress <= previous.Stress || Shown(last) != Shown(previous))
        {
            return false;
        }

        var hadMoved = readings.Zip(readings.Skip(1), (first, second) => Shown(second) - Shown(first)).Max() >= ClearMovement;
        return hadMoved || Shown(before) == Shown(last);
    }

    private static bool StandsWhileOthersMove(IReadOnlyList<Reading> readings, int gauge) =>
        readings is [.., { Gauges: { } previous }, { Gauges: { } last }]
        && last[gauge] == previous[gauge]
        && last.Since(previous).Mean.Abs() >= ClearMovement;
}
