namespace PlateLoadSim.Rig;

/// <summary>Something that acts at times of its own choosing on the rig's clock.</summary>
internal interface IScheduled
{
    /// <summary>When it next acts, or <see langword="null"/> if it has nothing to do.</summary>
    TimeSpan? Due { get; }

    void Act();
}
