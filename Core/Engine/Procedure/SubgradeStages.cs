namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 7.5.3.</summary>
internal sealed class SubgradeStages : StageSequence
{
    public override Stress Preload => ProcedureLimits.SubgradePreload;

    public override Stress Scale => ProcedureLimits.SubgradeStages[^1];

    public override bool WaitsUntilSettled => true;

    public override (TestPhase Phase, Stress Target)? After(Instruction stage, Reading reading)
    {
        // A stage that an overshoot has already met is not taken again.
        var margin = Scale * ProjectChoices.StageWithin;
        if (End is null)
        {
            if (Array.FindIndex(ProcedureLimits.SubgradeStages, stress => stress > stage.Target + margin) is >= 0 and var next)
            {
                return (TestPhase.FirstLoading, ProcedureLimits.SubgradeStages[next]);
            }

            End = LoadingEnd.StressLimit;
        }

        return stage.Target > ProcedureLimits.SubgradeUnloadingStage + margin ? (TestPhase.Unloading, ProcedureLimits.SubgradeUnloadingStage)
            : stage.Target > Preload + margin ? (TestPhase.Unloading, Preload)
            : null;
    }
}
