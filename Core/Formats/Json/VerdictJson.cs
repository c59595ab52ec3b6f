using System.Text.Json;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>Verdicts and checks, which look the same in the JSON of every command.</summary>
internal static class VerdictJson
{
    public static string Word(Verdict verdict) => verdict switch
    {
        Verdict.Pass => "pass",
        Verdict.Fail => "fail",
        Verdict.Inconclusive => "inconclusive",
        _ => "error",
    };

    /// <summary>The members <c>verdict</c> and <c>checks</c>.</summary>
    public static void Write(Utf8JsonWriter json, Verdict verdict, IEnumerable<Check> checks)
    {
        json.WriteString("verdict", Word(verdict));
        json.Tables("checks", checks, WriteCheck);
    }

    public static void WriteCheck(Utf8JsonWriter json, Check check)
    {
        json.WriteString("id", check.Id);
        json.WriteString("clause", check.Clause);
        json.WriteString("verdict", Word(check.Verdict));
        json.WriteString("message", check.Message.English);
    }

    public static void WriteRule(Utf8JsonWriter json, Rule rule)
    {
        json.WriteString("rule", rule.Id);
        json.WriteString("clause", rule.Clause);
        json.WriteString("subject", rule.Subject.English);
    }
}
