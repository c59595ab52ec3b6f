namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of PLTG: one load cycle of a plate loading test.</summary>
public sealed class Pltg() : PlateRecord("PLTG")
{
    /// <summary>PLTG_PDIA, in mm.</summary>
    public double? PlateDiameterMm { get => Number("PLTG_PDIA"); init => Set("PLTG_PDIA", value); }

    /// <summary>PLTG_SEAT, in kN.</summary>
    public double? SeatingLoadKN { get => Number("PLTG_SEAT"); init => Set("PLTG_SEAT", value); }

    /// <summary>PLTG_FA0.</summary>
    public double? FactorA0 { get => Number("PLTG_FA0"); init => Set("PLTG_FA0", value); }

    /// <summary>PLTG_FA1.</summary>
    public double? FactorA1 { get => Number("PLTG_FA1"); init => Set("PLTG_FA1", value); }

    /// <summary>PLTG_FA2.</summary>
    public double? FactorA2 { get => Number("PLTG_FA2"); init => Set("PLTG_FA2", value); }

    /// <summary>PLTG_SMOD, in MPa.</summary>
    public double? StrainModulusMPa { get => Number("PLTG_SMOD"); init => Set("PLTG_SMOD", value); }

    /// <summary>PLTG_EV2, in MPa.</summary>
    public double? Ev2MPa { get => Number("PLTG_EV2"); init => Set("PLTG_EV2", value); }

    /// <summary>PLTG_MOSR, in MPa/m.</summary>
    public double? SubgradeModulusMNm3 { get => Number("PLTG_MOSR"); init => Set("PLTG_MOSR", value); }

    /// <summary>PLTG_EMOD, in MPa.</summary>
    public double? ElasticModulusMPa { get => Number("PLTG_EMOD"); init => Set("PLTG_EMOD", value); }

    /// <summary>PLTG_DATE.</summary>
    public DateOnly? TestDate { get => Date("PLTG_DATE"); init => SetDate("PLTG_DATE", value); }

    /// <summary>PLTG_STAB, in %.</summary>
    public double? StabiliserPercent { get => Number("PLTG_STAB"); init => Set("PLTG_STAB", value); }

    /// <summary>PLTG_STYP.</summary>
    public string? StabiliserType { get => Text("PLTG_STYP"); init => Set("PLTG_STYP", value); }

    /// <summary>PLTG_REM.</summary>
    public string? Remarks { get => Text("PLTG_REM"); init => Set("PLTG_REM", value); }

    /// <summary>PLTG_ENV.</summary>
    public string? Weather { get => Text("PLTG_ENV"); init => Set("PLTG_ENV", value); }

    /// <summary>PLTG_METH.</summary>
    public string? Method { get => Text("PLTG_METH"); init => Set("PLTG_METH", value); }

    /// <summary>PLTG_CONT.</summary>
    public string? Contractor { get => Text("PLTG_CONT"); init => Set("PLTG_CONT", value); }

    /// <summary>PLTG_CRED.</summary>
    public string? Accreditation { get => Text("PLTG_CRED"); init => Set("PLTG_CRED", value); }

    /// <summary>TEST_STAT.</summary>
    public string? Status { get => Text("TEST_STAT"); init => Set("TEST_STAT", value); }

    /// <summary>GEOL_STAT.</summary>
    public string? Stratum { get => Text("GEOL_STAT"); init => Set("GEOL_STAT", value); }

    /// <summary>PLTG_OPER. From version 4.2.</summary>
    public string? Operator { get => Text("PLTG_OPER"); init => Set("PLTG_OPER", value); }
}
