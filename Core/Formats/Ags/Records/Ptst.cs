namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of PTST: a laboratory permeability test.</summary>
public sealed class Ptst() : SpecimenRecord("PTST")
{
    /// <summary>PTST_TESN.</summary>
    public string? TestReference { get => Text("PTST_TESN"); init => Set("PTST_TESN", value); }

    /// <summary>SPEC_DESC.</summary>
    public string? Description { get => Text("SPEC_DESC"); init => Set("SPEC_DESC", value); }

    /// <summary>SPEC_PREP.</summary>
    public string? Preparation { get => Text("SPEC_PREP"); init => Set("SPEC_PREP", value); }

    /// <summary>PTST_COND.</summary>
    public string? Condition { get => Text("PTST_COND"); init => Set("PTST_COND", value); }

    /// <summary>PTST_SZUN, in mm.</summary>
    public double? LargestParticleMm { get => Number("PTST_SZUN"); init => Set("PTST_SZUN", value); }

    /// <summary>PTST_UNS, in %.</summary>
    public double? RemovedPercent { get => Number("PTST_UNS"); init => Set("PTST_UNS", value); }

    /// <summary>PTST_DIAM, in mm.</summary>
    public double? DiameterMm { get => Number("PTST_DIAM"); init => Set("PTST_DIAM", value); }

    /// <summary>PTST_LEN, in mm.</summary>
    public double? LengthMm { get => Number("PTST_LEN"); init => Set("PTST_LEN", value); }

    /// <summary>PTST_MC, in %, as text.</summary>
    public string? InitialWaterContent { get => Text("PTST_MC"); init => Set("PTST_MC", value); }

    /// <summary>PTST_BDEN, in Mg/m³.</summary>
    public double? BulkDensityMgM3 { get => Number("PTST_BDEN"); init => Set("PTST_BDEN", value); }

    /// <summary>PTST_DDEN, in Mg/m³.</summary>
    public double? DryDensityMgM3 { get => Number("PTST_DDEN"); init => Set("PTST_DDEN", value); }

    /// <summary>PTST_IDIA, in mm.</summary>
    public double? DrainDiameterMm { get => Number("PTST_IDIA"); init => Set("PTST_IDIA", value); }

    /// <summary>PTST_DMET.</summary>
    public string? DrainMethod { get => Text("PTST_DMET"); init => Set("PTST_DMET", value); }

    /// <summary>PTST_VOID.</summary>
    public double? VoidRatio { get => Number("PTST_VOID"); init => Set("PTST_VOID", value); }

    /// <summary>PTST_K, in m/s.</summary>
    public double? PermeabilityMS { get => Number("PTST_K"); init => Set("PTST_K", value); }

    /// <summary>PTST_TSTR, in kPa.</summary>
    public double? EffectiveStressKPa { get => Number("PTST_TSTR"); init => Set("PTST_TSTR", value); }

    /// <summary>PTST_HYGR.</summary>
    public double? HydraulicGradient { get => Number("PTST_HYGR"); init => Set("PTST_HYGR", value); }

    /// <summary>PTST_ISAT, in %.</summary>
    public double? InitialSaturationPercent { get => Number("PTST_ISAT"); init => Set("PTST_ISAT", value); }

    /// <summary>PTST_SAT.</summary>
    public string? Saturation { get => Text("PTST_SAT"); init => Set("PTST_SAT", value); }

    /// <summary>PTST_CONS.</summary>
    public string? Consolidation { get => Text("PTST_CONS"); init => Set("PTST_CONS", value); }

    /// <summary>PTST_PDEN, in Mg/m³, as text, with # before an assumed value.</summary>
    public string? ParticleDensity { get => Text("PTST_PDEN"); init => Set("PTST_PDEN", value); }

    /// <summary>PTST_TYPE.</summary>
    public string? TestType { get => Text("PTST_TYPE"); init => Set("PTST_TYPE", value); }

    /// <summary>PTST_CELL.</summary>
    public string? Permeameter { get => Text("PTST_CELL"); init => Set("PTST_CELL", value); }

    /// <summary>PTST_REM.</summary>
    public string? Remarks { get => Text("PTST_REM"); init => Set("PTST_REM", value); }

    /// <summary>PTST_METH.</summary>
    public string? Method { get => Text("PTST_METH"); init => Set("PTST_METH", value); }

    /// <summary>PTST_LAB.</summary>
    public string? Laboratory { get => Text("PTST_LAB"); init => Set("PTST_LAB", value); }

    /// <summary>PTST_CRED.</summary>
    public string? Accreditation { get => Text("PTST_CRED"); init => Set("PTST_CRED", value); }

    /// <summary>TEST_STAT.</summary>
    public string? Status { get => Text("TEST_STAT"); init => Set("TEST_STAT", value); }

    /// <summary>SPEC_BASE, in m. From version 4.1.</summary>
    public double? SpecimenBaseM { get => Number("SPEC_BASE"); init => Set("SPEC_BASE", value); }

    /// <summary>PTST_DEV. From version 4.1.</summary>
    public string? Deviations { get => Text("PTST_DEV"); init => Set("PTST_DEV", value); }

    /// <summary>PTST_WCIS. From version 4.1.</summary>
    public string? WaterContentSource { get => Text("PTST_WCIS"); init => Set("PTST_WCIS", value); }

    /// <summary>PTST_WCF, in %, as text. From version 4.1.</summary>
    public string? FinalWaterContent { get => Text("PTST_WCF"); init => Set("PTST_WCF", value); }

    /// <summary>PTST_FSAT, in %. From version 4.1.</summary>
    public double? FinalSaturationPercent { get => Number("PTST_FSAT"); init => Set("PTST_FSAT", value); }

    /// <summary>PTST_TEMP, in °C. From version 4.1.</summary>
    public double? TemperatureC { get => Number("PTST_TEMP"); init => Set("PTST_TEMP", value); }

    /// <summary>PTST_SOUR. From version 4.1.</summary>
    public string? WaterSource { get => Text("PTST_SOUR"); init => Set("PTST_SOUR", value); }

    /// <summary>PTST_BACK, in kPa. From version 4.1.</summary>
    public double? BackPressureKPa { get => Number("PTST_BACK"); init => Set("PTST_BACK", value); }

    /// <summary>PTST_BVAL. From version 4.1.</summary>
    public double? SkemptonB { get => Number("PTST_BVAL"); init => Set("PTST_BVAL", value); }

    /// <summary>PTST_LOSS. From version 4.1.</summary>
    public string? HeadLossCorrection { get => Text("PTST_LOSS"); init => Set("PTST_LOSS", value); }
}
