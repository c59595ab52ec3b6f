using PlateLoadSim.Engine;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>The calibration that a scenario is about.</summary>
internal sealed class CalibrationOnDesk
{
    public CalibrationRecord Record { get; set; } = new ForceCalibration(Plate.Mm300, []);

    public CalibrationResult Result => Calibration.Of(Record);

    public IReadOnlyList<ForceReading> ForceReadings
    {
        get => ((ForceCalibration)Record).Readings;
        set => Record = (ForceCalibration)Record with { Readings = value };
    }

    public IReadOnlyList<SettlementReading> SettlementReadings
    {
        get => ((SettlementCalibration)Record).Readings;
        set => Record = (SettlementCalibration)Record with { Readings = value };
    }
}
