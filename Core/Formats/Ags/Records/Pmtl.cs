namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of PMTL: one unload-reload loop of a pressuremeter test.</summary>
public sealed class Pmtl() : PressuremeterRecord("PMTL")
{
    /// <summary>PMTD_SEQ. Up to version 4.1.</summary>
    public double? Sequence { get => Number("PMTD_SEQ"); init => Set("PMTD_SEQ", value); }

    /// <summary>PMTL_LNO.</summary>
    public double? Loop { get => Number("PMTL_LNO"); init => Set("PMTL_LNO", value); }

    /// <summary>PMTL_GAA, in MPa.</summary>
    public double? ShearModulusMPa { get => Number("PMTL_GAA"); init => Set("PMTL_GAA", value); }

    /// <summary>PMTL_SINC, in %.</summary>
    public double? MeanStrainPercent { get => Number("PMTL_SINC"); init => Set("PMTL_SINC", value); }

    /// <summary>PMTL_PINC, in kPa.</summary>
    public double? MeanPressureKPa { get => Number("PMTL_PINC"); init => Set("PMTL_PINC", value); }

    /// <summary>PMTL_STRA, in %.</summary>
    public double? StrainRangePercent { get => Number("PMTL_STRA"); init => Set("PMTL_STRA", value); }

    /// <summary>PMTL_PRSA, in kPa.</summary>
    public double? PressureRangeKPa { get => Number("PMTL_PRSA"); init => Set("PMTL_PRSA", value); }

    /// <summary>PMTL_NLSA, in MPa.</summary>
    public double? AlphaMPa { get => Number("PMTL_NLSA"); init => Set("PMTL_NLSA", value); }

    /// <summary>PMTL_NLSB.</summary>
    public double? Beta { get => Number("PMTL_NLSB"); init => Set("PMTL_NLSB", value); }

    /// <summary>PMTL_REM.</summary>
    public string? Remarks { get => Text("PMTL_REM"); init => Set("PMTL_REM", value); }

    /// <summary>PMTL_AXIS. From version 4.1.</summary>
    public string? Axis { get => Text("PMTL_AXIS"); init => Set("PMTL_AXIS", value); }

    /// <summary>PMTL_HP, in kPa. From version 4.2.</summary>
    public double? HoldPressureKPa { get => Number("PMTL_HP"); init => Set("PMTL_HP", value); }

    /// <summary>PMTL_HT, in s. From version 4.2.</summary>
    public double? HoldTimeS { get => Number("PMTL_HT"); init => Set("PMTL_HT", value); }

    /// <summary>PMTL_CR, in %. From version 4.2.</summary>
    public double? CreepRatePercent { get => Number("PMTL_CR"); init => Set("PMTL_CR", value); }
}
