using PlateLoadSim.Bench;
using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Virtual;

/// <summary>The bench's hands on a simulated rig: pumps by the readings that it is given, and lets virtual time pass.</summary>
internal sealed class SimulatedTechnician(VirtualRig rig) : ITechnician
{
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LookEvery = TimeSpan.FromMinutes(1);
    private static readonly Force TellingStroke = Force.FromKilonewtons(0.5);

    private (Force Shown, Force Stroke)? _last;
    private double _gain = 1;

    public TimeSpan Now => rig.Truth.Time;

    /// <summary>Longer for a slow jack: that a load takes too long is for the audit to say.</summary>
    public TimeSpan Patience => TimeSpan.FromSeconds(30 + 2 * (rig.Setup.Jack.Capacity / rig.Setup.Jack.RatePerSecond));

    public void Pump(Force shown, Force target)
    {
        // Like a person, it learns how far the display moves for a stroke, and so does not overshoot on a cell that reads high.
        if (_last is var (shownBefore, lastStroke) && lastStroke.Abs() >= TellingStroke)
        {
            var gain = (shown - shownBefore) / lastStroke;
            _gain = gain is > 0.5 and < 2 ? gain : _gain;
        }

        var stroke = (target - shown) / _gain;
        _last = (shown, stroke);
        Move(load => load + stroke);
    }

    public void Release()
    {
        _last = null;
        Move(_ => Force.Zero);
    }

    public void Wait(TimeSpan atMost) => rig.Advance(atMost < LookEvery ? atMost : LookEvery);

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
