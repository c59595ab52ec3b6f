namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of CONS: one stress increment of an oedometer test.</summary>
public sealed class Cons() : SpecimenRecord("CONS")
{
    /// <summary>CONS_INCN.</summary>
    public string? Increment { get => Text("CONS_INCN"); init => Set("CONS_INCN", value); }

    /// <summary>CONS_IVR.</summary>
    public double? VoidRatioAtStart { get => Number("CONS_IVR"); init => Set("CONS_IVR", value); }

    /// <summary>CONS_INCF, in kPa.</summary>
    public double? StressAtEndKPa { get => Number("CONS_INCF"); init => Set("CONS_INCF", value); }

    /// <summary>CONS_INCE.</summary>
    public double? VoidRatioAtEnd { get => Number("CONS_INCE"); init => Set("CONS_INCE", value); }

    /// <summary>CONS_INMV, in m²/MN.</summary>
    public double? CompressibilityM2MN { get => Number("CONS_INMV"); init => Set("CONS_INMV", value); }

    /// <summary>CONS_INSC.</summary>
    public double? SecondaryCompression { get => Number("CONS_INSC"); init => Set("CONS_INSC", value); }

    /// <summary>CONS_CVRT, in m²/yr.</summary>
    public double? CvByRootTimeM2Year { get => Number("CONS_CVRT"); init => Set("CONS_CVRT", value); }

    /// <summary>CONS_CVLG, in m²/yr.</summary>
    public double? CvByLogTimeM2Year { get => Number("CONS_CVLG"); init => Set("CONS_CVLG", value); }

    /// <summary>CONS_TEMP, in °C.</summary>
    public double? TemperatureC { get => Number("CONS_TEMP"); init => Set("CONS_TEMP", value); }

    /// <summary>CONS_REM.</summary>
    public string? Remarks { get => Text("CONS_REM"); init => Set("CONS_REM", value); }
}
