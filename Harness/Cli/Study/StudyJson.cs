using System.Text.Json;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;

namespace PlateLoadSim.Cli;

internal static class StudyJson
{
    public static void Print(StudyResult study, DecisionRisk? risk) => Terminal.Json(json => Write(json, study, risk));

    public static void Write(Stream stream, StudyResult study, DecisionRisk? risk) => JsonWriting.Document(stream, json => Write(json, study, risk));

    private static void Write(Utf8JsonWriter json, StudyResult study, DecisionRisk? risk)
    {
        json.WriteStartObject();
        json.WriteNumber("format", JsonWriting.Format);
        json.WriteNumber("runs", study.Runs);
        json.WriteNumber("withoutResult", study.WithoutResult);
        json.WriteString("ground", study.Simulation.Ground);
        json.WriteNumber("plateMm", study.Plate.Diameter.Millimetres);
        json.WriteNumber("seed", study.Simulation.Seed);
        json.Table("ev1MPa", study.Spread.Ev1, WriteSpread);
        json.Table("ev2MPa", study.Spread.Ev2, WriteSpread);
        json.Table("ratio", study.Spread.Ratio, WriteSpread);
        json.Tables("sources", study.Shares, (json, source) =>
        {
            json.WriteString("source", ToleranceOptions.NameOf(source.Source));
            json.WriteString("clause", study.Tolerances.Describe(source.Source).Clause);
            json.WriteNumber("ev1Share", source.Share.Ev1);
            json.WriteNumber("ev2Share", source.Share.Ev2);
            json.WriteNumber("ratioShare", source.Share.Ratio);
        });
        if (risk is null)
        {
            json.WriteNull("requirement");
        }

        json.Table("requirement", risk, WriteRisk);
        json.WriteEndObject();
    }

    private static void WriteSpread(Utf8JsonWriter json, Distribution result)
    {
        json.WriteNumber("faultless", result.Truth);
        json.WriteNumber("mean", result.Mean);
        json.WriteNumber("sd", result.StandardDeviation);
        json.WriteNumber("low95", result.Low95);
        json.WriteNumber("high95", result.High95);
        json.Tables("histogram", result.Histogram(), (json, bar) =>
        {
            json.WriteNumber("from", bar.From);
            json.WriteNumber("to", bar.To);
            json.WriteNumber("share", bar.Share);
        });
    }

    private static void WriteRisk(Utf8JsonWriter json, DecisionRisk risk)
    {
        json.WriteNumber("ev2MPa", risk.Required);
        json.WriteBoolean("trulyMet", risk.TrulyPasses);
        json.WriteNumber("wrongPass", risk.WrongPass);
        json.WriteNumber("wrongFail", risk.WrongFail);
        json.WriteNumber("surelyFailsBelowMPa", risk.SurelyFailsBelow);
        json.WriteNumber("surelyPassesAboveMPa", risk.SurelyPassesAbove);
    }
}
