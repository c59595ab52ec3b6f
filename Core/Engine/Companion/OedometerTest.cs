namespace PlateLoadSim.Engine;

/// <summary>An oedometer test: the void ratio at the end of each stress.</summary>
internal sealed record OedometerTest(TestPlace Place, IReadOnlyList<OedometerIncrement> Increments)
{
    /// <summary>The specimen's, at the start.</summary>
    public Length? Height { get; init; }

    /// <summary>In Mg/m³.</summary>
    public double? BulkDensity { get; init; }
}

/// <summary>One step of loading or unloading. What starts with Stored is the laboratory's own result.</summary>
internal sealed record OedometerIncrement(string Name, Stress From, Stress To, Rounded? VoidRatioAtStart, Rounded? VoidRatioAtEnd)
{
    /// <summary>For stresses that were rounded to a kPa, and for taking the mean void ratio in place of the first.</summary>
    private const double Tolerance = 0.05;

    /// <summary>In m²/MN.</summary>
    public Rounded? StoredMv { get; init; }

    /// <summary>In m² a year.</summary>
    public double? StoredCvByRootTime { get; init; }

    /// <summary>In m² a year.</summary>
    public double? StoredCvByLogTime { get; init; }

    /// <summary>Strain in a tenfold of time.</summary>
    public double? StoredSecondaryCompression { get; init; }

    public bool IsLoading => To > From;

    /// <summary>mv = (e₀ − e₁)/((1 + e₀)Δσ), in m²/MN. It is positive for swelling on unloading too.</summary>
    public double? Mv => PerVoidRatio * (VoidRatioAtStart?.Value - VoidRatioAtEnd?.Value);

    /// <summary>
    /// Whether the void ratios, allowing for their rounding, give the stored mv. Some laboratories give swelling a minus sign.
    /// </summary>
    public bool? SupportsStoredMv => (Mv, StoredMv) is ({ } mv, { } stored)
        ? Math.Abs((IsLoading ? stored.Value : Math.Abs(stored.Value)) - mv)
            <= stored.Error + Tolerance * Math.Abs(mv)
                + Math.Abs(PerVoidRatio!.Value) * (VoidRatioAtStart!.Value.Error + VoidRatioAtEnd!.Value.Error)
        : null;

    private double? PerVoidRatio =>
        To == From || VoidRatioAtStart?.Value <= -1 ? null : 1 / ((1 + VoidRatioAtStart?.Value) * (To - From).Megapascals);
}
