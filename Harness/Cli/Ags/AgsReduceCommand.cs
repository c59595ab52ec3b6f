using System.CommandLine;
using PlateLoadSim.Formats;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Cli;

internal sealed class AgsReduceCommand
{
    private readonly FilesArgument _files = new("AGS4 files, or CSV files and workbooks of oedometer or permeameter readings.");

    private readonly LocationOption _location = new("Only the tests at this LOCA_ID.");
    private readonly NumberOption _height = new(
        "--height", "MM", 1, 5000, "For readings: the specimen's height at the first reading, or its length.");
    private readonly NumberOption _diameter = new("--diameter", "MM", 1, 5000, "For a permeameter: the specimen's diameter.");
    private readonly NumberOption _standpipe = new("--standpipe", "MM", 0.1, 1000, "For a falling head: the standpipe's bore.");
    private readonly NumberOption _head = new("--head", "MM", 0.1, 1e6, "For a constant head: the head.");
    private readonly NumberOption _temperature = new(
        "--temperature", "C", 0, 60, "For readings: the water's temperature, to correct k and cv to 20 °C.");
    private readonly Option<bool> _oneWay = new("--one-way") { Description = "For an oedometer: only one face drains." };
    private readonly Option<string> _dial = new("--dial")
    {
        Description = "For an oedometer: which way the gauge counts as the specimen is compressed. Default: worked out.",
    };

    private readonly TextOption _columns = new(
        ColumnChoice.Option, "ROLES", "For readings: the columns to use, by letter or heading, as in \"time=A,settlement=C\".");

    private readonly OutputOptions _output;
    private readonly LetterheadOptions _letterhead;

    private AgsReduceCommand(Command command)
    {
        command.Add(_files);
        _height.Aliases.Add("--length");
        _dial.AcceptOnlyFromAmong("up", "down");
        Array.ForEach<Option>([_location, _height, _diameter, _standpipe, _head, _temperature, _oneWay, _dial, _columns], command.Add);
        (_output, _letterhead) = (new OutputOptions(command), new LetterheadOptions(command));
    }

    public static Command Create()
    {
        var command = new Command("reduce", "Reduce oedometer, pressuremeter and permeability tests.");
        return command.Does(
            new AgsReduceCommand(command).Run,
            "ags reduce fixtures/ags/site.ags --out reduced",
            "ags reduce fixtures/ags/oedometer.csv --height 20",
            "ags reduce fixtures/ags/falling-head.csv --length 120 --diameter 100 --standpipe 5 --temperature 15");
    }

    private ExitCode Run(ParseResult line)
    {
        var paths = line.GetRequiredValue(_files);
        var writer = _output.FolderIfGiven(line, paths) is { } folder ? _letterhead.WriterFor(line, folder) : null;
        var setup = new SpecimenSetup
        {
            HeightMm = _height.In(line),
            DiameterMm = _diameter.In(line),
            StandpipeMm = _standpipe.In(line),
            HeadMm = _head.In(line),
            Celsius = _temperature.In(line),
            DrainsOneWay = line.GetValue(_oneWay),
            GaugeCountsDown = line.GetValue(_dial) is { } way ? way == "down" : null,
            Columns = line.GetValue(_columns),
        };
        var investigation = _location.Choose(line, CompanionFile.Read(paths, setup, Terminal.Warn));
        investigation.Warnings.ToList().ForEach(Terminal.Warn);
        if (_output.WantsJson(line))
        {
            Terminal.Json(InvestigationJson.Of(investigation), ResultsJsonContext.Default.InvestigationJson);
        }
        else
        {
            CompanionView.Print(investigation);
        }

        writer?.WriteReport(CompanionReport.Of(investigation, string.Join(", ", paths.Select(Path.GetFileName))), "report");
        writer?.SaveAndAnnounce();
        return ExitCode.Done;
    }
}
