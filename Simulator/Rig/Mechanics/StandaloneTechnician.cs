using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>
/// Performs a test by the book, pumping by hand and reading the displays. Uses no port, so the ports stay free for others.
/// </summary>
internal sealed class StandaloneTechnician : IScheduled, IRigOperator
{
    /// <summary>After so many goes at one load, it cannot be reached: the reaction load lifts, say.</summary>
    private const int MostStrokes = 12;

    private readonly Mechanics _rig;
    private readonly TimeSpan _lookEvery;
    private readonly ProgrammeLoop _loop;
    private Stress _aim;
    private int _strokes;
    private Observation? _atRest;

    /// <param name="rig">The rig, which the caller advances to <see cref="Due"/> before each <see cref="Act"/>.</param>
    /// <param name="plan">The test.</param>
    /// <param name="lookEvery">How often the load is checked and topped up during a hold; by default only at its end.</param>
    public StandaloneTechnician(Mechanics rig, TestPlan plan, TimeSpan? lookEvery = null)
    {
        (_rig, _lookEvery, Programme) = (rig, lookEvery ?? TimeSpan.FromDays(1), new LoadingProgramme(plan));
        _loop = new ProgrammeLoop(Programme, this);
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
        while (_loop.RunToNextReading() is { } reading)
        {
            ReadingTaken?.Invoke(reading);
            if (Linger > TimeSpan.Zero)
            {
                Due = _rig.Time + Linger;
                return;
            }
        }

        if (HasFinished)
        {
            Release();
        }
    }

    /// <summary>Time and load count from the first look.</summary>
    public Observation Look()
    {
        var shown = _rig.Look();
        _atRest ??= shown;
        return shown with { Time = shown.Time - _atRest.Value.Time, Stress = shown.Stress - _atRest.Value.Stress };
    }

    /// <returns>Always <see langword="false"/>: the rig's clock brings the next look, at <see cref="Due"/>.</returns>
    public bool ChangeLoad(Instruction instruction)
    {
        _strokes = instruction.Target == _aim ? _strokes + 1 : 0;
        _aim = instruction.Target;
        if (_strokes > MostStrokes)
        {
            Release();
            return false;
        }

        PumpBy(_aim - Look().Stress);
        Due = _rig.Jack.Arrival > _rig.Time ? _rig.Jack.Arrival : _rig.Time + TimeSpan.FromSeconds(1);
        return false;
    }

    /// <inheritdoc cref="ChangeLoad" />
    public bool Hold(Instruction instruction)
    {
        (_strokes, _aim) = (0, instruction.Target);
        var seen = Look();
        if (_aim - seen.Stress > Programme.Tolerance / 2)
        {
            PumpBy(_aim - seen.Stress);
        }

        var left = instruction.Until - seen.Time;
        Due = _rig.Time + TimeSpan.Min(left, _lookEvery);
        return false;
    }

    private void PumpBy(Stress stress) => _rig.Jack.PumpTo(_rig.Jack.Load + _rig.Setup.Plate.LoadFor(stress));

    private void Release()
    {
        _rig.Jack.PumpTo(Force.Zero);
        Due = null;
    }
}
