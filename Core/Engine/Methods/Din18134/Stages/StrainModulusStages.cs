namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 7.5.2.</summary>
internal sealed class StrainModulusStages(PlateLimits limits, TestPlan plan) : StageSequence
{
    /// <summary>A stage is passed over when the load is already within this share of a step of it.</summary>
    private const double SmallestStep = 0.25;

    private readonly List<Stress> _firstLoading = new(ProcedureLimits.FewestStages);
    private readonly Queue<(TestPhase Phase, Stress Target, int Direction)> _rest = new(12);
    private readonly FailureWatch _watch = new(limits);
    private StepSize _size = new(limits, limits.Preload, plan.MakesCloseCalls);
    private Stress _aim;
    private Reading? _previous;

    public override Stress Preload => limits.Preload;

    public override Stress Scale => End is null ? _size.Stage(ProcedureLimits.FewestStages) : _firstLoading[^1];

    public override Stress StressResolution => limits.StressResolution;

    public override Length EmergencySettlement => limits.EmergencySettlement;

    public override HoldRule HoldIn(TestPhase phase) =>
        new(phase == TestPhase.Preload ? ProcedureLimits.PreloadHold : ProcedureLimits.HoldOn(plan.Layer));

    public override void GiveUp()
    {
        base.GiveUp();
        _rest.Clear();
    }

    public override Stress? Refine(Stress target, Stress stress, Length settlement)
    {
        if (_firstLoading.Count > 0)
        {
            return null;
        }

        _size.Learn(stress, settlement);
        _aim = _size.Stage(1);
        return _aim > target ? _aim : null;
    }

    public override (TestPhase Phase, Stress Target)? After(Instruction stage, Reading reading)
    {
        if (stage.Phase == TestPhase.Preload)
        {
            (_previous, _size) = (reading, new StepSize(limits, stage.Target, plan.MakesCloseCalls));
            return (TestPhase.FirstLoading, _size.Stage(1));
        }

        if (stage.Phase == TestPhase.FirstLoading)
        {
            _firstLoading.Add(stage.Target);
            End ??= EndAt(stage.Target, reading);
            _previous = reading;
            if (End is null)
            {
                _size.Review(_firstLoading.Count, stage.Target, reading.Settlement);
                return (TestPhase.FirstLoading, _aim = NextLoad(stage.Target));
            }

            PlanTheRest();
        }

        // A stage that an overshoot has already passed is left out, since the load never turns back in the middle of a run.
        while (_rest.TryDequeue(out var next))
        {
            if ((next.Target - stage.Target) * next.Direction > Scale * ProjectChoices.HeldWithin)
            {
                return (next.Phase, next.Target);
            }
        }

        return null;
    }

    /// <summary>After a small overshoot the stages go on as planned. After a large one, those that are left share what is left.</summary>
    private Stress NextLoad(Stress reached)
    {
        var stagesLeft = _size.Parts - _firstLoading.Count;
        var planned = (limits.MaximumStress - _aim) / stagesLeft;
        if (reached - _aim < planned / 2)
        {
            return stagesLeft > 1 ? _aim + planned : limits.MaximumStress;
        }

        var rest = limits.MaximumStress - reached;
        _size.Parts = _firstLoading.Count + Math.Clamp((int)(rest / (_size.Step * SmallestStep)), 1, stagesLeft);
        _aim = reached;
        return NextLoad(reached);
    }

    private LoadingEnd? EndAt(Stress reached, Reading reading) =>
        _watch.RunsAway(_previous!, reading) ? LoadingEnd.ImminentFailure
        : reached > limits.MaximumStress - _size.Step * SmallestStep / 2 ? LoadingEnd.StressLimit
        : Compare.AtLeast(reading.Settlement.Millimetres, limits.MaximumSettlement.Millimetres) ? LoadingEnd.SettlementLimit
        : null;

    private void PlanTheRest()
    {
        var zero = _size.Stage(0);
        foreach (var share in ProcedureLimits.UnloadingShares)
        {
            if (Scale * share > zero + Scale * ProjectChoices.StageWithin)
            {
                _rest.Enqueue((TestPhase.Unloading, Scale * share, -1));
            }
        }

        _rest.Enqueue((TestPhase.Unloading, zero, -1));
        for (var i = 0; i < _firstLoading.Count - 1; i++)
        {
            _rest.Enqueue((TestPhase.Reloading, _firstLoading[i], 1));
        }

        if (plan.ThirdCycle && _firstLoading.Count > 1)
        {
            _rest.Enqueue((TestPhase.ThirdCycle, zero, -1));
            _rest.Enqueue((TestPhase.ThirdCycle, _firstLoading[^2], 1));
        }
    }
}
