namespace PlateLoadSim.Ports;

/// <summary>
/// Calls back when a descriptor is ready. Dispose of it before closing the descriptor; one last call may still be under way.
/// </summary>
internal interface IWatch : IDisposable
{
    void WaitFor(Readiness readiness);
}

/// <summary>The values are epoll's.</summary>
[Flags]
internal enum Readiness : uint
{
    None = 0,
    Readable = 0x1,
    Writable = 0x4,

    /// <summary>Calls back for each new arrival, and not for as long as something waits. That saves the kernel a second look.</summary>
    OnEdge = 0x8000_0000,

    /// <summary>
    /// A terminal's settings were set. The kernel then wakes every kind of waiter, whereas traffic wakes only those for
    /// EPOLLIN or EPOLLOUT; so this is EPOLLWRNORM, on its edge.
    /// </summary>
    Reconfigured = OnEdge | 0x100,
}
