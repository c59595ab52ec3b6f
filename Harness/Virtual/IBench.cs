using PlateLoadSim.Engine;

namespace PlateLoadSim.Virtual;

/// <summary>
/// A bench with its instruments plugged in, real or simulated. Each call reports the record so far after every reading,
/// and returns a record with an interruption if an instrument fails.
/// </summary>
internal interface IBench
{
    TestRecord Run(TestPlan plan, Action<TestRecord>? readingTaken = null);

    ForceCalibration CalibrateForce(Action<CalibrationRecord>? readingTaken = null);

    SettlementCalibration CalibrateSettlement(Action<CalibrationRecord>? readingTaken = null);
}
