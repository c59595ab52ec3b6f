using System.CommandLine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats.Ags;

namespace PlateLoadSim.Cli;

/// <summary><c>--ags-version</c> and <c>--add-to</c>, for commands that write plate tests.</summary>
internal sealed class AgsOutputOptions
{
    private readonly Option<string> _version = new("--ags-version")
    {
        Description = $"The dictionary for test.ags. Default: {AgsVersions.Default.Name()}.",
    };

    private readonly Option<string> _project = new("--add-to")
    {
        Description = "An AGS4 project file. A copy with the tests added goes to the output folder.",
        HelpName = "PROJECT.ags",
    };

    public AgsOutputOptions(Command command)
    {
        command.Add(_version.AcceptOnlyFromAmong(AgsVersions.Names));
        command.Add(_project);
    }

    public IEnumerable<string> Inputs(ParseResult line) => line.GetValue(_project) is { } project ? [project] : [];

    /// <summary>Call this before any long work, so that a bad project file is refused first.</summary>
    public void ApplyTo(ReportWriter? writer, ParseResult line)
    {
        if (writer is not null && line.GetValue(_version) is { } version)
        {
            writer.AgsVersion = AgsVersions.Parse(version) ?? AgsVersions.Default;
        }

        if (line.GetValue(_project) is { } project)
        {
            var target = writer ?? throw new InputException(_project.Name, null, "the copy needs a folder. Give one with --out.");
            target.Project = AgsFile.Read(project);
        }
    }
}
