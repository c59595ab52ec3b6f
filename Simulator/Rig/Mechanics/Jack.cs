using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>The load over time, as a chain of straight legs, so that it is the same however time is cut into steps.</summary>
internal sealed class Jack(JackSetup setup)
{
    private static readonly TimeSpan LeakLeg = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan BadLeakLeg = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(0.5);
    private static readonly Force Negligible = Force.FromNewtons(0.001);

    private TimeSpan _now;
    private (TimeSpan Time, Force Load) _legStart;
    private (TimeSpan Time, Force Load) _legEnd = (TimeSpan.MaxValue, Force.Zero);
    private bool _makesUpLeak;
    private Mishaps _mishaps = Mishaps.None;
    private Force _wanted;

    public Force Load { get; private set; }

    public Force Target { get; private set; }

    public Force Capacity => setup.Capacity;

    public Stress Pressure => Stress.FromMegapascals(Load.Newtons / setup.PistonSquareMillimetres);

    /// <summary>When the load reaches, or reached, its target.</summary>
    public TimeSpan Arrival { get; private set; } = -SettlingTime;

    public bool IsMoving => _now < Arrival;

    public bool IsAtStandstill => _now >= Arrival + SettlingTime;

    /// <summary>Whether more pumping only raises the reaction load.</summary>
    public bool IsLifting => !IsMoving && _wanted > _mishaps.ReactionLoad;

    /// <summary>Up to this time the load changes linearly.</summary>
    public TimeSpan LegEnd => _legEnd.Time;

    /// <summary>As a regulated pump does: goes to the load and keeps it there.</summary>
    public void HoldAt(Force target, Force? ratePerSecond = null) => Move(target, ratePerSecond, makesUpLeak: true);

    /// <summary>As a hand pump does: goes to the load and leaves it to the leak.</summary>
    public void PumpTo(Force target, Force? ratePerSecond = null) => Move(target, ratePerSecond, makesUpLeak: false);

    /// <summary>Takes on a bad leak and a light reaction load, or gets rid of them.</summary>
    public void ApplyMishaps(Mishaps mishaps)
    {
        var before = _mishaps;
        _mishaps = mishaps;
        if (mishaps.ReactionLoad != before.ReactionLoad && (IsMoving || _makesUpLeak || Load > mishaps.ReactionLoad))
        {
            Move(_wanted, null, _makesUpLeak);
        }
        else if (mishaps.LeakPercentPerMinute != before.LeakPercentPerMinute && !IsMoving)
        {
            Rest();
        }
    }

    /// <param name="time">No later than <see cref="LegEnd"/>.</param>
    public void AdvanceTo(TimeSpan time)
    {
        _now = time;
        if (time < _legEnd.Time)
        {
            Load = _legStart.Load + (_legEnd.Load - _legStart.Load) * ((time - _legStart.Time) / (_legEnd.Time - _legStart.Time));
        }
        else
        {
            Load = _legEnd.Load;
            Rest();
        }
    }

    private void Move(Force target, Force? ratePerSecond, bool makesUpLeak)
    {
        _wanted = Force.FromKilonewtons(Math.Clamp(target.Kilonewtons, 0, setup.Capacity.Kilonewtons));
        Target = _wanted > _mishaps.ReactionLoad ? _mishaps.ReactionLoad.Value : _wanted;
        _makesUpLeak = makesUpLeak;
        var rate = ratePerSecond < setup.RatePerSecond ? ratePerSecond.Value : setup.RatePerSecond;
        var travel = TimeSpan.FromTicks((long)Math.Ceiling((Target - Load).Abs() / rate * TimeSpan.TicksPerSecond));
        if (travel > TimeSpan.Zero || IsMoving)
        {
            Arrival = _now + travel;
        }

        (_legStart, _legEnd) = ((_now, Load), (_now + travel, Target));
    }

    private void Rest()
    {
        _legStart = (_now, Load);
        var usualLeak = _makesUpLeak ? 0 : setup.LeakPercentPerMinute;
        var (leak, leg) = _mishaps.LeakPercentPerMinute is { } bad ? (bad, BadLeakLeg) : (usualLeak, LeakLeg);
        var staysPut = leak == 0 || Load < Negligible;
        _legEnd = staysPut ? (TimeSpan.MaxValue, Load) : (_now + leg, Load * Math.Pow(1 - leak / 100, leg.TotalMinutes));
    }
}
