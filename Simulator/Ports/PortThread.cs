using System.Diagnostics;

namespace PlateLoadSim.Ports;

/// <summary>The threads that serve ports: none keeps the process alive, and none dies of what a device throws.</summary>
internal static class PortThread
{
    public static Thread Start(string name, Action work)
    {
        var thread = new Thread(() => Shield(work)) { Name = name, IsBackground = true };
        thread.UnsafeStart();
        return thread;
    }

    public static void Shield(Action work)
    {
        try
        {
            work();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            Report(e);
        }
    }

    public static void Report(Exception failure) => Trace.TraceError($"A device failed, and its port goes on: {failure}");
}
