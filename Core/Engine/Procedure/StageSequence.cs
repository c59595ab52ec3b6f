namespace PlateLoadSim.Engine;

/// <summary>Which stress follows which, for one kind of test.</summary>
internal abstract class StageSequence
{
    public abstract Stress Preload { get; }

    /// <summary>The highest stress that the test is expected to reach.</summary>
    public abstract Stress Scale { get; }

    /// <summary>Whether a stage ends by the rate of settlement instead of by the clock.</summary>
    public abstract bool WaitsUntilSettled { get; }

    /// <summary>Why the first loading ended, once it has.</summary>
    public LoadingEnd? End { get; protected set; }

    /// <summary>Ends the loading that is under way with the stage about to be read.</summary>
    public virtual void GiveUp() => End ??= LoadingEnd.ImminentFailure;

    /// <summary>Asked when a target of the first loading is reached.</summary>
    /// <returns>A stress to go on to, or <see langword="null"/> to hold this one.</returns>
    public virtual Stress? Refine(Stress target, Stress stress, Length settlement) => null;

    /// <returns>The stage after the one just read, or <see langword="null"/> at the end of the test.</returns>
    public abstract (TestPhase Phase, Stress Target)? After(Instruction stage, Reading reading);
}
