using System.Text.RegularExpressions;
using PlateLoadSim.Certification;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>Ties docs/images/report.png to the figures of the report from which it was taken.</summary>
internal static partial class ReportPicture
{
    public static string Record { get; } = Repository.File("docs/images/report.txt");

    [GeneratedRegex("<style.*?</style>|<[^>]*>", RegexOptions.Singleline)]
    private static partial Regex Markup { get; }

    /// <summary>A decimal number or a time, but not the tool's version.</summary>
    [GeneratedRegex(@"-?(?<![\d.])\d+[.:]\d+(?!\.?\d)")]
    private static partial Regex Figure { get; }

    /// <returns>The report of a plain <c>run</c>.</returns>
    public static string RunInto(ScratchFolder folder)
    {
        var run = Tool.Run("run", "--out", folder.Root);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        return folder["report.html"];
    }

    /// <returns>The lines of the <see cref="Record"/>.</returns>
    public static string[] Describe(string report)
    {
        var figures = Figure.Matches(Markup.Replace(File.ReadAllText(report), " ")).Select(figure => figure.Value);
        return
        [
            "Written with report.png by: dotnet test Specs/EndToEnd --filter DocPictures",
            $"The picture's SHA-256: {HashedFile.Of(Repository.File("docs/images/report.png")).Sha256}",
            "Its figures:",
            .. figures.Chunk(16).Select(row => string.Join(' ', row)),
        ];
    }
}
