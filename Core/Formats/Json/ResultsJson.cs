using System.Text.Json;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>The JSON that <c>run</c> and <c>evaluate</c> print.</summary>
internal static class ResultsJson
{
    public static void Write(Utf8JsonWriter json, params IEnumerable<TestResult> results)
    {
        json.WriteStartObject();
        json.WriteNumber("format", JsonWriting.Format);
        json.Tables("tests", results, WriteTest);
        json.WriteEndObject();
    }

    /// <summary>The members of one element of <c>tests</c>.</summary>
    public static void WriteTest(Utf8JsonWriter json, TestResult result)
    {
        json.WriteString("id", result.Record.Id);
        json.WriteNumber("plateMm", result.Record.Plate.Diameter.Millimetres);
        json.NumberOrNull("ev1MPa", result.Ev1?.Megapascals);
        json.NumberOrNull("ev2MPa", result.Ev2?.Megapascals);
        json.NumberOrNull("ratio", result.Ratio);
        json.NumberOrNull("ksMNm3", result.Subgrade?.Modulus);
        json.NumberOrNull("ksUncorrectedMNm3", result.Subgrade?.UncorrectedModulus);
        json.NumberOrNull("ksOriginMm", result.Subgrade?.Origin.Millimetres);
        json.NumberOrNull("thirdCycleDifferenceMm", result.ThirdCycle?.Difference.Millimetres);
        json.Tables("cycles", result.Fits, WriteCycle);
        WriteStages(json, result);
        json.Tables("findings", result.Findings, WriteFinding);
        json.Tables("notChecked", result.NotChecked, VerdictJson.WriteRule);
    }

    private static void WriteCycle(Utf8JsonWriter json, CycleResult cycle)
    {
        json.WriteNumber("a0", cycle.Curve.A0);
        json.WriteNumber("a1", cycle.Curve.A1);
        json.WriteNumber("a2", cycle.Curve.A2);
        json.WriteNumber("evMPa", cycle.StrainModulus.Megapascals);
        json.WriteNumber("maxStressMPa", cycle.Peak.Megapascals);
    }

    private static void WriteStages(Utf8JsonWriter json, TestResult result)
    {
        json.WriteStartArray("stages");
        for (var i = 0; i < result.Record.Readings.Count; i++)
        {
            var reading = result.Record.Readings[i];
            json.WriteStartObject();
            json.WriteNumber("cycle", result.CycleOf(i));
            json.WriteNumber("stressMPa", reading.Stress.Megapascals);
            json.WriteNumber("settlementMm", reading.Settlement.Millimetres);
            json.NumberOrNull("timeS", reading.Time?.TotalSeconds);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("clause", finding.Clause);
        json.WriteString("severity", finding.Severity == Severity.Violation ? "violation" : "note");
        json.WriteString("message", finding.Message.English);
        json.WriteString("rule", finding.RuleId);
        json.WriteString("limit", finding.Limit?.English);
        json.WriteString("seen", finding.Seen?.English);
    }
}
