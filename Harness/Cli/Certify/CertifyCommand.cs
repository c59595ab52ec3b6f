using System.CommandLine;

namespace PlateLoadSim.Cli;

internal static class CertifyCommand
{
    public static Command Create() => new("certify", "Judge someone else's program or device.")
    {
        CertifyEvaluatorCommand.Create(),
        CertifyLoggerCommand.Create(),
        CertifySensorCommand.Create(),
    };
}
