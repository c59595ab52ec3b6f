using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>The loads and waits of a recorded test, to be put on any ground.</summary>
internal sealed class LoadPath
{
    /// <summary>A first reading at no more than this share of the peak stress is the zero reading.</summary>
    private const double ZeroReadingBelow = 0.03;

    private readonly TestRecord _record;
    private readonly (Stress Stress, TimeSpan Wait)[] _stages;
    private readonly Length? _zeroReading;

    public LoadPath(TestRecord record)
    {
        var readings = record.Readings;
        var first = readings[0];
        (_record, Peak) = (record, readings.Max(reading => reading.Stress));
        _zeroReading = first.Settlement == Length.Zero || first.Stress <= Peak * ZeroReadingBelow ? first.Settlement : null;

        // The standard's own example writes 0 where clause 7.4 leaves the preload on the plate, and so do many records.
        var preload = PlateLimits.For(record.Plate)?.Preload is { } load && load <= Peak / 10 ? load : Stress.Zero;
        _stages = [.. readings.Select((reading, i) => (reading.Stress > Stress.Zero ? reading.Stress : preload, WaitFor(i)))];

        TimeSpan WaitFor(int i)
        {
            if (i == 0 && _zeroReading is not null)
            {
                return ProcedureLimits.PreloadHold;
            }

            var recorded = i > 0 ? readings[i].Time - readings[i - 1].Time : null;
            return recorded > TimeSpan.Zero ? recorded.Value : ProcedureLimits.HoldOn(record.Layer.GetValueOrDefault());
        }
    }

    public Stress Peak { get; }

    /// <summary>The stress at the zero reading, if the record has one.</summary>
    public Stress? ZeroStress => _zeroReading is null ? null : _stages[0].Stress;

    /// <summary>What the record's settlements count from.</summary>
    public Length Datum => _zeroReading ?? Length.Zero;

    /// <summary>The record with a ground's settlements in place of its own.</summary>
    public TestRecord Replay(Ground ground) => _record with
    {
        Readings = [.. _record.Readings.Zip(On(ground), (reading, mm) => reading with { Settlement = Length.FromMillimetres(mm) })],
    };

    /// <returns>The settlement at each reading, in mm.</returns>
    public double[] On(Ground ground)
    {
        var state = ground.Under(_record.Plate);
        var settlements = new double[_stages.Length];
        var offset = 0.0;
        foreach (var (i, (stress, wait)) in _stages.Index())
        {
            var change = TimeSpan.Min(wait, DirectTest.LoadChange);
            state.Advance(stress, change);
            state.Advance(stress, wait - change);
            offset = i == 0 && _zeroReading is { } zero ? (zero - state.Settlement).Millimetres : offset;
            settlements[i] = state.Settlement.Millimetres + offset;
        }

        return settlements;
    }
}
