using System.Diagnostics;
using System.Text.RegularExpressions;
using PlateLoadSim.Certification;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>Follows a page as a reader would: saves its files, types its commands, and compares what they print.</summary>
internal sealed partial class PageRun(ReadersShell shell, PrivateAddresses addresses)
{
    private static readonly TimeSpan StartPatience = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan OutputPatience = TimeSpan.FromSeconds(20);

    private static readonly string[] OutsidePrograms =
        ["arm-none-eabi-gcc", "curl", "gcc", "jq", "mbpoll", "node", "picocom", "pytest", "python3", "socat"];

    [GeneratedRegex(@"(http://|/dev/pts/|127\.0\.0\.1:\d|Ready\b|""rigs"").*\n")]
    private static partial Regex Address { get; }

    public static List<PageError> ErrorsOf(DocPage page)
    {
        var steps = page.Snippets.Where(snippet => !snippet.IsNotRun && (snippet.IsCommands || snippet.Title is not null)).ToList();
        if (steps.Count == 0)
        {
            return [];
        }

        RequirePrograms([.. steps.SelectMany(step => TypedCommand.CallsIn(step.Code)).SelectMany(words => words).Select(Path.GetFileName)]);
        using var shell = new ReadersShell();
        var run = new PageRun(shell, new PrivateAddresses(page, shell.TemporaryFolder));
        return [.. steps.SelectMany(run.Follow)];
    }

    private static void RequirePrograms(HashSet<string?> words)
    {
        var programs = OutsidePrograms.Where(words.Contains).Concat(words.Contains("arm-none-eabi-gcc") ? [QemuSetup.DefaultProgram] : []);
        foreach (var program in programs)
        {
            Prerequisite.Require(TargetCommand.Find(program, ".") is not null, $"{program} on the PATH");
        }

        if (words.Overlaps(["python3", "pytest"]))
        {
            Serve.Clients.RequirePyserial();
        }
    }

    private IEnumerable<PageError> Follow(Snippet snippet)
    {
        if (snippet.Title is not null)
        {
            shell.Save(snippet.Title, addresses.In(snippet.Code));
            yield break;
        }

        var commands = TypedCommand.In(snippet).ToList();
        foreach (var command in commands.Where(command => !command.IsOfProject))
        {
            var isLast = command == commands[^1];
            var error = isLast && snippet.IsServer ? Start(command) : Run(command, isLast ? snippet.ExitCode : 0);
            if (error is not null)
            {
                yield return new PageError(command.Line, $"{command.Text}\n{error}");
            }
        }
    }

    private string? Run(TypedCommand command, int expectedExitCode)
    {
        var (exitCode, output) = shell.Run(addresses.In(command.Text));
        return exitCode is null ? $"did not end, or ended the shell. It printed:\n{output}"
            : exitCode != expectedExitCode ? $"ended with exit code {exitCode}, not {expectedExitCode}. It printed:\n{output}"
            : Compare(command, output);
    }

    private string? Start(TypedCommand command)
    {
        shell.StartServer(addresses.In(command.Text));
        if (!WaitForServer(Address.IsMatch, StartPatience))
        {
            return $"ended, or gave no address. It printed:\n{shell.ServerOutput}";
        }

        WaitForServer(output => Compare(command, output) is null, OutputPatience);
        return Compare(command, shell.ServerOutput);
    }

    private bool WaitForServer(Func<string, bool> isEnough, TimeSpan patience)
    {
        var waited = Stopwatch.StartNew();
        while (shell.IsServing && waited.Elapsed < patience)
        {
            if (isEnough(shell.ServerOutput))
            {
                return true;
            }

            Thread.Sleep(20);
        }

        return false;
    }

    private string? Compare(TypedCommand command, string output) =>
        ShownOutput.FirstMissing(command.Shown.Select(addresses.In), output) is { } line
            ? $"did not print this line, or not in this order:\n{line}\nIt printed:\n{output}"
            : null;
}
