namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, 7.5.3.</summary>
internal sealed class SubgradeStages : StageSequence
{
    public override Stress Preload => ProcedureLimits.SubgradePreload;

    public override Stress Scale => ProcedureLimits.SubgradeStages[^1];

    public override bool WaitsUntilSettled => true;

    public override (TestPhase Phase, Stress Target)? After(Instruction stage, Reading reading)
    {
        if (stage.Phase != TestPhase.Unloading && End is null)
        {
            if (stage.Target < Scale)
            {
                return (TestPhase.FirstLoading, ProcedureLimits.SubgradeStages.First(stress => stress > stage.Target));
            }

            End = LoadingEnd.StressLimit;
        }

        return stage.Target > ProcedureLimits.SubgradeUnloadingStage ? (TestPhase.Unloading, ProcedureLimits.SubgradeUnloadingStage)
            : stage.Target > Preload ? (TestPhase.Unloading, Preload)
            : null;
    }
}
