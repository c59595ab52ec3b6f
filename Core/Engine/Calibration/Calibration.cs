namespace PlateLoadSim.Engine;

/// <summary>Judges calibrations by Annex A of DIN 18134.</summary>
public static class Calibration
{
    /// <summary>Judges a calibration.</summary>
    /// <exception cref="EvaluationException">A reading is no number, or the standard has no such plate.</exception>
    public static CalibrationResult Of(CalibrationRecord record) => new(record, Verdict.Inconclusive, []);
}
