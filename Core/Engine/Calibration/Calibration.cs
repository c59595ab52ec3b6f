namespace PlateLoadSim.Engine;

/// <summary>Judges calibrations by Annex A of DIN 18134.</summary>
public static class Calibration
{
    /// <summary>Judges a calibration.</summary>
    /// <exception cref="EvaluationException">A reading is no number, or the standard has no such plate.</exception>
    public static CalibrationResult Of(CalibrationRecord record)
    {
        if (!record.Plate.IsStandard)
        {
            throw new EvaluationException($"Annex A has no {record.Plate}. Calibrate for 300, 600 or 762 mm.");
        }

        var sheet = new CalibrationSheet();
        ApparatusAudit.OfMeasuringParts(sheet, record.Plate, record.Apparatus, record.Arm);
        var forceErrors = record is ForceCalibration force ? ForceChecks.Run(sheet, force) : [];
        var settlementErrors = record is SettlementCalibration settlement ? SettlementChecks.Run(sheet, settlement) : [];
        if (record.WordedInterruption is { } cause)
        {
            sheet.Say(CalibrationRules.CalibrationInterrupted, Verdict.Error, Phrase.Of(
                $"The calibration broke off: {cause}", $"Die Kalibrierung brach ab: {cause}"));
        }

        ListMissingDetails(sheet, record.Details);
        return sheet.ToResult(record) with { ForceErrors = forceErrors, SettlementErrors = settlementErrors };
    }

    internal static void RefuseUnlessNumber(double difference, int index)
    {
        if (!double.IsFinite(difference))
        {
            throw new EvaluationException("a value is not a number. Correct the reading, or remove it.", index);
        }
    }

    private static void ListMissingDetails(CalibrationSheet sheet, CalibrationDetails details)
    {
        Item(CalibrationRules.CalibrationClient, details.Client, details.ClientAddress);
        Item(CalibrationRules.CalibrationApparatus, details.Manufacturer, details.Type, details.SerialNumber, details.YearOfManufacture);
        Item(CalibrationRules.CalibrationDate, details.Date);
        Item(CalibrationRules.CalibrationBody, details.Body, details.Person);
        Item(CalibrationRules.CalibrationReferences, details.ReferenceCertificates);
        Item(CalibrationRules.CalibrationCondition, details.Condition);

        void Item(Rule rule, params object?[] parts)
        {
            if (parts.Any(part => string.IsNullOrWhiteSpace(part?.ToString())))
            {
                sheet.Skip(rule);
            }
        }
    }
}
