namespace PlateLoadSim.Rig;

/// <summary>What faults do to a sensor's value.</summary>
internal sealed class ValueDamage(FaultPlan faults, double range, NoiseStream chance)
{
    private const double DefaultDriftShare = 0.001;
    private const double WaverShare = 0.002;

    private Measurement? _frozen;
    private TimeSpan? _driftStart;
    private long _draws;

    /// <summary>Called whenever faults start or end, so that they take hold of the value as it then is.</summary>
    public void Notice(Measurement sound, TimeSpan rigTime)
    {
        _frozen = faults[FaultKind.Stuck] is null ? null : _frozen ?? sound with { IsStable = true };
        _driftStart = faults[FaultKind.Drift] is null ? null : _driftStart ?? rigTime;
    }

    public Measurement Apply(Measurement sound, TimeSpan rigTime)
    {
        var result = _frozen ?? sound;
        if (rigTime - _driftStart is { } elapsed)
        {
            var perMinute = faults[FaultKind.Drift]?.DriftPerMinute ?? range * DefaultDriftShare;
            result = result with { Value = result.Value + elapsed.TotalMinutes * perMinute };
        }

        if (faults[FaultKind.NeverStable] is not null)
        {
            // The sign alternates, so that no two readings in a row agree by chance.
            var waver = range * WaverShare * (1 + chance.Uniform(_draws)) * (_draws++ % 2 == 0 ? 1 : -1);
            result = result with { Value = result.Value + waver, IsStable = false };
        }

        return result;
    }
}
