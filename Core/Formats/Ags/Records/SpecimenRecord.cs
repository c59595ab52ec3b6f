namespace PlateLoadSim.Formats.Ags;

/// <summary>A row about a laboratory specimen.</summary>
public abstract class SpecimenRecord : AgsRecord
{
    private protected SpecimenRecord(string groupName)
        : base(groupName)
    {
    }

    /// <summary>SAMP_TOP, in m.</summary>
    public double? SampleTopM { get => Number("SAMP_TOP"); init => Set("SAMP_TOP", value); }

    /// <summary>SAMP_REF.</summary>
    public string? SampleReference { get => Text("SAMP_REF"); init => Set("SAMP_REF", value); }

    /// <summary>SAMP_TYPE.</summary>
    public string? SampleType { get => Text("SAMP_TYPE"); init => Set("SAMP_TYPE", value); }

    /// <summary>SAMP_ID.</summary>
    public string? SampleId { get => Text("SAMP_ID"); init => Set("SAMP_ID", value); }

    /// <summary>SPEC_REF.</summary>
    public string? SpecimenReference { get => Text("SPEC_REF"); init => Set("SPEC_REF", value); }

    /// <summary>SPEC_DPTH, in m.</summary>
    public double? SpecimenDepthM { get => Number("SPEC_DPTH"); init => Set("SPEC_DPTH", value); }

    internal (string?, double?, string?, string?, string?, string?, double?) SpecimenKey =>
        (Location, SampleTopM, SampleReference, SampleType, SampleId, SpecimenReference, SpecimenDepthM);
}
