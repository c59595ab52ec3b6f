using System.Diagnostics;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>A reader's terminal: one bash in a scratch folder with the fixtures and examples, and <c>plateload</c> on the PATH.</summary>
internal sealed class ReadersShell : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly ScratchFolder _folder = new();
    private readonly Process _bash;
    private int _files;
    private string? _serverLog;

    public ReadersShell()
    {
        Array.ForEach(["bin", "home", "tmp", "work"], name => Directory.CreateDirectory(_folder[name]));
        var tool = Tool.DescribeIn(".");
        var words = tool.ArgumentList.Prepend(tool.FileName).Select(word => $"'{word}'");
        _folder.Write("bin/plateload", $"#!/bin/sh\nexec {string.Join(' ', words)} \"$@\"\n");
        _folder.Write("bin/xdg-open", "#!/bin/sh\n# The trainer opens no browser during a test.\n");

        var start = Tool.Describe(_folder["work"], "bash", []);
        start.Environment["PATH"] = $"{_folder["bin"]}:/usr/bin:{start.Environment["PATH"]}"; // Debian's Python has pyserial.
        start.Environment["HOME"] = _folder["home"];
        start.Environment["no_proxy"] = "127.0.0.1,localhost";
        _bash = Process.Start(start)!;
        Ask($"set -o allexport -o pipefail; chmod +x ../bin/*; cp -r '{Repository.Root}'/{{fixtures,examples}} .");
    }

    /// <summary>What the page has in place of <c>/tmp</c>.</summary>
    public string TemporaryFolder => _folder["tmp"];

    public bool IsServing => _serverLog is not null && Ask("kill -0 $page_server") == 0;

    public string ServerOutput => File.ReadAllText(_serverLog!);

    public void Save(string name, string text) => Ask($"install -D -m 644 '{NewFile(text + "\n")}' '{name}'");

    /// <returns>Standard error is part of the output, as on a terminal.</returns>
    public (int? ExitCode, string Output) Run(string command)
    {
        var log = NewFile("");
        var exitCode = Ask($"source '{NewFile(command)}' </dev/null >'{log}' 2>&1");
        return (exitCode, File.ReadAllText(log));
    }

    /// <summary>Stops the server before it, and leaves this one running as in a second terminal.</summary>
    public void StartServer(string command)
    {
        StopServer();
        _serverLog = NewFile("");

        // With the trap, this bash outlasts every process of a pipeline, so that waiting for it is waiting for them.
        var script = NewFile($"trap : TERM\n{command}");
        Ask($"setsid bash '{script}' </dev/null >'{_serverLog}' 2>&1 & page_server=$!");
    }

    public void Dispose()
    {
        StopServer();
        _bash.Kill(entireProcessTree: true);
        _bash.WaitForExit();
        _bash.Dispose();
        _folder.Dispose();
    }

    private void StopServer()
    {
        if (_serverLog is not null)
        {
            Ask("kill -- -$page_server; wait $page_server");
        }
    }

    private string NewFile(string text) => _folder.Write(FormattableString.Invariant($"step-{++_files}"), text);

    /// <returns>The exit code, or <see langword="null"/> if the command hung or ended the shell.</returns>
    private int? Ask(string command)
    {
        if (_bash.HasExited)
        {
            return null;
        }

        _bash.StandardInput.WriteLine($"{command}; echo $?");
        var reply = _bash.StandardOutput.ReadLineAsync();
        if (reply.Wait(Patience) && int.TryParse(reply.Result, out var exitCode))
        {
            return exitCode;
        }

        _bash.Kill(entireProcessTree: true);
        _bash.WaitForExit();
        return null;
    }
}
