using System.CommandLine;
using PlateLoadSim.Certification;

namespace PlateLoadSim.Cli;

internal sealed class CertifyEvaluatorCommand
{
    private readonly ProgramArgument _words = new("It gets a readings file as one more, and prints JSON.");
    private readonly TextOption _target =
        new("--target", "FILE", "A target file, which names the program and maps its printout. Options override it.");
    private readonly Option<bool> _withKs = new("--with-ks") { Description = "Check the modulus of subgrade reaction too." };
    private readonly Option<bool> _noThirdCycle =
        new("--no-third-cycle") { Description = "Give it no readings after the second loading. The verdict says so." };
    private readonly NumberOption _timeout = new("--timeout", "SECONDS", 0.1, 3600, "How long one case may take. Default: 10.");
    private readonly CertifyOptions _certify;

    private CertifyEvaluatorCommand(Command command)
    {
        command.Add(_words);
        command.Add(_target);
        command.Add(_withKs);
        command.Add(_noThirdCycle);
        command.Add(_timeout);
        _certify = new CertifyOptions(command);
    }

    public static Command Create()
    {
        var command = new Command("evaluator", "A program that turns readings into Ev1, Ev2 and ks.");
        return command.Does(
            new CertifyEvaluatorCommand(command).Certify,
            "certify evaluator -- python3 fixtures/firmware/evaluator.py",
            "certify evaluator --with-ks --seed 7 --out verdict -- ./my-evaluator --quiet");
    }

    private ExitCode Certify(ParseResult line)
    {
        var file = line.GetValue(_target) is { } path ? TargetFile.Read(path) : null;
        var table = Override(file is null ? new EvaluatorTable() : file.Evaluator ?? throw file.Lacks("evaluator"), line);
        var command = table.FindCommand();
        return _certify.Certify(line, table.SuiteFor, command.ToString(), command.Files, file);
    }

    private EvaluatorTable Override(EvaluatorTable file, ParseResult line) => file with
    {
        Command = line.GetValue(_words) is [_, ..] words ? () => new TargetCommand(words) : file.Command,
        WithKs = line.GetValue(_withKs) || file.WithKs,
        NoThirdCycle = line.GetValue(_noThirdCycle) || file.NoThirdCycle,
        Timeout = _timeout.In(line) is { } seconds ? TimeSpan.FromSeconds(seconds) : file.Timeout,
    };
}
