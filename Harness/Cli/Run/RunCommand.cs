using System.CommandLine;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats;
using PlateLoadSim.Reports;
using PlateLoadSim.Web;

namespace PlateLoadSim.Cli;

internal sealed class RunCommand
{
    private readonly Option<string> _test = new("--test") { Description = "What the test determines. Default: ev." };
    private readonly Option<bool> _subbase = new("--subbase") { Description = "Hold each load for one minute, as on a subbase." };
    private readonly Option<bool> _thirdCycle = new("--third-cycle") { Description = "Check the second cycle with a third." };
    private readonly TextOption _site = new("--site", "FILE.toml", "Site and set-up details, for the audit and the report.");
    private readonly MethodChoice _method;
    private readonly BenchOptions _bench;
    private readonly OutputOptions _output;
    private readonly LetterheadOptions _letterhead;
    private readonly AgsOutputOptions _ags;

    private RunCommand(Command command)
    {
        _method = new MethodChoice(command);
        command.Add(_test.AcceptOnlyFromAmong(Keywords.Kinds));
        command.Add(_subbase);
        command.Add(_thirdCycle);
        command.Add(_site);
        _bench = new BenchOptions(command);
        _output = new OutputOptions(command);
        _letterhead = new LetterheadOptions(command);
        _ags = new AgsOutputOptions(command);
    }

    public static Command Create()
    {
        var command = new Command("run", "Perform a whole test through the instruments' drivers.");
        return command.Does(
            new RunCommand(command).Run,
            "run",
            "run --soil stiff-clay --test ks --seed 7",
            "run --method bs-1377 --plate 610",
            "run --gauge-port /dev/ttyUSB0 --load-cell-port /dev/ttyUSB1 --lever 1.333");
    }

    private ExitCode Run(ParseResult line)
    {
        var site = line.GetValue(_site);
        var details = site is null ? null : Settings.Read(site, DetailsFile.Read);
        var given = _method.Setup(line) with { Kind = Keywords.Kind(line.GetValue(_test)) };
        given = details is null ? given : given.CompletedBy(details.Setup, site!, null);
        var kind = given.Kind ?? TestKind.StrainModulus;
        var setup = _bench.Setup(line, kind, details?.Setup, given.MethodOrDefault);
        var plan = MethodChoice.Checked(new TestPlan(setup.Plate)
        {
            Method = given.MethodOrDefault,
            Options = given.Options,
            Kind = kind,
            Layer = line.GetValue(_subbase) ? TestedLayer.Subbase : details?.Setup.Layer ?? TestedLayer.Soil,
            ThirdCycle = line.GetValue(_thirdCycle),
        });
        var folder = _output.FolderOrNew(line, [.. _bench.Rig.Inputs(line), .. _ags.Inputs(line), .. site is null ? [] : new[] { site }]);
        var writer = folder is null ? null : _letterhead.WriterFor(line, folder);
        _ags.ApplyTo(writer, line);

        TestRecord Detailed(TestRecord record) => details?.AddTo(record) ?? record;
        void Keep(TestRecord soFar)
        {
            StageView.Show(soFar);
            writer?.WriteRecord(Detailed(soFar));
            writer?.SaveProgress();
        }

        writer?.BeginMeasuring("test.ags");
        using var stop = new StopSignal();
        using var warmUp = writer is null ? null : new ReportWarmUp(writer.Options);
        var record = Detailed(_bench.Open(line, setup).Run(plan, Keep, stop.Token));
        writer?.WriteRecord(record);
        writer?.SaveProgress();
        var outcome = Conclude(record, writer, _output.WantsJson(line));
        warmUp?.Wait();
        writer?.SaveAndAnnounce();
        return outcome;
    }

    private static ExitCode Conclude(TestRecord record, ReportWriter? writer, bool wantsJson)
    {
        if (record.Interruption is not null)
        {
            GiveNoResult(record, record.Interruption, writer, wantsJson);
            return ExitCode.DeviceFailed;
        }

        try
        {
            var result = Evaluation.Of(record);
            if (wantsJson)
            {
                Terminal.Json(ResultsJson.Of(result), ResultsJsonContext.Default.ResultsJson);
            }
            else
            {
                ResultView.Print(result);
            }

            writer?.WriteTest(result);
            writer?.WriteProjectCopy([result]);
            return ExitCode.Done;
        }
        catch (EvaluationException e)
        {
            var cause = record.End == LoadingEnd.StressLimit
                ? e.Message
                : "the ground gave way too early for a curve. It is too soft for this test.";
            GiveNoResult(record, $"There is no result: {cause}", writer, wantsJson);
            return ExitCode.Inconclusive;
        }
    }

    private static void GiveNoResult(TestRecord record, string why, ReportWriter? writer, bool wantsJson)
    {
        Terminal.Error(why);
        if (wantsJson)
        {
            Terminal.Json(NoResultJson.Of(record, why), CommandJsonContext.Default.NoResultJson);
        }

        writer?.WriteRecord(record);
        writer?.WriteReport(TestReport.WithoutResult(record), "report");
    }
}
