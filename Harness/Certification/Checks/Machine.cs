using System.Diagnostics;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Certification;

/// <summary>Keeps a busy machine from being blamed on the target.</summary>
/// <param name="measureShare">Gives the share of a core, from 0 to 1, that a program would get now.</param>
internal sealed class Machine(Func<double> measureShare)
{
    private const double BusyBelow = 0.75;
    private const int Attempts = 3;
    private const int LongestStretch = 3;

    private static readonly TimeSpan ProbeTime = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan Interruption = TimeSpan.FromMilliseconds(0.5);
    private static readonly TimeSpan LongestSlice = TimeSpan.FromSeconds(1);

    private static readonly Phrase WasBusy = new(
        "The machine was busy, which may be the cause: repeat the check when it is idle.",
        "Der Rechner war ausgelastet, was die Ursache sein kann: Prüfung bei freiem Rechner wiederholen.");

    public static Machine This { get; } = new(Probe);

    /// <summary>Ends every wait and every retry.</summary>
    public CancellationToken Cancellation { get; private init; }

    public bool IsBusy => measureShare() < BusyBelow;

    public Machine CancelledBy(CancellationToken cancellation) => new(measureShare) { Cancellation = cancellation };

    /// <summary>Waits by a clock that runs only as fast as the machine does, and for at most three times the limit.</summary>
    /// <param name="hasCome">Waits for at most the time that it is given.</param>
    /// <param name="limit">How long the target may take on an idle machine.</param>
    /// <param name="what">What is awaited, such as "result" and, in German, "kein Ergebnis" with its negation.</param>
    /// <returns><see langword="null"/> if it came.</returns>
    public Outcome? WaitFor(Func<TimeSpan, bool> hasCome, TimeSpan limit, Phrase what)
    {
        var slice = TimeSpan.Min(limit, LongestSlice);
        var (started, granted) = (Stopwatch.GetTimestamp(), TimeSpan.Zero);
        while (!hasCome(slice))
        {
            Cancellation.ThrowIfCancellationRequested();
            if (granted >= limit || Stopwatch.GetElapsedTime(started) >= limit * LongestStretch)
            {
                var hang = Outcome.Fail(
                    $"It gave no {what} within {limit.TotalSeconds:0.#} s (--timeout).",
                    $"Innerhalb von {limit.TotalSeconds:0.#} s (--timeout) kam {what}.");
                return (granted >= limit ? hang : Excused(hang)) with { EndsRun = true };
            }

            granted += slice * measureShare();
        }

        return null;
    }

    /// <summary>Repeats what starvation could have spoilt. It counts as a failure only if it fails each time, on an idle machine.</summary>
    public Outcome RetryWhileBusy(Func<Outcome> attempt)
    {
        var wasBusy = false;
        for (var count = 1; ; count++)
        {
            Cancellation.ThrowIfCancellationRequested();
            var outcome = attempt();
            if (!outcome.MayBeStarvation)
            {
                return outcome;
            }

            wasBusy |= IsBusy;
            if (count == Attempts)
            {
                return wasBusy ? Excused(outcome) : outcome;
            }
        }
    }

    private static Outcome Excused(Outcome failure) => failure.Adding(WasBusy) with { Verdict = Verdict.Inconclusive };

    /// <summary>Spins for a moment. Each jump of the clock is time that went to someone else.</summary>
    private static double Probe()
    {
        var clock = Stopwatch.StartNew();
        TimeSpan own = default, last = default;
        while (last < ProbeTime)
        {
            var now = clock.Elapsed;
            own += now - last < Interruption ? now - last : TimeSpan.Zero;
            last = now;
        }

        return own / last;
    }
}
