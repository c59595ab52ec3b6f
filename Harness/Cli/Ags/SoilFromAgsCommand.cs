using System.CommandLine;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Reports;
using PlateLoadSim.Rig;
using Spectre.Console;

namespace PlateLoadSim.Cli;

internal sealed class SoilFromAgsCommand
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "An AGS4 file with oedometer, pressuremeter or permeability tests.",
    };

    private readonly LocationOption _location = new("The LOCA_ID. Needed if the file has tests at several.");
    private readonly NumberOption _depth = new("--depth", "M", 0, 1000, "The depth at which the plate will lie. Default: 0.");
    private readonly OutputOptions _output;
    private readonly LetterheadOptions _letterhead;

    private SoilFromAgsCommand(Command command)
    {
        command.Add(_file);
        command.Add(_location);
        command.Add(_depth);
        (_output, _letterhead) = (new OutputOptions(command), new LetterheadOptions(command));
    }

    public static Command Create()
    {
        var command = new Command("from-ags", "Build a ground from a site investigation, and predict a plate test on it.");
        return command.Does(new SoilFromAgsCommand(command).Run, "soil from-ags fixtures/ags/site.ags --location SIM1 --out predicted");
    }

    private static void Print(DerivedGround derived, TestedGround tested)
    {
        Console.Out.WriteLine(Terminal.Printable(derived.ToToml()));
        var table = ResultView.TableOf("Predicted", "Ev1, MN/m²", "Ev2, MN/m²", "Ev2/Ev1");
        foreach (var test in tested.Tests)
        {
            table.AddRow([test.Record.Plate.ToString(), .. test.Figures()]);
        }

        Terminal.Out.Write(table);
        Terminal.Out.WriteLine($"ks = {ResultView.Figure(tested.Ks, 1)} MN/m³");
        if (tested.Tests.Any(test => test.Result is null))
        {
            Terminal.Out.WriteLine("Where there is no modulus, the ground is so soft that the test ends before it has a curve.");
        }
    }

    private ExitCode Run(ParseResult line)
    {
        var path = line.GetRequiredValue(_file);
        var writer = _output.FolderIfGiven(line, path) is { } folder ? _letterhead.WriterFor(line, folder) : null;
        using var stream = AgsLimits.Open(path);
        var site = _location.Choose(
            line, CompanionGroups.Read(stream, path, Terminal.Warn).Where(place => place is { Location: not null, DepthM: not null }));
        var location = LocationOption.LocationsIn(site) switch
        {
            [var only] => only,
            [] =>
                throw new InputException(
                    path, null, "the file has no CONS, PMTL, PMTD or PTST rows with a depth. For plate tests, use plateload soil fit."),
            var several =>
                throw new InputException(
                    _location.Name, null, $"the file has tests at several locations. {LocationOption.Choices(several)}"),
        };

        var derived = DerivedGround.From(location, site.At(location), _depth.In(line) ?? 0);
        var tested = GroundTrial.Of(derived.Ground, Plate.Standard);
        if (_output.WantsJson(line))
        {
            Terminal.Json(DerivedGroundJson.Of(derived, tested), CommandJsonContext.Default.DerivedGroundJson);
        }
        else
        {
            Print(derived, tested);
        }

        derived.Warnings.ToList().ForEach(Terminal.Warn);
        writer?.Write("ground.toml", derived.ToToml());
        writer?.WriteReport(GroundReport.Of(tested, GroundTrial.Held(derived.Ground), derived.ToToml()), "ground");
        writer?.SaveAndAnnounce();
        return ExitCode.Done;
    }
}
