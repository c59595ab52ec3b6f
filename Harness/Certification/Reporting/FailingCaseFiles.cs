using System.Text;
using System.Text.Json;
using PlateLoadSim.Files;

namespace PlateLoadSim.Certification;

/// <summary>The CHECK.csv files beside a report, each with the readings on which an evaluator failed that check.</summary>
internal static class FailingCaseFiles
{
    private const int MostMegabytes = 16;

    public static string NameFor(string checkId) => $"{checkId}.csv";

    /// <summary>
    /// The names of those that the last run left in a folder. A user's own file can have such a name too, so a file counts only if
    /// it holds exactly the case that the folder's verdict.json gives for its check.
    /// </summary>
    public static List<string> LeftIn(string folder) =>
    [
        .. from failing in CasesIn(Path.Combine(folder, RunRecord.VerdictFile))
           where Path.GetFileName(failing.Name) == failing.Name
           where ContentOf(Path.Combine(folder, failing.Name)).SequenceEqual(Encoding.UTF8.GetBytes(failing.Csv))
           select failing.Name,
    ];

    private static List<(string Name, string Csv)> CasesIn(string verdictPath)
    {
        List<(string Name, string Csv)> cases = [];
        try
        {
            using var verdict = JsonDocument.Parse(ContentOf(verdictPath));
            foreach (var check in verdict.RootElement.GetProperty("checks").EnumerateArray())
            {
                if (check.GetProperty("id").GetString() is { } id && check.GetProperty("failingCase").GetString() is [_, ..] csv)
                {
                    cases.Add((NameFor(id), csv));
                }
            }

            return cases;
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            // There is no verdict.json, or it is not ours.
            return [];
        }
    }

    /// <returns>Nothing if the file is missing or cannot be read.</returns>
    private static byte[] ContentOf(string path)
    {
        try
        {
            return HashedFile.IsPlain(path) ? InputFile.ReadBytes(path, MostMegabytes) : [];
        }
        catch (Exception e) when (e is InputException or IOException)
        {
            return [];
        }
    }
}
