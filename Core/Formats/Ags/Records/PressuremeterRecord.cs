namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of a pressuremeter test.</summary>
public abstract class PressuremeterRecord : AgsRecord
{
    private protected PressuremeterRecord(string groupName)
        : base(groupName)
    {
    }

    /// <summary>PMTG_DPTH, in m.</summary>
    public double? DepthM { get => Number("PMTG_DPTH"); init => Set("PMTG_DPTH", value); }

    /// <summary>PMTG_TESN.</summary>
    public string? TestReference { get => Text("PMTG_TESN"); init => Set("PMTG_TESN", value); }

    internal (string? Location, double? DepthM, string? Reference) TestKey => (Location, DepthM, TestReference);
}
