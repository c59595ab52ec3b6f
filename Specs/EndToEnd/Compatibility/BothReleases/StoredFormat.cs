namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

internal enum StoredFormat
{
    PlateTest,
    ForceCalibration,
    SettlementCalibration,
    Ags,
    Ground,
    Rig,
    Instrument,
    Trace,
    Lesson,
    Attempt,
}
