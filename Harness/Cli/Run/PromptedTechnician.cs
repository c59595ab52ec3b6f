using System.Diagnostics;
using PlateLoadSim.Bench;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Cli;

/// <summary>A person at the pump, who is told on the terminal what to do. The load cell shows when a load is reached.</summary>
/// <param name="speed">1, except in a rehearsal against a served rig with a fast clock.</param>
/// <param name="cancellation">Ends a wait for the Enter key.</param>
internal sealed class PromptedTechnician(double speed, CancellationToken cancellation = default) : ITechnician
{
    private static readonly TimeSpan LookEvery = TimeSpan.FromSeconds(0.5);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private string _said = "";

    public TimeSpan Now => _clock.Elapsed * speed;

    public TimeSpan Patience => TimeSpan.FromMinutes(5) * speed;

    public void Pump(Force shown, Force target)
    {
        Say($"{(target > shown ? "Pump up" : "Let down")} to {target.Kilonewtons:0.00} kN.");
        ShowStatus($"Now {shown.Kilonewtons:0.00} kN");
        Thread.Sleep(LookEvery / speed);
    }

    public void Release() => Confirm("Release the load completely");

    public void Wait(TimeSpan atMost)
    {
        Say("Hold the load.");
        ShowStatus($"{atMost.TotalSeconds:0} s to go");
        Thread.Sleep(TimeSpan.Min(atMost, LookEvery) / speed);
    }

    public void PlaceGaugeBlock(Length nominal) => Confirm(nominal == Length.Zero
        ? "Set the stylus on the bare surface, at a new zero"
        : $"Put the {nominal} gauge block under the stylus");

    /// <summary>A line that the next one overwrites.</summary>
    private static void ShowStatus(string status)
    {
        if (!Console.IsErrorRedirected)
        {
            Console.Error.Write($"  {status,-20}\r");
        }
    }

    /// <summary>An Enter that was pressed during a hold, or twice, would confirm a task before it is done.</summary>
    private static void DiscardEarlierKeys()
    {
        while (!Console.IsInputRedirected && Console.KeyAvailable)
        {
            Console.ReadKey(intercept: true);
        }
    }

    private void Say(string prompt)
    {
        if (prompt != _said)
        {
            Terminal.Progress((_said = prompt).PadRight(Console.IsErrorRedirected ? 0 : 24));
        }
    }

    private void Confirm(string task)
    {
        DiscardEarlierKeys();
        _said = "";
        Say($"{task}, then press Enter.");

        // Where there is no input, as under a script, the instruments alone show whether it was done.
        Task.Run(Console.In.ReadLine, cancellation).Wait(cancellation);
    }
}
