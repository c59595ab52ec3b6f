namespace PlateLoadSim.Cli;

internal enum ExitCode
{
    Done = 0,
    Failed = 1,
    BadInput = 2,
    Inconclusive = 3,
    DeviceFailed = 4,
}
