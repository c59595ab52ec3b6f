using System.Runtime.InteropServices;

namespace PlateLoadSim.Ports;

internal static unsafe class Scheduler
{
    private const int ShortestSliceNanoseconds = 100_000;
    private const ulong OrdinaryPolicy = 0;

    /// <summary>
    /// From Linux 6.12 on, a thread with short time slices gets its turn sooner on a busy machine, and no larger share. It needs no
    /// privilege, and older kernels ignore it.
    /// </summary>
    public static void AskForShortSlices()
    {
        var (set, get) = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => (314, 315),
            Architecture.Arm64 => (274, 275),
            _ => (380, 381),
        };

        // struct sched_attr: size and policy, flags, niceness and priority, runtime, deadline, period.
        var attributes = stackalloc ulong[6];
        if (Libc.SystemCall(get, 0, attributes, 6 * sizeof(ulong), 0) == 0 && attributes[0] >> 32 == OrdinaryPolicy)
        {
            attributes[3] = ShortestSliceNanoseconds;
            _ = Libc.SystemCall(set, 0, attributes, 0, 0);
        }
    }
}
