using System.Text.Json;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>The JSON that <c>calibrate</c> prints.</summary>
internal static class CalibrationJson
{
    public static void Write(Utf8JsonWriter json, CalibrationResult result)
    {
        json.WriteStartObject();
        json.WriteNumber("format", JsonWriting.Format);
        VerdictJson.Write(json, result.Verdict, result.Checks);
        json.Tables("notChecked", result.NotChecked, VerdictJson.WriteRule);
        json.WriteNumber("plateMm", result.Record.Plate.Diameter.Millimetres);
        json.NumberOrNull("temperatureC", result.Record.Temperature?.Celsius);
        json.WriteString("validUntil", result.ValidUntil?.ToString("O", System.Globalization.CultureInfo.InvariantCulture));
        if (result.Record is ForceCalibration)
        {
            json.Tables("readings", result.ForceErrors, WriteForce);
        }
        else
        {
            json.Tables("readings", result.SettlementErrors, WriteSettlement);
        }

        json.WriteEndObject();
    }

    private static void WriteForce(Utf8JsonWriter json, ForceError error)
    {
        json.WriteString("series", CalibrationFields.Word(error.Reading.Series));
        json.NumberOrNull("stage", error.Stage);
        json.WriteNumber("indicatedKN", error.Reading.Indicated.Kilonewtons);
        json.WriteNumber("referenceKN", error.Reading.Reference.Kilonewtons);
        json.WriteNumber("errorPercent", error.Percent);
        json.WriteNumber("limitPercent", error.LimitPercent);
    }

    private static void WriteSettlement(Utf8JsonWriter json, SettlementError error)
    {
        json.WriteNumber("series", error.Reading.Series);
        json.WriteNumber("nominalMm", error.Reading.Nominal.Millimetres);
        json.WriteNumber("indicatedMm", error.Reading.Indicated.Millimetres);
        json.WriteNumber("errorMm", error.Error.Millimetres);
        json.WriteNumber("limitMm", error.Limit.Millimetres);
    }
}
