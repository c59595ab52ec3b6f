namespace PlateLoadSim.Engine;

/// <summary>The arm that carries the plate's settlement to the gauge (clause 5.6).</summary>
public sealed record ContactArm
{
    private ContactArm(bool hasFulcrum, double leverRatio) => (HasFulcrum, LeverRatio) = (hasFulcrum, leverRatio);

    /// <summary>An arm in a slide bearing, whose gauge shows the settlement itself.</summary>
    public static ContactArm SlideBearing => new(hasFulcrum: false, leverRatio: 1);

    /// <summary>Whether the arm turns on a fulcrum.</summary>
    public bool HasFulcrum { get; }

    /// <summary>hP/hM: the settlement over the gauge's reading.</summary>
    public double LeverRatio { get; }

    /// <summary>An arm that turns on a fulcrum.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is not a positive number.</exception>
    public static ContactArm Fulcrum(double leverRatio) => double.IsFinite(leverRatio) && leverRatio > 0
        ? new ContactArm(hasFulcrum: true, leverRatio)
        : throw new ArgumentOutOfRangeException(nameof(leverRatio), leverRatio, "A lever ratio is a positive number.");

    /// <summary>DIN 18134, 8.1, equation 1.</summary>
    public Length SettlementFor(Length reading) => reading * LeverRatio;

    /// <summary>What the gauge shows for a settlement.</summary>
    public Length ReadingFor(Length settlement) => settlement / LeverRatio;
}
