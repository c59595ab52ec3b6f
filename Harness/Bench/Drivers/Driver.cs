namespace PlateLoadSim.Bench;

/// <summary>
/// The host's side of one protocol. It makes one attempt, and throws <see cref="BadReplyException"/> at anything that the protocol
/// shows to be wrong. Trying again, reconnecting and confirming are <see cref="InstrumentLink"/>'s job.
/// </summary>
internal abstract class Driver
{
    /// <summary>Brings the device into a known state. Called before the first reading, and again when failures mount.</summary>
    public virtual void Prepare(Conversation device)
    {
    }

    public abstract Sample Read(Conversation device);

    /// <summary>Called before repeated samples are believed, to check what their frames cannot show.</summary>
    public virtual void Confirm(Conversation device)
    {
    }
}

/// <summary>One reply's value.</summary>
/// <param name="Value">In mm, kN or bar, whatever unit the device sent.</param>
/// <param name="IsStable">False only where the protocol says so.</param>
internal readonly record struct Sample(double Value, bool IsStable = true);
