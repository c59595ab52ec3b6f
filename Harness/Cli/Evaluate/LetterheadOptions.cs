using System.CommandLine;
using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Cli;

/// <summary><c>--lang</c>, <c>--lab</c> and <c>--logo</c>, for every command that writes a report.</summary>
internal sealed class LetterheadOptions
{
    private readonly Option<string> _language = new("--lang") { Description = "The language of the reports. Default: en." };
    private readonly Option<string> _laboratory = new("--lab") { Description = "The laboratory's name, for the reports.", HelpName = "NAME" };
    private readonly Option<string> _logo = new("--logo") { Description = "The laboratory's logo: PNG or JPEG.", HelpName = "FILE" };

    public LetterheadOptions(Command command)
    {
        command.Add(_language.AcceptOnlyFromAmong("en", "de"));
        command.Add(_laboratory);
        command.Add(_logo);
    }

    /// <summary>Call this before any long work, so that a bad logo is refused first.</summary>
    public ReportWriter WriterFor(ParseResult line, OutputFolder folder) => new(folder, new ReportOptions(
        line.GetValue(_language) == "de" ? Language.German : Language.English,
        line.GetValue(_laboratory),
        line.GetValue(_logo) is { } logo ? Logo.Load(logo) : null));
}
