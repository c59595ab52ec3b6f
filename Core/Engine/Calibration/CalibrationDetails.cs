namespace PlateLoadSim.Engine;

/// <summary>What A.5 wants in a calibration report besides the measurements. Whatever is unknown is <see langword="null"/>.</summary>
public sealed record CalibrationDetails
{
    /// <summary>Nothing is known.</summary>
    public static CalibrationDetails Unknown { get; } = new();

    /// <summary>The client's name (a).</summary>
    public string? Client { get; init; }

    /// <summary>The client's address (a).</summary>
    public string? ClientAddress { get; init; }

    /// <summary>Who made the apparatus (b).</summary>
    public string? Manufacturer { get; init; }

    /// <summary>Its type (b).</summary>
    public string? Type { get; init; }

    /// <summary>Its identification number (b).</summary>
    public string? SerialNumber { get; init; }

    /// <summary>The year in which it was made (b).</summary>
    public int? YearOfManufacture { get; init; }

    /// <summary>The day of the calibration (d).</summary>
    public DateOnly? Date { get; init; }

    /// <summary>The calibration body (e).</summary>
    public string? Body { get; init; }

    /// <summary>The person responsible (e).</summary>
    public string? Person { get; init; }

    /// <summary>The certificate numbers of the reference instruments (f).</summary>
    public string? ReferenceCertificates { get; init; }

    /// <summary>The general condition of the apparatus beforehand (A.1, g).</summary>
    public string? Condition { get; init; }
}
