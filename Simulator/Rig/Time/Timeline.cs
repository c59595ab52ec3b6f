using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>
/// Moves a rig through virtual time, from event to event, and holds the one lock that guards it.
/// A running clock is no thread: whoever enters brings the rig up to date.
/// </summary>
internal sealed class Timeline : IDisposable
{
    /// <summary>A running clock moves by whole milliseconds, so that a burst of calls does not step the ground for each.</summary>
    private const long RunningStep = TimeSpan.TicksPerMillisecond;

    private readonly Lock _gate = new();
    private readonly List<IScheduled> _actors = [];
    private readonly WallTimer _alarm;
    private (TimeSpan Wall, TimeSpan Rig) _anchor;
    private (TimeSpan Arrival, Force Target) _lastMove;
    private int _depth;

    public Timeline(Mechanics mechanics, RigTiming timing)
    {
        Mechanics = mechanics;
        Speed = timing.Speed;
        _alarm = new WallTimer(timing.Wall, () => Enter().Dispose());
    }

    /// <summary>Raised as each move of the jack starts and ends. Between these times the load has no peak.</summary>
    public event Action? LoadMayTurn;

    public Mechanics Mechanics { get; private set; }

    public double Speed { get; private set; }

    /// <summary>How many exchanges the rig's lines have seen, which numbers them. A restart does not begin anew.</summary>
    public long ExchangeCount { get; set; }

    /// <summary>Everything else here needs the scope that this returns.</summary>
    public Scope Enter()
    {
        _gate.Enter();
        var scope = new Scope(this);
        try
        {
            if (_depth++ == 0 && Speed > 0)
            {
                // Rounded up, so that whoever an alarm wakes finds the time come.
                var ticks = checked((long)Math.Round((_alarm.Now - _anchor.Wall).Ticks * Speed) + RunningStep - 1);
                RunTo(_anchor.Rig + TimeSpan.FromTicks(ticks - (ticks % RunningStep)));
            }

            return scope;
        }
        catch
        {
            scope.Dispose();
            throw;
        }
    }

    public void Add(IScheduled actor) => _actors.Add(actor);

    public void Remove(IScheduled actor) => _actors.Remove(actor);

    public void Advance(TimeSpan duration)
    {
        RunTo(Mechanics.Time + duration);
        ChangeSpeed(Speed);
    }

    public void ChangeSpeed(double speed) => (Speed, _anchor) = (speed, (_alarm.Now, Mechanics.Time));

    public void Restart(Mechanics fresh)
    {
        Mechanics = fresh;
        ChangeSpeed(Speed);
    }

    public void Dispose() => _alarm.Dispose();

    private void RunTo(TimeSpan time)
    {
        while (Earliest() is { Due: { } due } actor && due <= time)
        {
            MoveTo(due);
            actor.Act();
        }

        MoveTo(time);
    }

    private void MoveTo(TimeSpan time)
    {
        var move = (Mechanics.Jack.Arrival, Mechanics.Jack.Target);
        if (move != _lastMove)
        {
            _lastMove = move;
            LoadMayTurn?.Invoke();
        }

        if (Mechanics.Time < move.Arrival && move.Arrival <= time)
        {
            Mechanics.AdvanceTo(move.Arrival);
            LoadMayTurn?.Invoke();
        }

        Mechanics.AdvanceTo(time);
    }

    private IScheduled? Earliest()
    {
        IScheduled? earliest = null;
        foreach (var actor in _actors)
        {
            earliest = actor.Due < (earliest?.Due ?? TimeSpan.MaxValue) ? actor : earliest;
        }

        return earliest;
    }

    private void Leave()
    {
        try
        {
            if (--_depth == 0)
            {
                _alarm.SetFor(Speed > 0 ? _anchor.Wall + (Earliest()?.Due - _anchor.Rig) / Speed : null);
            }
        }
        finally
        {
            _gate.Exit();
        }
    }

    internal readonly ref struct Scope(Timeline timeline)
    {
        public void Dispose() => timeline.Leave();
    }
}
