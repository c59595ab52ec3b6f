using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>
/// No reading lies within a record's first step, yet the loading programme sizes its stages by what the ground does there.
/// So a twin is asked to follow there the power law through the record's first two steps.
/// </summary>
internal sealed class FirstStep
{
    /// <summary>How closely, as a share of the peak settlement.</summary>
    private const double Scatter = 0.001;

    /// <summary>The shares of the first step at which the curves are compared.</summary>
    private static readonly double[] Shares = [0, 0.15, 0.4];

    private readonly LoadPath _path;
    private readonly double[] _expected;
    private readonly double _unit;

    private FirstStep(TestRecord record, Stress zero, Length peakSettlement)
    {
        var (start, first, second) = (record.Readings[0], record.Readings[1], record.Readings[2]);
        var (load, settlement) = (first.Stress - zero, first.Settlement - start.Settlement);
        var trend = new SettlementTrend(load, settlement, Exponent: 1).Through(second.Stress - zero, second.Settlement - start.Settlement);
        _path = new LoadPath(record with { Readings = [.. Shares.Select(share => new Reading(zero + load * share, Length.Zero))] });
        _expected = Array.ConvertAll(Shares, share => settlement.Millimetres * Math.Pow(share, trend.Exponent));
        _unit = peakSettlement.Millimetres * Scatter;
    }

    /// <returns><see langword="null"/> unless the record starts with a zero reading and two steps that stiffen.</returns>
    public static FirstStep? Of(TestRecord record, LoadPath path, Length peakSettlement)
    {
        if (path.ZeroStress is not { } zero || record.Readings is not [var start, var first, var second, ..])
        {
            return null;
        }

        var rises = zero < first.Stress && first.Stress < second.Stress && start.Settlement < first.Settlement;
        var settlementGrowth = (second.Settlement - start.Settlement) / (first.Settlement - start.Settlement);
        var loadGrowth = (second.Stress - zero) / (first.Stress - zero);
        return rises && settlementGrowth < loadGrowth ? new FirstStep(record, zero, peakSettlement) : null;
    }

    public IEnumerable<double> MissesOf(Ground ground) => _path.On(ground).Zip(_expected, (model, expected) => (model - expected) / _unit);
}
