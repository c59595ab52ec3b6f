using System.CommandLine;
using System.Globalization;
using PlateLoadSim.Files;
using PlateLoadSim.Training;

namespace PlateLoadSim.Cli;

internal sealed class TrainMarkCommand
{
    private readonly FilesArgument _files = new("Finished attempts, from the folder attempts under --out.");
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON document." };

    public static Command Create()
    {
        var mark = new TrainMarkCommand();
        return new Command("mark", "Mark finished attempts again, by today's rules. No file is changed.") { mark._files, mark._json }
            .Does(mark.Mark, "train mark results/attempts/20260105-091500-3f9a.json", "train mark first.json second.json --json");
    }

    private static MarkJson MarkOne(string path)
    {
        try
        {
            var file = AttemptFile.Read(path);
            return MarkJson.Of(path, file, file.MarkedToday(path));
        }
        catch (InputException problem)
        {
            // One bad file must not cost the marks of a whole class.
            Terminal.Error(problem.Message);
            return new MarkJson(path, Score: null, Passed: false) { Error = problem.Message };
        }
    }

    private static void Print(MarkJson mark)
    {
        var outcome = mark.Score is null ? "not marked" : $"{(mark.Passed ? "passed" : "not passed")} with {Whole(mark.Score)}";
        var before = mark.Stored is { Score: not null } stored
            ? $" (stored: {(stored.Passed ? "passed" : "not passed")} with {Whole(stored.Score)}, by the rules of {stored.Rules})"
            : "";
        Console.Out.WriteLine(Terminal.Printable($"{mark.File}: {mark.Trainee}, {mark.Lesson}: {outcome}{before}"));
        foreach (var reason in mark.Failures)
        {
            Console.Out.WriteLine(Terminal.Printable($"  fails: {reason.Message}"));
        }

        foreach (var mistake in mark.Mistakes)
        {
            Console.Out.WriteLine(Terminal.Printable($"  -{Whole(mistake.Points)} ({mistake.Clause}) {mistake.Message}"));
        }
    }

    private static string? Whole(int? number) => number?.ToString(CultureInfo.InvariantCulture);

    private ExitCode Mark(ParseResult line)
    {
        var marks = Array.ConvertAll(line.GetRequiredValue(_files), MarkOne);
        if (line.GetValue(_json))
        {
            Terminal.Json(new MarksJson(MarkingRules.Today, marks), CommandJsonContext.Default.MarksJson);
        }
        else
        {
            Array.ForEach(Array.FindAll(marks, mark => mark.Error is null), Print);
        }

        return Array.Exists(marks, mark => mark.Error is not null) ? ExitCode.BadInput
            : Array.Exists(marks, mark => mark is { Score: not null, Passed: false }) ? ExitCode.Failed
            : ExitCode.Done;
    }
}
