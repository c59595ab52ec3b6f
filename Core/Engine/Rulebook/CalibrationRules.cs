namespace PlateLoadSim.Engine;

/// <summary>The rules by which a calibration is judged, besides those of clause 5 that A.2 calls on.</summary>
internal static class CalibrationRules
{
    public static readonly Rule ForceLoading =
        new("force-loading", "A.4.1", "Largest force error while loading", "Größte Kraftabweichung bei Belastung");
    public static readonly Rule ForceUnloading =
        new("force-unloading", "A.4.1", "Largest force error while unloading", "Größte Kraftabweichung bei Entlastung");
    public static readonly Rule ForceZero = new("force-zero", "A.4.1", "Zero error", "Nullpunktabweichung");
    public static readonly Rule ForceStages =
        new("force-stages", "A.4.1", "Readings at the stages of Table A.1", "Ablesungen bei den Laststufen der Tabelle A.1");
    public static readonly Rule ForceHold =
        new("force-hold", "A.4.1", "Shortest time for which a load was held", "Kürzeste Haltezeit einer Last");
    public static readonly Rule ForceZeroWait =
        new("force-zero-wait", "A.4.1", "Wait for the zero error", "Wartezeit bis zur Nullpunktablesung");
    public static readonly Rule ForceChange = new("force-change", "A.4.1", "Longest change of load", "Längste Laständerung");
    public static readonly Rule ForceTemperature = new("force-temperature", "A.4.1", "Ambient temperature", "Umgebungstemperatur");
    public static readonly Rule SettlementError =
        new("settlement-error", "A.4.2", "Largest error of the gauge", "Größte Abweichung der Setzungsmessung");
    public static readonly Rule SettlementSeries = new("settlement-series", "A.4.2", "Series of measurements", "Messreihen");
    public static readonly Rule SettlementPoints =
        new("settlement-points", "A.4.2", "Different lengths in the shortest series", "Verschiedene Längen in der kürzesten Messreihe");
    public static readonly Rule SettlementRange =
        new("settlement-range", "A.4.2", "Range that every series covers", "Von jeder Messreihe erfasster Bereich");
    public static readonly Rule SettlementSpacing = new(
        "settlement-spacing", "A.4.2", "Widest gap between lengths, over the mean gap",
        "Größter Abstand der Längen, bezogen auf den mittleren");
    public static readonly Rule SettlementTemperature =
        new("settlement-temperature", "A.4.2", "Ambient temperature", "Umgebungstemperatur");
    public static readonly Rule CalibrationInterrupted =
        new("calibration-interrupted", "A.4", "Completion of the calibration", "Abschluss der Kalibrierung");
    public static readonly Rule CalibrationClient =
        new("calibration-client", "A.5", "Client's name and address (a)", "Name und Anschrift des Auftraggebers (a)");
    public static readonly Rule CalibrationApparatus = new(
        "calibration-apparatus", "A.5", "Maker, type, number and year of the apparatus (b)",
        "Hersteller, Typ, Nummer und Baujahr des Geräts (b)");
    public static readonly Rule CalibrationDate =
        new("calibration-date", "A.5", "Date of the calibration (d)", "Datum der Kalibrierung (d)");
    public static readonly Rule CalibrationBody =
        new("calibration-body", "A.5", "Calibration body and person responsible (e)", "Kalibrierstelle und verantwortliche Person (e)");
    public static readonly Rule CalibrationReferences =
        new("calibration-references", "A.5", "Certificates of the reference instruments (f)", "Kalibrierscheine der Bezugsnormale (f)");
    public static readonly Rule CalibrationCondition =
        new("calibration-condition", "A.5", "Condition of the apparatus beforehand (g)", "Zustand des Geräts vor der Kalibrierung (g)");
}
