using PlateLoadSim.Engine;

namespace PlateLoadSim.Bench;

/// <summary>The hands and the clock at the rig. The bench says what to do, and judges by its instruments whether it was done.</summary>
public interface ITechnician
{
    /// <summary>The time on the rig's clock.</summary>
    TimeSpan Now { get; }

    /// <summary>How long the bench waits for a load to be reached, or for a value to steady.</summary>
    TimeSpan Patience { get; }

    /// <summary>Works towards a load for a while. It is called again until the load cell shows it.</summary>
    /// <param name="shown">What the load cell shows now.</param>
    /// <param name="target">What it should show.</param>
    void Pump(Force shown, Force target);

    /// <summary>Takes all load off, and returns when it is off.</summary>
    void Release();

    /// <summary>Lets some time pass: no more than this, and less if the load should be checked sooner.</summary>
    void Wait(TimeSpan atMost);

    /// <summary>Moves the stylus by a gauge block, or with zero back to its rest, and returns when it is there.</summary>
    void PlaceGaugeBlock(Length nominal);
}
