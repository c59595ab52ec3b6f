using System.Diagnostics;
using System.Runtime.Versioning;

namespace PlateLoadSim.Specs.EndToEnd.Clients;

/// <summary>Runs programs as a user other than root, who would ignore permissions and claims to exclusive use.</summary>
[SupportedOSPlatform("linux")]
internal sealed class OrdinaryUser : IDisposable
{
    private const UnixFileMode OpenToAll = (UnixFileMode)0b111_111_111;

    private static readonly string[] BecomeNobody = ["--reuid=65534", "--regid=65534", "--clear-groups"];

    private readonly ScratchFolder _home = new();

    public OrdinaryUser()
    {
        File.SetUnixFileMode(Home, OpenToAll);
        Prerequisite.Require(Run("dotnet", "--list-runtimes").ExitCode == 0, "a dotnet that a user other than root can run");
        Binaries = Reachable(AppContext.BaseDirectory);
    }

    public string Home => _home.Root;

    /// <summary>The folder with the tool and the tests.</summary>
    public string Binaries { get; }

    public string Plateload => Path.Combine(Binaries, Path.GetRelativePath(AppContext.BaseDirectory, Tool.Assembly));

    public ProcessStartInfo Describe(string program, params string[] args)
    {
        var start = Environment.IsPrivilegedProcess
            ? Tool.Describe(Home, "setpriv", [.. BecomeNobody, program, .. args])
            : Tool.Describe(Home, program, args);
        (start.Environment["HOME"], start.Environment["TMPDIR"]) = (Home, Home);
        return start;
    }

    public Outcome Run(string program, params string[] args) => Tool.Finish(Describe(program, args));

    /// <returns>The folder, or a copy of it if it lies where only root can go.</returns>
    public string Reachable(string folder)
    {
        if (!Directory.Exists(folder) || Run("test", "-r", folder).ExitCode == 0)
        {
            return folder;
        }

        var copy = _home[Path.GetRandomFileName()];
        Tool.Finish(Tool.Describe(Home, "cp", ["--recursive", folder, copy]));
        return copy;
    }

    public void Dispose() => _home.Dispose();
}
