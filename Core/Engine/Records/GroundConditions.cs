namespace PlateLoadSim.Engine;

/// <summary>What clauses 6 and 7.5.2 ask about the ground. Whatever is unknown is <see langword="null"/>.</summary>
public sealed record GroundConditions
{
    /// <summary>Nothing is known.</summary>
    public static GroundConditions Unknown { get; } = new();

    /// <summary>The group of the soil.</summary>
    public SoilGroup? Group { get; init; }

    /// <summary>The consistency of a fine-grained soil.</summary>
    public Consistency? Consistency { get; init; }

    /// <summary>The largest particle directly below the plate.</summary>
    public Length? LargestParticle { get; init; }

    /// <summary>Whether the plate lay on undisturbed soil, after any crust or dried, softened or loosened top was taken off.</summary>
    public bool? Undisturbed { get; init; }

    /// <summary>Whether the plate tipped, sank rapidly or otherwise behaved as nobody expected.</summary>
    public bool? UnexpectedBehaviour { get; init; }

    /// <summary>How deep the soil was dug up after the test; zero if it was not.</summary>
    public Length? DugDepth { get; init; }
}

/// <summary>The soil groups of clause 6.</summary>
public enum SoilGroup
{
    /// <summary>Sand, gravel and crushed stone.</summary>
    CoarseGrained,

    /// <summary>A mixture of coarse and fine.</summary>
    Composite,

    /// <summary>Silt and clay.</summary>
    FineGrained,
}

/// <summary>The consistency of a fine-grained soil, from wet to dry, in the terms of the standard's English translation.</summary>
public enum Consistency
{
    /// <summary>Breiig.</summary>
    VerySoft,

    /// <summary>Weich.</summary>
    Soft,

    /// <summary>Steif.</summary>
    Stiff,

    /// <summary>Halbfest.</summary>
    VeryStiff,

    /// <summary>Fest.</summary>
    Firm,
}
