using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>Performs a test by the book, pumping by hand and reading the displays. Uses no port, so the ports stay free for others.</summary>
internal sealed class VirtualTechnician : IScheduled
{
    /// <summary>After so many goes at one load, it cannot be reached: the reaction load lifts, say.</summary>
    private const int MostStrokes = 12;

    private readonly Mechanics _rig;
    private readonly TimeSpan _lookEvery;
    private Stress _aim;
    private int _strokes;
    private Observation? _atRest;
    private bool _isLingering;

    /// <param name="rig">The rig, which the caller advances to <see cref="Due"/> before each <see cref="Act"/>.</param>
    /// <param name="plan">The test.</param>
    /// <param name="lookEvery">How often the load is checked and topped up during a hold; by default only at its end.</param>
    public VirtualTechnician(Mechanics rig, TestPlan plan, TimeSpan? lookEvery = null)
    {
        (_rig, _lookEvery, Programme) = (rig, lookEvery ?? TimeSpan.FromDays(1), new LoadingProgramme(plan));
        Due = rig.Time;
    }

    public LoadingProgramme Programme { get; }

    /// <summary>Called as each reading is taken, before the load changes.</summary>
    public Action<Reading>? ReadingTaken { get; init; }

    /// <summary>How long the load stays on after a reading, so that a logger can take its own.</summary>
    public TimeSpan Linger { get; init; }

    public TimeSpan? Due { get; set; }

    public bool HasFinished => Programme.Next.Activity == Activity.Finish;

    /// <summary>Runs to the end on a rig that nothing else drives.</summary>
    public LoadingProgramme Perform()
    {
        while (Due is { } due)
        {
            _rig.AdvanceTo(due);
            Act();
        }

        return Programme;
    }

    public void Act()
    {
        var shown = _rig.Look();
        _atRest ??= shown;
        var seen = shown with { Time = shown.Time - _atRest.Value.Time, Stress = shown.Stress - _atRest.Value.Stress };
        var readings = Programme.Readings.Count;
        var next = _isLingering ? Programme.Next : Programme.Observe(seen);
        _isLingering = false;
        if (Programme.Readings.Count > readings)
        {
            ReadingTaken?.Invoke(Programme.Readings[^1]);
            if (Linger > TimeSpan.Zero)
            {
                (_isLingering, Due) = (true, _rig.Time + Linger);
                return;
            }
        }

        _strokes = next.Target == _aim && next.Activity == Activity.ChangeLoad ? _strokes + 1 : 0;
        _aim = next.Target;
        Due = next.Activity == Activity.Finish || _strokes > MostStrokes ? Release()
            : next.Activity == Activity.ChangeLoad ? Pump(seen)
            : Wait(seen, _atRest.Value.Time + next.Until);
    }

    private TimeSpan Pump(Observation seen)
    {
        _rig.Jack.PumpTo(_rig.Jack.Load + _rig.Setup.Plate.LoadFor(_aim - seen.Stress));
        return _rig.Jack.Arrival > _rig.Time ? _rig.Jack.Arrival : _rig.Time + TimeSpan.FromSeconds(1);
    }

    private TimeSpan Wait(Observation seen, TimeSpan until)
    {
        if (_aim - seen.Stress > Programme.Tolerance / 2)
        {
            Pump(seen);
        }

        return until - _rig.Time < _lookEvery ? until : _rig.Time + _lookEvery;
    }

    private TimeSpan? Release()
    {
        _rig.Jack.PumpTo(Force.Zero);
        return null;
    }
}
