namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of a plate loading test.</summary>
public abstract class PlateRecord : AgsRecord
{
    private protected PlateRecord(string groupName)
        : base(groupName)
    {
    }

    /// <summary>PLTG_DPTH, in m.</summary>
    public double? DepthM { get => Number("PLTG_DPTH"); init => Set("PLTG_DPTH", value); }

    /// <summary>PLTG_TESN.</summary>
    public string? TestReference { get => Text("PLTG_TESN"); init => Set("PLTG_TESN", value); }

    /// <summary>PLTG_CYC.</summary>
    public string? Cycle { get => Text("PLTG_CYC"); init => Set("PLTG_CYC", value); }

    internal (string? Location, double? DepthM, string? Reference) TestKey => (Location, DepthM, TestReference);
}
