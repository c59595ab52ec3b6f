namespace PlateLoadSim.Ports;

/// <summary>Keeps ports from taking the last descriptors, without which the runtime says that its assemblies are missing.</summary>
internal static unsafe class OpenFiles
{
    /// <summary>The runtime takes two for each assembly, and the control API loads many after the ports are open.</summary>
    private const uint MostKeptFree = 256;
    private const int DescriptorLimit = 7;

    /// <param name="descriptor">Just opened. Linux gives the lowest free number, so that many are in use.</param>
    /// <exception cref="IOException">Too few are left.</exception>
    public static void RefuseLast(int descriptor)
    {
        var limits = stackalloc nuint[2];
        if (Libc.GetLimit(DescriptorLimit, limits) == 0 && (nuint)descriptor >= limits[0] - Math.Min(MostKeptFree, limits[0] / 4))
        {
            throw new IOException(FormattableString.Invariant(
                $"No further port can be opened: this process may have only {limits[0]} open files, and each port needs two. ")
                + "Raise the limit with ulimit -n (in Docker, --ulimit nofile=N), or serve fewer rigs.");
        }
    }
}
