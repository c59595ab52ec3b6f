namespace PlateLoadSim.Engine;

/// <summary>One load of a record, with the reading that counts for it: the last at that load.</summary>
internal sealed class RecordedStage(int cycle, int firstIndex, int index, Reading reading, RecordedStage? previous)
{
    public int Cycle => cycle;

    /// <summary>The index of the first reading at this load.</summary>
    public int FirstIndex => firstIndex;

    public int Index => index;

    public Reading Reading => reading;

    public RecordedStage? Previous => previous;

    public Stress Stress => reading.Stress;

    public Length Settlement => reading.Settlement;

    /// <summary>The stress that the operator aimed at.</summary>
    public Stress Intended => reading.IntendedStress ?? Stress;

    public bool IsOvershoot => reading.IntendedStress is not null;
}
