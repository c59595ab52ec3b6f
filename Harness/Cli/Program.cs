using PlateLoadSim.Cli;

if (Array.IndexOf(args, OutputOptions.Json) >= 0)
{
    Terminal.PrepareJson();
}

return (int)Invocation.Run(Commands.For(args), args);
