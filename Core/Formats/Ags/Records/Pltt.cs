namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of PLTT: one timed reading of a plate loading test.</summary>
public sealed class Pltt() : PlateRecord("PLTT")
{
    /// <summary>PLTT_STG.</summary>
    public string? Stage { get => Text("PLTT_STG"); init => Set("PLTT_STG", value); }

    /// <summary>PLTT_TIME, in min.</summary>
    public double? TimeMinutes { get => Number("PLTT_TIME"); init => Set("PLTT_TIME", value); }

    /// <summary>PLTT_LOAD, in kN.</summary>
    public double? LoadKN { get => Number("PLTT_LOAD"); init => Set("PLTT_LOAD", value); }

    /// <summary>PLTT_SET1, in mm.</summary>
    public double? Settlement1Mm { get => Number("PLTT_SET1"); init => Set("PLTT_SET1", value); }

    /// <summary>PLTT_SET2, in mm.</summary>
    public double? Settlement2Mm { get => Number("PLTT_SET2"); init => Set("PLTT_SET2", value); }

    /// <summary>PLTT_SET3, in mm.</summary>
    public double? Settlement3Mm { get => Number("PLTT_SET3"); init => Set("PLTT_SET3", value); }

    /// <summary>PLTT_SET4, in mm.</summary>
    public double? Settlement4Mm { get => Number("PLTT_SET4"); init => Set("PLTT_SET4", value); }

    /// <summary>PLTT_REM.</summary>
    public string? Remarks { get => Text("PLTT_REM"); init => Set("PLTT_REM", value); }
}
