namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of PMTD: one reading of a pressuremeter test.</summary>
public sealed class Pmtd() : PressuremeterRecord("PMTD")
{
    /// <summary>PMTD_SEQ.</summary>
    public double? Sequence { get => Number("PMTD_SEQ"); init => Set("PMTD_SEQ", value); }

    /// <summary>PMTD_ARM1, in mm. Up to version 4.1.1.</summary>
    public double? Arm1Mm { get => Number("PMTD_ARM1"); init => Set("PMTD_ARM1", value); }

    /// <summary>PMTD_ARM2, in mm. Up to version 4.1.1.</summary>
    public double? Arm2Mm { get => Number("PMTD_ARM2"); init => Set("PMTD_ARM2", value); }

    /// <summary>PMTD_ARM3, in mm. Up to version 4.1.1.</summary>
    public double? Arm3Mm { get => Number("PMTD_ARM3"); init => Set("PMTD_ARM3", value); }

    /// <summary>PMTD_TPC, in kPa.</summary>
    public double? TotalPressureKPa { get => Number("PMTD_TPC"); init => Set("PMTD_TPC", value); }

    /// <summary>PMTD_PPA, in kPa.</summary>
    public double? PorePressureAKPa { get => Number("PMTD_PPA"); init => Set("PMTD_PPA", value); }

    /// <summary>PMTD_PPB, in kPa.</summary>
    public double? PorePressureBKPa { get => Number("PMTD_PPB"); init => Set("PMTD_PPB", value); }

    /// <summary>PMTD_VOL, in cm³.</summary>
    public double? VolumeCm3 { get => Number("PMTD_VOL"); init => Set("PMTD_VOL", value); }

    /// <summary>PMTD_REM.</summary>
    public string? Remarks { get => Text("PMTD_REM"); init => Set("PMTD_REM", value); }

    /// <summary>PMTD_AX1, in mm. From version 4.1.</summary>
    public double? Axis1Mm { get => Number("PMTD_AX1"); init => Set("PMTD_AX1", value); }

    /// <summary>PMTD_AX2, in mm. From version 4.1.</summary>
    public double? Axis2Mm { get => Number("PMTD_AX2"); init => Set("PMTD_AX2", value); }

    /// <summary>PMTD_AX3, in mm. From version 4.1.</summary>
    public double? Axis3Mm { get => Number("PMTD_AX3"); init => Set("PMTD_AX3", value); }

    /// <summary>PMTD_SA1, in mm. From version 4.1.</summary>
    public double? SingleArm1Mm { get => Number("PMTD_SA1"); init => Set("PMTD_SA1", value); }

    /// <summary>PMTD_SA2, in mm. From version 4.1.</summary>
    public double? SingleArm2Mm { get => Number("PMTD_SA2"); init => Set("PMTD_SA2", value); }

    /// <summary>PMTD_SA3, in mm. From version 4.1.</summary>
    public double? SingleArm3Mm { get => Number("PMTD_SA3"); init => Set("PMTD_SA3", value); }

    /// <summary>PMTD_SA4, in mm. From version 4.1.</summary>
    public double? SingleArm4Mm { get => Number("PMTD_SA4"); init => Set("PMTD_SA4", value); }

    /// <summary>PMTD_SA5, in mm. From version 4.1.</summary>
    public double? SingleArm5Mm { get => Number("PMTD_SA5"); init => Set("PMTD_SA5", value); }

    /// <summary>PMTD_SA6, in mm. From version 4.1.</summary>
    public double? SingleArm6Mm { get => Number("PMTD_SA6"); init => Set("PMTD_SA6", value); }

    /// <summary>PMTD_SAME, in mm. From version 4.1.</summary>
    public double? MeanDisplacementMm { get => Number("PMTD_SAME"); init => Set("PMTD_SAME", value); }

    /// <summary>PMTD_TIME, in s. From version 4.2.</summary>
    public double? TimeS { get => Number("PMTD_TIME"); init => Set("PMTD_TIME", value); }
}
