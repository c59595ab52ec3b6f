using PlateLoadSim.Engine;

namespace PlateLoadSim.Training;

/// <summary>What can be held against a trainee beyond the engine's audit, because a record does not show it.</summary>
internal static class TrainerRules
{
    public static readonly Rule JobPlate = new("job-plate", "7.5.2", "Plate for this job", "Lastplatte für diesen Auftrag");
    public static readonly Rule Zeroed =
        new(
            "instruments-zeroed",
            "7.4",
            "Zero setting of both instruments before the test",
            "Nullstellung beider Messgeräte vor dem Versuch");
    public static readonly Rule KsUnloading = new("ks-unloading", "7.5.3", "Unloading", "Entlastung");
    public static readonly Rule Copied = new("reading-copied", "8.1", "Reading written down", "Notierte Ablesung");
    public static readonly Rule Formula = new("strain-modulus", "8.2", "Value put into equation 3", "In Gleichung 3 eingesetzter Wert");
    public static readonly Rule Origin = new("ks-origin", "8.3", "Corrected origin", "Korrigierter Nullpunkt");
    public static readonly Rule FindRecorded =
        new("find-recorded", "7.5.2", "Find below the plate in the report", "Befund unter der Platte im Protokoll");
    public static readonly Rule Decision = new("decision", "contract", "Decision", "Entscheidung");

    public static readonly Rule Reference =
        new("reference-gauge", "A.3.1", "Certified reference gauge of class 2", "Bezugsmessgerät der Klasse 2 mit Kalibrierschein");
    public static readonly Rule Centred = new("gauges-centred", "A.4.1", "Central mounting in the frame", "Mittiger Einbau im Rahmen");
    public static readonly Rule CalibrationZeroed = Zeroed with { Clause = "A.4.1" };
    public static readonly Rule CalibrationCopied = Copied with { Clause = "A.4.1" };
    public static readonly Rule CalibrationPreload =
        new("calibration-preload", "A.4.1", "Preload before the first series", "Vorbelastung vor der ersten Messreihe");
    public static readonly Rule ErrorBase = new("error-base", "A.4.1", "Fmax put into equation A.1", "In Gleichung A.1 eingesetztes Fmax");
    public static readonly Rule CalibrationDecision = new("calibration-decision", "A.4.1", Decision.Subject);
}
