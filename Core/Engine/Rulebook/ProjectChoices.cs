namespace PlateLoadSim.Engine;

/// <summary>Where DIN 18134 gives no number, these are the project's.</summary>
internal static class ProjectChoices
{
    /// <summary>A load counts as held within this share of the maximum load.</summary>
    public const double HeldWithin = 0.01;

    /// <summary>Failure is imminent when a stage settles this many times as much, for its load, as the stiffest stage before it.</summary>
    public const double RunawaySoftening = 4;

    /// <summary>Softening counts as a runaway only in a stage that brings this share of the maximum settlement.</summary>
    public const double RunawayShare = 0.2;

    /// <summary>Pumping stops in the middle of a stage at this multiple of the maximum settlement.</summary>
    public const double EmergencySettlement = 1.5;
}
