using System.CommandLine;
using PlateLoadSim.Cli;

var tool = new RootCommand("A DIN 18134 plate load rig in software.")
{
    RunCommand.Create(),
    EvaluateCommand.Create(),
    CalibrateCommand.Create(),
    ServeCommand.Create(),
    CertifyCommand.Create(),
    TrainCommand.Create(),
    SoilCommand.Create(),
    StudyCommand.Create(),
    AgsCommand.Create(),
    PortsCommand.Create(),
    ReplayCommand.Create(),
};

return (int)Invocation.Run(tool, args);
