namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of CONG: an oedometer test and its specimen.</summary>
public sealed class Cong() : SpecimenRecord("CONG")
{
    /// <summary>SPEC_DESC.</summary>
    public string? Description { get => Text("SPEC_DESC"); init => Set("SPEC_DESC", value); }

    /// <summary>SPEC_PREP.</summary>
    public string? Preparation { get => Text("SPEC_PREP"); init => Set("SPEC_PREP", value); }

    /// <summary>CONG_TYPE.</summary>
    public string? TestType { get => Text("CONG_TYPE"); init => Set("CONG_TYPE", value); }

    /// <summary>CONG_COND.</summary>
    public string? Condition { get => Text("CONG_COND"); init => Set("CONG_COND", value); }

    /// <summary>CONG_SDIA, in mm.</summary>
    public double? DiameterMm { get => Number("CONG_SDIA"); init => Set("CONG_SDIA", value); }

    /// <summary>CONG_HIGT, in mm.</summary>
    public double? HeightMm { get => Number("CONG_HIGT"); init => Set("CONG_HIGT", value); }

    /// <summary>CONG_MCI, in %, as text.</summary>
    public string? InitialWaterContent { get => Text("CONG_MCI"); init => Set("CONG_MCI", value); }

    /// <summary>CONG_MCF, in %, as text.</summary>
    public string? FinalWaterContent { get => Text("CONG_MCF"); init => Set("CONG_MCF", value); }

    /// <summary>CONG_BDEN, in Mg/m³.</summary>
    public double? BulkDensityMgM3 { get => Number("CONG_BDEN"); init => Set("CONG_BDEN", value); }

    /// <summary>CONG_DDEN, in Mg/m³.</summary>
    public double? DryDensityMgM3 { get => Number("CONG_DDEN"); init => Set("CONG_DDEN", value); }

    /// <summary>CONG_PDEN, in Mg/m³, as text, with # before an assumed value.</summary>
    public string? ParticleDensity { get => Text("CONG_PDEN"); init => Set("CONG_PDEN", value); }

    /// <summary>CONG_SATR, in %.</summary>
    public double? InitialSaturationPercent { get => Number("CONG_SATR"); init => Set("CONG_SATR", value); }

    /// <summary>CONG_SPRS, in kPa.</summary>
    public double? SwellingPressureKPa { get => Number("CONG_SPRS"); init => Set("CONG_SPRS", value); }

    /// <summary>CONG_SATH, in %.</summary>
    public double? HeightChangeOnSaturationPercent { get => Number("CONG_SATH"); init => Set("CONG_SATH", value); }

    /// <summary>CONG_IVR.</summary>
    public double? InitialVoidRatio { get => Number("CONG_IVR"); init => Set("CONG_IVR", value); }

    /// <summary>CONG_REM.</summary>
    public string? Remarks { get => Text("CONG_REM"); init => Set("CONG_REM", value); }

    /// <summary>CONG_METH.</summary>
    public string? Method { get => Text("CONG_METH"); init => Set("CONG_METH", value); }

    /// <summary>CONG_LAB.</summary>
    public string? Laboratory { get => Text("CONG_LAB"); init => Set("CONG_LAB", value); }

    /// <summary>CONG_CRED.</summary>
    public string? Accreditation { get => Text("CONG_CRED"); init => Set("CONG_CRED", value); }

    /// <summary>TEST_STAT.</summary>
    public string? Status { get => Text("TEST_STAT"); init => Set("TEST_STAT", value); }

    /// <summary>SPEC_BASE, in m. From version 4.1.</summary>
    public double? SpecimenBaseM { get => Number("SPEC_BASE"); init => Set("SPEC_BASE", value); }

    /// <summary>CONG_DEV. From version 4.1.</summary>
    public string? Deviations { get => Text("CONG_DEV"); init => Set("CONG_DEV", value); }

    /// <summary>CONG_MCIS. From version 4.1.</summary>
    public string? WaterContentSource { get => Text("CONG_MCIS"); init => Set("CONG_MCIS", value); }

    /// <summary>CONG_CORR. From version 4.1.</summary>
    public bool? IsCorrectedForApparatus { get => YesOrNo("CONG_CORR"); init => SetYesOrNo("CONG_CORR", value); }
}
