using System.Diagnostics;

namespace PlateLoadSim.Ports;

/// <summary>One time limit for a call that waits several times.</summary>
internal readonly struct Deadline(TimeSpan timeout)
{
    /// <summary>The most that every system call takes as a time limit.</summary>
    private const int MostMilliseconds = int.MaxValue / 1000;

    private readonly long _start = Stopwatch.GetTimestamp();

    public bool HasPassed => MillisecondsLeft == 0;

    public int MillisecondsLeft =>
        (int)Math.Clamp(Math.Ceiling((timeout - Stopwatch.GetElapsedTime(_start)).TotalMilliseconds), 0, MostMilliseconds);
}
