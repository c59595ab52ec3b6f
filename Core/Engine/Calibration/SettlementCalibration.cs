namespace PlateLoadSim.Engine;

/// <summary>A settlement-measuring device against gauge blocks or a micrometer (A.4.2).</summary>
/// <param name="Plate">Selects the range that must be covered.</param>
/// <param name="Readings">The readings, in the order in which they were taken.</param>
public sealed record SettlementCalibration(Plate Plate, IReadOnlyList<SettlementReading> Readings) : CalibrationRecord(Plate);

/// <summary>One gauge block, measured.</summary>
/// <param name="Series">The zero setting, 1 to 3.</param>
/// <param name="Nominal">The block's length, or the micrometer's reading.</param>
/// <param name="Indicated">What the device shows, with the lever ratio applied.</param>
public sealed record SettlementReading(int Series, Length Nominal, Length Indicated);
