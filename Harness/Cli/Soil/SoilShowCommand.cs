using System.CommandLine;
using PlateLoadSim.Engine;
using PlateLoadSim.Reports;
using PlateLoadSim.Rig;
using Spectre.Console;

namespace PlateLoadSim.Cli;

internal static class SoilShowCommand
{
    public static Argument<string> GroundArgument() =>
        new("NAME") { Description = "A preset, such as stiff-clay or GW@97, or a ground file." };

    public static Command Create()
    {
        var name = GroundArgument();
        var command = new Command("show", "Show a ground's parameters, its results under each plate, and its curve.") { name };
        var (output, letterhead) = (new OutputOptions(command), new LetterheadOptions(command));
        return command.Does(Show, "soil show gravel-on-clay", "soil show compacted-gravel@97 --out gravel");

        ExitCode Show(ParseResult line)
        {
            var ground = Ground.Named(line.GetRequiredValue(name));
            var writer = output.FolderIfGiven(line, line.GetRequiredValue(name)) is { } folder ? letterhead.WriterFor(line, folder) : null;
            var tested = GroundTrial.Of(ground, Plate.Standard);
            if (output.WantsJson(line))
            {
                Terminal.Json(ShownGroundJson.Of(tested, ground.ToToml()), CommandJsonContext.Default.ShownGroundJson);
            }
            else
            {
                Print(ground, tested);
            }

            writer?.Write("ground.toml", ground.ToToml());
            writer?.WriteReport(GroundReport.Of(tested, GroundTrial.Held(ground), ground.ToToml()), "ground");
            writer?.SaveAndAnnounce();
            return ExitCode.Done;
        }
    }

    private static void Print(Ground ground, TestedGround tested)
    {
        Console.Out.WriteLine(Terminal.Printable(ground.ToToml()));
        var table = ResultView.TableOf("Plate", "Ev1", "Ev2", "Ev2/Ev1", "Peak stress", "Capacity").AddColumn("Ends at");
        foreach (var test in tested.Tests)
        {
            table.AddRow(
            [
                test.Record.Plate.Diameter.ToString(),
                .. test.Figures(),
                ResultView.Figure(test.PeakStress.Megapascals, 3),
                ResultView.Figure(test.BearingCapacity?.Megapascals, 2),
                test.End.English,
            ]);
        }

        Terminal.Out.Write(table);
        Terminal.Out.WriteLine($"All in MN/m². ks = {ResultView.Figure(tested.Ks, 1)} MN/m³. With the 300 mm plate:");
        TextPlot.PrintCurve(tested.Tests[0].Record);
    }
}
