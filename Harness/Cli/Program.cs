using PlateLoadSim.Cli;
using PlateLoadSim.Formats;
using PlateLoadSim.Web;

if (OperatingSystem.IsWindows())
{
    WindowsConsole.UseUnicode();
}

if (args is ["evaluate", ..])
{
    // Another core loads the sheet reader while this one parses the command line.
    new Thread(ReadingsFile.WarmUp) { IsBackground = true }.Start();
}

if (args is ["serve" or "exec", ..])
{
    // The same for the control API's JSON. The lambda keeps other commands from loading the web project.
    new Thread(() => RequestBody.WarmUp()) { IsBackground = true }.Start();
}

if (Array.IndexOf(args, OutputOptions.Json) >= 0)
{
    Terminal.PrepareJson();
}

return (int)Invocation.Run(Commands.For(args), args);
