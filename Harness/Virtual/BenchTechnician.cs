using PlateLoadSim.Bench;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Virtual;

/// <summary>The bench's hands on a simulated rig: pumps by the readings that it is given, and lets virtual time pass.</summary>
internal sealed class BenchTechnician(VirtualRig rig) : ITechnician
{
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LookEvery = TimeSpan.FromMinutes(1);
    private static readonly Force LongStroke = Force.FromKilonewtons(3);

    private Force _lastTarget;

    public TimeSpan Now => rig.Truth.Time;

    /// <summary>Longer for a slow jack: that a load takes too long is for the audit to say.</summary>
    public TimeSpan Patience => TimeSpan.FromSeconds(30 + 2 * (rig.Setup.Jack.Capacity / rig.Setup.Jack.RatePerSecond));

    public void Pump(Force shown, Force target)
    {
        // Like a person, it stops short of a far target and looks again. Going past and back would wipe out a cell's hysteresis.
        var gap = target - shown;
        var stroke = target != _lastTarget && gap.Abs() > LongStroke ? gap * 0.85 : gap;
        _lastTarget = target;
        Move(load => load + stroke);
    }

    public void Release()
    {
        _lastTarget = Force.Zero;
        Move(_ => Force.Zero);
    }

    public void Wait(TimeSpan atMost) => rig.Advance(TimeSpan.Min(atMost, LookEvery));

    public void PlaceGaugeBlock(Length nominal)
    {
        rig.Use(mechanics => mechanics.GaugeBlock = nominal);
        rig.Advance(Settling);
    }

    private void Move(Func<Force, Force> to) => rig.Advance(Settling + rig.Use(mechanics =>
    {
        mechanics.Jack.PumpTo(to(mechanics.Jack.Load));
        return mechanics.Jack.IsMoving ? mechanics.Jack.Arrival - mechanics.Time : TimeSpan.Zero;
    }));
}
