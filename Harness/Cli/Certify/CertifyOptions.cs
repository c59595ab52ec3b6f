using System.CommandLine;
using System.CommandLine.Parsing;
using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
using Spectre.Console;

namespace PlateLoadSim.Cli;

/// <summary>What the three kinds of target share: the seed, the choice of checks, the identity, and all output.</summary>
internal sealed class CertifyOptions
{
    private readonly Option<long?> _seed =
        new("--seed") { Description = "The same seed gives the same cases. Default: 1.", HelpName = "N" };
    private readonly Option<string[]> _only = new("--only") { Description = "Run only this check. May be repeated.", HelpName = "CHECK" };
    private readonly TextOption _name = new("--name", "TEXT", "The target's name and version, for the report.");
    private readonly Option<string[]> _firmware =
        new("--firmware") { Description = "A file whose hash goes into the report. May be repeated.", HelpName = "FILE" };
    private readonly Option<bool> _failFast = new("--fail-fast") { Description = "Stop at the first check that fails." };
    private readonly OutputOptions _output;
    private readonly LetterheadOptions _letterhead;

    public CertifyOptions(Command command)
    {
        Array.ForEach<Option>([_seed, _only, _failFast, _name, _firmware], command.Add);
        _output = new OutputOptions(command);
        _letterhead = new LetterheadOptions(command);
    }

    /// <param name="line">The command line.</param>
    /// <param name="suiteFor">Makes the checks from the seed.</param>
    /// <param name="reachedBy">The target's command or port.</param>
    /// <param name="files">The target's own files, as far as the command shows them.</param>
    /// <param name="target">The target file, if there is one. It decides what is read, so it is hashed too.</param>
    public ExitCode Certify(
        ParseResult line, Func<long, Suite> suiteFor, string reachedBy, IEnumerable<string> files, TargetFile? target = null)
    {
        files = target is null ? files : files.Append(target.Path).Where(HashedFile.IsPlain);
        var identity = new Identity(
            line.GetValue(_name), reachedBy, [.. files.Concat(line.GetValue(_firmware) ?? []).Distinct().Select(HashedFile.Of)]);
        var folder = _output.FolderOrNew(line, identity.Files.Select(file => file.Path));
        var (writer, wantsJson) = (folder is null ? null : _letterhead.WriterFor(line, folder), _output.WantsJson(line));

        Reaper.AdoptOrphans();
        var suite = suiteFor(line.GetValue(_seed) ?? target?.Seed ?? 1) with { FailsFast = line.GetValue(_failFast) };
        var run = RunRecord.Of(suite, identity, line.GetValue(_only) ?? [], result => Show(result, wantsJson)) with
        {
            Invocation = Typed(line, []),
            Repeat = id => Typed(line, [_only.Name, id, _seed.Name, FormattableString.Invariant($"{suite.Seed}")], _only, _seed),
        };
        if (wantsJson)
        {
            Terminal.Json(AssessmentJson.Of(run), AssessmentJsonContext.Default.AssessmentJson);
        }
        else
        {
            Conclude(run);
        }

        if (writer is not null)
        {
            Save(run, writer);
        }

        return VerdictView.ExitCodeFor(run.Assessment.Verdict);
    }

    /// <summary>This command again, without the options that only say where its output goes.</summary>
    private static string Typed(ParseResult line, string[] added, params Option[] replaced)
    {
        string[] dropped = ["--out", .. replaced.Select(option => option.Name)];
        var tokens = line.Tokens.SkipWhile(token => token.Type == TokenType.Command).ToList();
        bool IsOption(Token? token, params string[] names) => token?.Type == TokenType.Option && names.Contains(token.Value);
        var kept = tokens.Where(
            (token, i) => !IsOption(token, [.. dropped, "--json"]) && !IsOption(tokens.ElementAtOrDefault(i - 1), dropped));
        string[] command = ["plateload", "certify", line.CommandResult.Command.Name];
        return TargetCommand.Typed([.. command, .. added, .. kept.Select(token => token.Value)]);
    }

    private static void Show(CheckResult result, bool wantsJson)
    {
        var check = result.Check with { Message = Phrase.Of($"{result.Criterion.Id}: {result.Outcome.Message}") };
        if (wantsJson)
        {
            Terminal.Progress($"{VerdictJson.Word(check.Verdict)} ({check.Clause}): {check.Message}");
        }
        else
        {
            VerdictView.Print([check]);
        }
    }

    private static void Conclude(RunRecord run)
    {
        var (results, verdict) = (run.Assessment.Results, run.Assessment.Verdict);
        if (verdict != Verdict.Pass && results.FirstOrDefault(result => result.Outcome.Verdict == verdict) is { } first)
        {
            var details = $"\n{first.Outcome.Evidence}\nRepeat it: {run.Repeat(first.Criterion.Id)}\n";
            Console.Out.WriteLine(Terminal.Printable(details.Replace("\n\n", "\n")));
        }

        foreach (var ids in run.Assessment.NotChecked.GroupBy(omitted => omitted.WhyOmitted, omitted => omitted.Id))
        {
            Terminal.Out.MarkupLineInterpolated($"[grey]Not checked: {string.Join(", ", ids)}. {ids.Key}[/]");
        }

        VerdictView.Print(verdict, run.Scope);
    }

    private static void Save(RunRecord run, ReportWriter writer)
    {
        foreach (var (name, write) in run.DataFiles())
        {
            writer.Write(name, write);
        }

        writer.Supersede(FailingCaseFiles.LeftIn(writer.Folder.Root));
        writer.WriteReport(CertificationReport.Of(run), "report");
        writer.SaveAndAnnounce();
    }
}
