namespace PlateLoadSim.Engine;

/// <summary>How the rig was set up (clauses 7.1 to 7.3). Whatever is unknown is <see langword="null"/>.</summary>
public sealed record SetUp
{
    /// <summary>Nothing is known.</summary>
    public static SetUp Unknown { get; } = new();

    /// <summary>Whether the surface was levelled and cleared of loose material (7.1).</summary>
    public bool? SurfacePrepared { get; init; }

    /// <summary>Whether the whole underside of the plate touched the ground (7.2).</summary>
    public bool? FullContact { get; init; }

    /// <summary>What the plate was bedded on (7.2, 8.1 e).</summary>
    public Bedding? Bedding { get; init; }

    /// <summary>Whether a bed of plaster had set before the test began (7.2).</summary>
    public bool? PlasterSet { get; init; }

    /// <summary>Whether the jack stood on the plate's centre and square to it (7.2).</summary>
    public bool? JackCentred { get; init; }

    /// <summary>Whether the jack could not tip and the reaction load could not shift (7.2).</summary>
    public bool? Secured { get; init; }

    /// <summary>The clear distance between the plate and the reaction load's nearest wheel or foot (7.2).</summary>
    public Length? Clearance { get; init; }

    /// <summary>The distance from the plate's centre to the contact arm's nearest support (7.3).</summary>
    public Length? SupportDistance { get; init; }

    /// <summary>Whether the gauge stood upright, with the stylus free and on the plate's centre (7.3).</summary>
    public bool? GaugeAligned { get; init; }

    /// <summary>Whether arm and gauge were screened from sun and wind (7.3).</summary>
    public bool? Shielded { get; init; }

    /// <summary>Whether the gauge and the reaction load were free of vibration (7.3).</summary>
    public bool? FreeOfVibration { get; init; }
}

/// <summary>What evens out the surface below the plate (clause 7.2).</summary>
public enum Bedding
{
    /// <summary>The plate lies directly on the ground.</summary>
    None,

    /// <summary>A thin bed of dry medium sand.</summary>
    Sand,

    /// <summary>Gypsum plaster.</summary>
    Plaster,
}
