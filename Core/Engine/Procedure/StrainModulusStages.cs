namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 7.5.2.</summary>
/// <remarks>
/// Six equal stages must fit below the settlement limit, so their size is settled before the first is read:
/// the way up to it passes small trial loads, and the ground's answer to those decides into how many parts the range is cut.
/// </remarks>
internal sealed class StrainModulusStages(PlateLimits limits, bool thirdCycle) : StageSequence
{
    private const int MostParts = 48;

    /// <summary>Room is left for this many stages, since creep and softening add to what a trial load shows.</summary>
    private const double StagesPlannedFor = 8;

    private readonly List<Stress> _firstLoading = new(ProcedureLimits.FewestStages);
    private readonly Queue<(TestPhase, Stress)> _rest = new(8);
    private int _parts = MostParts;
    private (Stress Stress, Length Settlement) _last = (limits.Preload, Length.Zero);
    private Reading? _previous;
    private double _lowestCompliance = double.PositiveInfinity;

    public override Stress Preload => limits.Preload;

    public override Stress Scale => End is null ? Stage(ProcedureLimits.FewestStages) : _firstLoading[^1];

    public override bool WaitsUntilSettled => false;

    private Stress Range => limits.MaximumStress - Preload;

    public override Stress? Refine(Stress target, Stress stress, Length settlement)
    {
        if (_firstLoading.Count > 0 || _parts == ProcedureLimits.FewestStages)
        {
            return null;
        }

        if (stress > _last.Stress)
        {
            var overWholeRange = (settlement - _last.Settlement) * (Range / (stress - _last.Stress));
            var room = limits.MaximumSettlement - settlement;
            var needed = room > Length.Zero ? Math.Ceiling((StagesPlannedFor - 1) * (overWholeRange / room)) : MostParts;
            _last = (stress, settlement);
            _parts = (int)Math.Clamp(needed, Math.Max(ProcedureLimits.FewestStages, _parts / 3), _parts);
        }

        // A load that has already passed the trial cannot be taken back, so the stages grow to meet it.
        _parts = Math.Clamp((int)Math.Round(Range / (stress - Preload)), ProcedureLimits.FewestStages, _parts);
        return Stage(1) > target ? Stage(1) : null;
    }

    public override (TestPhase Phase, Stress Target)? After(Instruction stage, Reading reading)
    {
        if (stage.Phase == TestPhase.Preload)
        {
            _previous = reading;
            return (TestPhase.FirstLoading, Stage(1));
        }

        if (stage.Phase == TestPhase.FirstLoading)
        {
            _firstLoading.Add(stage.Target);
            End ??= EndAt(stage.Target, reading);
            if (End is null)
            {
                return (TestPhase.FirstLoading, Stage((int)Math.Round((stage.Target - Preload) / Range * _parts) + 1));
            }

            PlanTheRest();
        }

        return _rest.TryDequeue(out var next) ? next : null;
    }

    private Stress Stage(int number) => number >= _parts ? limits.MaximumStress : Preload + Range * number / _parts;

    private LoadingEnd? EndAt(Stress target, Reading reading)
    {
        var step = reading.Settlement - _previous!.Settlement;
        var compliance = step.Millimetres / (reading.Stress - _previous.Stress).Megapascals;
        var runsAway = compliance >= _lowestCompliance * ProjectChoices.RunawaySoftening
            && step >= limits.MaximumSettlement * ProjectChoices.RunawayShare;
        (_previous, _lowestCompliance) = (reading, Math.Min(_lowestCompliance, compliance));
        return runsAway ? LoadingEnd.ImminentFailure
            : target >= limits.MaximumStress ? LoadingEnd.StressLimit
            : reading.Settlement >= limits.MaximumSettlement ? LoadingEnd.SettlementLimit
            : null;
    }

    private void PlanTheRest()
    {
        foreach (var share in ProcedureLimits.UnloadingShares)
        {
            if (Scale * share > Preload)
            {
                _rest.Enqueue((TestPhase.Unloading, Scale * share));
            }
        }

        _rest.Enqueue((TestPhase.Unloading, Preload));
        for (var i = 0; i < _firstLoading.Count - 1; i++)
        {
            _rest.Enqueue((TestPhase.Reloading, _firstLoading[i]));
        }

        if (thirdCycle && _firstLoading.Count > 1)
        {
            _rest.Enqueue((TestPhase.ThirdCycle, Preload));
            _rest.Enqueue((TestPhase.ThirdCycle, _firstLoading[^2]));
        }
    }
}
