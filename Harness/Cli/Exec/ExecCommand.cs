using System.CommandLine;
using PlateLoadSim.Certification;
using PlateLoadSim.Files;

namespace PlateLoadSim.Cli;

internal sealed class ExecCommand
{
    private readonly Command _command = new("exec", "Serve a rig for as long as a program runs, and exit with its code.");
    private readonly ServeOptions _serving;
    private readonly Option<bool> _usb = new("--usb") { Description = "Show the ports to the program as USB adapters. Linux only." };
    private readonly Option<bool> _plain = new("--plain-ptys")
    {
        Description = "Leave the program's calls alone, so that it can use sudo. The ports then have no modem lines.",
        Hidden = LocalHelp.HidesPtyOptions,
    };
    private readonly ProgramArgument _words = new("It gets PLATELOAD_API, PLATELOAD_GAUGE_PORT and so on.");

    private ExecCommand()
    {
        _command.Add(_words);
        _command.Add(_usb);
        _command.Add(_plain);
        _serving = new ServeOptions(_command);
    }

    public static Command Create()
    {
        var exec = new ExecCommand();
        return exec._command.Does(
            exec.Execute,
            "exec --gauge sylvac --load-cell modbus -- python3 logger.py",
            "exec --clock manual --strict -- pytest",
            "exec --usb --operator auto --speed 20 -- ./logger");
    }

    /// <summary>The first rig's instruments have the names that <c>certify logger</c> gives; the others' start with the rig.</summary>
    private static OrderedDictionary<string, string> Variables(ServeSession session)
    {
        // Programs divide their waits by the speed, which a manual clock does not have.
        var variables = RigVariables.OfTest(session.Plan, session.Setup.Arm, session.Speed > 0 ? session.Speed : 1);
        variables["API"] = session.Api;
        foreach (var (owner, name) in session.Ports)
        {
            RigVariables.AddPort(variables, owner.Rig == "1" ? owner.Role : $"rig{owner.Rig}-{owner.Role}", name, owner.Protocol);
        }

        return variables;
    }

    private ExitCode Execute(ParseResult line)
    {
        var command = Program(line);
        using var child = new ChildRun(command.Words[0]);
        using IChildHost host = OperatingSystem.IsLinux()
            ? new LinuxHost(line.GetValue(_usb), isSupervised: !line.GetValue(_plain))
            : new PlainHost(line.GetValue(_usb));
        return _serving.Serve(line, Run, host);

        ExitCode Run(ServeSession session)
        {
            if (_serving.WantsJson(line))
            {
                Announcement.Print(session.Api, session.Ports, asJson: true);
            }

            var start = command.Describe();
            foreach (var (name, value) in Variables(session))
            {
                start.Environment[RigVariables.Prefix + name] = value;
            }

            return (ExitCode)child.Run(() => host.Start(start));
        }
    }

    private TargetCommand Program(ParseResult line) => line.GetValue(_words) switch
    {
        null or [] or ["", ..] => throw new InputException("exec", null, "name a program after --, as in: exec -- python3 logger.py"),
        var words => new TargetCommand(words),
    };
}
