namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of PMTG: a pressuremeter test.</summary>
public sealed class Pmtg() : PressuremeterRecord("PMTG")
{
    /// <summary>PMTG_DATE.</summary>
    public DateOnly? TestDate { get => Date("PMTG_DATE"); init => SetDate("PMTG_DATE", value); }

    /// <summary>PMTG_WAT, in m.</summary>
    public double? WaterDepthM { get => Number("PMTG_WAT"); init => Set("PMTG_WAT", value); }

    /// <summary>PMTG_CONT.</summary>
    public string? Contractor { get => Text("PMTG_CONT"); init => Set("PMTG_CONT", value); }

    /// <summary>PMTG_CREW.</summary>
    public string? Crew { get => Text("PMTG_CREW"); init => Set("PMTG_CREW", value); }

    /// <summary>PMTG_REF.</summary>
    public string? InstrumentReference { get => Text("PMTG_REF"); init => Set("PMTG_REF", value); }

    /// <summary>PMTG_TYPE.</summary>
    public string? InstrumentType { get => Text("PMTG_TYPE"); init => Set("PMTG_TYPE", value); }

    /// <summary>PMTG_DIAM, in mm.</summary>
    public double? ProbeDiameterMm { get => Number("PMTG_DIAM"); init => Set("PMTG_DIAM", value); }

    /// <summary>PMTG_HO, in kPa.</summary>
    public double? HorizontalStressKPa { get => Number("PMTG_HO"); init => Set("PMTG_HO", value); }

    /// <summary>PMTG_GI, in MPa.</summary>
    public double? InitialShearModulusMPa { get => Number("PMTG_GI"); init => Set("PMTG_GI", value); }

    /// <summary>PMTG_CU, in kPa.</summary>
    public double? UndrainedStrengthKPa { get => Number("PMTG_CU"); init => Set("PMTG_CU", value); }

    /// <summary>PMTG_PL, in kPa.</summary>
    public double? LimitPressureKPa { get => Number("PMTG_PL"); init => Set("PMTG_PL", value); }

    /// <summary>PMTG_AF, in deg.</summary>
    public double? FrictionAngleDegrees { get => Number("PMTG_AF"); init => Set("PMTG_AF", value); }

    /// <summary>PMTG_AD, in deg.</summary>
    public double? DilationAngleDegrees { get => Number("PMTG_AD"); init => Set("PMTG_AD", value); }

    /// <summary>PMTG_AFCV, in deg.</summary>
    public double? ConstantVolumeFrictionAngleDegrees { get => Number("PMTG_AFCV"); init => Set("PMTG_AFCV", value); }

    /// <summary>PMTG_METH.</summary>
    public string? Method { get => Text("PMTG_METH"); init => Set("PMTG_METH", value); }

    /// <summary>PMTG_CRED.</summary>
    public string? Accreditation { get => Text("PMTG_CRED"); init => Set("PMTG_CRED", value); }

    /// <summary>TEST_STAT.</summary>
    public string? Status { get => Text("TEST_STAT"); init => Set("TEST_STAT", value); }

    /// <summary>PMTG_ENV.</summary>
    public string? Weather { get => Text("PMTG_ENV"); init => Set("PMTG_ENV", value); }

    /// <summary>PMTG_REM.</summary>
    public string? Remarks { get => Text("PMTG_REM"); init => Set("PMTG_REM", value); }

    /// <summary>PMTG_NUAR. From version 4.1.</summary>
    public double? ArmCount { get => Number("PMTG_NUAR"); init => Set("PMTG_NUAR", value); }

    /// <summary>PMTG_ORNT, in deg, as text. From version 4.1.</summary>
    public string? Orientation { get => Text("PMTG_ORNT"); init => Set("PMTG_ORNT", value); }

    /// <summary>PMTG_AXIS. From version 4.1.</summary>
    public string? Axis { get => Text("PMTG_AXIS"); init => Set("PMTG_AXIS", value); }

    /// <summary>PMTG_PRWL, in m. From version 4.2.</summary>
    public double? FluidLevelM { get => Number("PMTG_PRWL"); init => Set("PMTG_PRWL", value); }

    /// <summary>PMTG_TC. From version 4.2.</summary>
    public string? TestControl { get => Text("PMTG_TC"); init => Set("PMTG_TC", value); }

    /// <summary>PMTG_STAD. From version 4.2.</summary>
    public DateTime? Start { get => Moment("PMTG_STAD"); init => Set("PMTG_STAD", value); }

    /// <summary>PMTG_ENDD. From version 4.2.</summary>
    public DateTime? End { get => Moment("PMTG_ENDD"); init => Set("PMTG_ENDD", value); }

    /// <summary>PMTG_TOPP, in m. From version 4.2.</summary>
    public double? PocketTopM { get => Number("PMTG_TOPP"); init => Set("PMTG_TOPP", value); }

    /// <summary>PMTG_BOTP, in m. From version 4.2.</summary>
    public double? PocketBottomM { get => Number("PMTG_BOTP"); init => Set("PMTG_BOTP", value); }

    /// <summary>PMTG_SBHT. From version 4.2.</summary>
    public string? BoringHeadType { get => Text("PMTG_SBHT"); init => Set("PMTG_SBHT", value); }

    /// <summary>PMTG_SBCS, in mm. From version 4.2.</summary>
    public double? CuttingShoeDiameterMm { get => Number("PMTG_SBCS"); init => Set("PMTG_SBCS", value); }

    /// <summary>PMTG_SBCT. From version 4.2.</summary>
    public string? CutterType { get => Text("PMTG_SBCT"); init => Set("PMTG_SBCT", value); }

    /// <summary>PMTG_SBCD, in mm. From version 4.2.</summary>
    public double? CutterDimensionMm { get => Number("PMTG_SBCD"); init => Set("PMTG_SBCD", value); }

    /// <summary>PMTG_SBCP, in mm. From version 4.2.</summary>
    public double? CutterPositionMm { get => Number("PMTG_SBCP"); init => Set("PMTG_SBCP", value); }

    /// <summary>PMTG_FLFT. From version 4.2.</summary>
    public string? FlushingFluid { get => Text("PMTG_FLFT"); init => Set("PMTG_FLFT", value); }

    /// <summary>PMTG_FLFP, in kPa. From version 4.2.</summary>
    public double? FlushingPressureKPa { get => Number("PMTG_FLFP"); init => Set("PMTG_FLFP", value); }

    /// <summary>PMTG_TRST, in kN. From version 4.2.</summary>
    public double? ThrustKN { get => Number("PMTG_TRST"); init => Set("PMTG_TRST", value); }

    /// <summary>PMTG_PPRD. From version 4.2.</summary>
    public bool? HasPorePressure { get => YesOrNo("PMTG_PPRD"); init => SetYesOrNo("PMTG_PPRD", value); }

    /// <summary>PMTG_CMT. From version 4.2.</summary>
    public string? ConeModuleType { get => Text("PMTG_CMT"); init => Set("PMTG_CMT", value); }

    /// <summary>PMTG_CREM. From version 4.2.</summary>
    public string? CalibrationRemarks { get => Text("PMTG_CREM"); init => Set("PMTG_CREM", value); }

    /// <summary>PMTG_CRDT. From version 4.2.</summary>
    public DateOnly? CalibrationDate { get => Date("PMTG_CRDT"); init => SetDate("PMTG_CRDT", value); }

    /// <summary>PMTG_ANBY. From version 4.2.</summary>
    public string? Analyst { get => Text("PMTG_ANBY"); init => Set("PMTG_ANBY", value); }
}
