using System.CommandLine;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Cli;

internal sealed class EvaluateCommand
{
    private readonly FilesArgument _files = new("CSV, xlsx, xls, ods, record.json or AGS4.");

    private readonly NumberOption _origin = new(
        "--ks-origin", "MM", -Bounds.LargestOriginMm, Bounds.LargestOriginMm,
        "The corrected origin for ks, by hand. 0 means no correction.");

    private readonly SetupOptions _setup;
    private readonly AcceptanceOptions _acceptance;
    private readonly OutputOptions _output;
    private readonly LetterheadOptions _letterhead;
    private readonly AgsOutputOptions _ags;

    private EvaluateCommand(Command command)
    {
        command.Add(_files);
        _setup = new SetupOptions(command);
        command.Add(_origin);
        _acceptance = new AcceptanceOptions(command);
        _output = new OutputOptions(command);
        _letterhead = new LetterheadOptions(command);
        _ags = new AgsOutputOptions(command);
    }

    public static Command Create()
    {
        var command = new Command("evaluate", "Evaluate and audit recorded tests.");
        return command.Does(
            new EvaluateCommand(command).Evaluate,
            "evaluate fixtures/din-9.1-strain-modulus.csv",
            "evaluate fixtures/din-9.2-subgrade-reaction.csv --test ks --out reports",
            "evaluate lot/*.csv --require-ev2 45 --max-ratio 2.5 --json");
    }

    private ExitCode Evaluate(ParseResult line)
    {
        var files = line.GetRequiredValue(_files).SelectMany(Batch.Expand).ToList();
        var (setup, site, origin) = (_setup.Setup(line), _setup.SiteFile(line), _origin.In(line));
        var requirement = _acceptance.Requirement(line);
        var folder = _output.FolderIfGiven(line, files.Concat(_ags.Inputs(line)));
        var writer = folder is null ? null : _letterhead.WriterFor(line, folder);
        _ags.ApplyTo(writer, line);

        var batch = new Batch(
            file => TestFile.Read(file, setup, site).Select(test => origin is null ? test : WithOrigin(test, origin.Value)));
        batch.Add(files);
        if (batch.Results.Count == 0)
        {
            return ExitCode.BadInput;
        }

        var lot = requirement is null && batch.Results.Count == 1 ? null : Lot.Of(batch.Results, requirement);
        if (writer is not null)
        {
            WriteFiles(writer, batch, lot);
        }

        if (_output.WantsJson(line))
        {
            Terminal.Json(BatchJson.Of(batch, lot), CommandJsonContext.Default.BatchJson);
        }
        else
        {
            BatchView.Print(batch, lot);
        }

        writer?.SaveAndAnnounce();
        return batch.Errors.Count > 0 ? ExitCode.BadInput : VerdictView.ExitCodeFor(lot?.Verdict ?? Verdict.Pass);
    }

    private FiledTest WithOrigin(FiledTest test, double millimetres) => test.Record.Kind == TestKind.SubgradeReaction
        ? test with { Record = test.Record with { SubgradeOrigin = Length.FromMillimetres(millimetres) } }
        : throw new InputException(test.Place, null, $"{_origin.Name} is only for ks. Add --test ks, or leave it out.");

    private static void WriteFiles(ReportWriter writer, Batch batch, Lot? lot)
    {
        var (names, isSingle) = (new FolderNames(), batch.IsSingle);
        var requirement = lot?.Verdict is null ? null : lot.Requirement;
        var leftOut = batch.Errors.ConvertAll(error => error.Message);
        foreach (var (result, number) in batch.Results.Zip(writer.NumbersFor(batch.Results)))
        {
            batch.Attempt(() => writer.WriteTest(result, isSingle ? "" : names.For(result.Record.Id), requirement, number));
        }

        if (lot is not null && batch.Results.Count > 1)
        {
            batch.Attempt(() => writer.WriteReport(LotReport.Of(lot, leftOut), "lot"));
            batch.Attempt(() => writer.WriteAgs("lot.ags", batch.Results));
        }

        batch.Attempt(() => writer.WriteProjectCopy(batch.Results));
        batch.Attempt(writer.Save);
    }
}
