namespace PlateLoadSim.Engine;

/// <summary>
/// Clauses 7.4 and 7.5 as a state machine without a clock: tell it what the instruments show, and it says what to do next.
/// It needs an observation when a load is reached and at <see cref="Instruction.Until"/>, and takes any number between.
/// </summary>
public sealed class LoadingProgramme
{
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    private readonly TestPlan _plan;
    private readonly PlateLimits _limits;
    private readonly StageSequence _stages;
    private readonly List<Reading> _readings = new(16);
    private Length? _datum;
    private Stress? _intended;
    private Stress _origin;
    private Hold _hold;
    private Observation _minuteMark;

    /// <summary>Starts with the preload.</summary>
    /// <exception cref="ArgumentException">The standard has no programme for the plate.</exception>
    public LoadingProgramme(TestPlan plan)
    {
        _plan = plan;
        _limits = PlateLimits.For(plan.Plate) ?? throw new ArgumentException($"DIN 18134 has no programme for a {plan.Plate}.", nameof(plan));
        _stages = plan.Kind == TestKind.SubgradeReaction ? new SubgradeStages() : new StrainModulusStages(_limits, plan.ThirdCycle);
        Next = new Instruction(Activity.ChangeLoad, TestPhase.Preload, _stages.Preload);
    }

    /// <summary>What to do now.</summary>
    public Instruction Next { get; private set; }

    /// <summary>The readings so far, starting with the zero reading.</summary>
    public IReadOnlyList<Reading> Readings => _readings;

    /// <summary>How far a stress may be from its target and still count as that target.</summary>
    public Stress Tolerance => _stages.Scale * (ProjectChoices.HeldWithin / 2);

    private bool IsRising => Next.Target > _origin;

    /// <summary>Takes one look at the instruments into account.</summary>
    /// <returns>The same as <see cref="Next"/>.</returns>
    public Instruction Observe(Observation seen)
    {
        if (Next.Activity == Activity.ChangeLoad)
        {
            WhileChangingLoad(seen);
        }
        else if (Next.Activity == Activity.Hold)
        {
            WhileHolding(seen);
        }

        return Next;
    }

    /// <summary>The test as far as it has come.</summary>
    public TestRecord ToRecord(string id) => new(id, _plan.Plate, [.. _readings]) { Kind = _plan.Kind, Layer = _plan.Layer, End = _stages.End };

    private void WhileChangingLoad(Observation seen)
    {
        var isFirstLoading = Next.Phase == TestPhase.FirstLoading;
        var settlement = seen.Settlement - _datum.GetValueOrDefault();
        var beyond = IsRising ? seen.Stress - Next.Target : Next.Target - seen.Stress;
        if (beyond < Tolerance * -1)
        {
            if (isFirstLoading && settlement >= _limits.MaximumSettlement * ProjectChoices.EmergencySettlement)
            {
                _stages.End = LoadingEnd.ImminentFailure;
                StartHold(seen, seen.Stress);
            }
        }
        else if (isFirstLoading && _stages.Refine(Next.Target, seen.Stress, settlement) is { } further)
        {
            Next = Next with { Target = further };
            if (seen.Stress >= further - Tolerance)
            {
                WhileChangingLoad(seen);
            }
        }
        else if (IsRising && beyond > Tolerance * 2)
        {
            // Clause 7.5.2: a load that went too high is kept and noted, never let back down.
            _intended = Next.Target;
            StartHold(seen, seen.Stress);
        }
        else
        {
            StartHold(seen, Next.Target);
        }
    }

    private void StartHold(Observation seen, Stress target)
    {
        var wait = _stages.WaitsUntilSettled ? Minute
            : Next.Phase == TestPhase.Preload ? ProcedureLimits.PreloadHold
            : ProcedureLimits.HoldOn(_plan.Layer);
        _hold = new Hold(seen.Time, seen.Stress, seen.Stress);
        _minuteMark = seen;
        Next = new Instruction(Activity.Hold, Next.Phase, target, seen.Time + wait);
    }

    private void WhileHolding(Observation seen)
    {
        _hold = _hold with
        {
            Lowest = seen.Stress < _hold.Lowest ? seen.Stress : _hold.Lowest,
            Highest = seen.Stress > _hold.Highest ? seen.Stress : _hold.Highest,
        };
        if (seen.Time >= Next.Until && (!_stages.WaitsUntilSettled || HasSettled(seen)))
        {
            TakeReading(seen);
        }
    }

    private bool HasSettled(Observation seen)
    {
        var lastMinute = (seen.Settlement - _minuteMark.Settlement).Abs() * (Minute / (seen.Time - _minuteMark.Time));
        _hold = _hold with { LastMinute = lastMinute };
        _minuteMark = seen;
        Next = Next with { Until = seen.Time + Minute };
        if (Next.Phase == TestPhase.FirstLoading && seen.Settlement - _datum >= _limits.MaximumSettlement * ProjectChoices.EmergencySettlement)
        {
            _stages.End = LoadingEnd.ImminentFailure;
            return true;
        }

        // Rounded, because in binary 1.02 - 1.00 may fall on either side of 0.02.
        return Math.Round(lastMinute.Millimetres, 9) < ProcedureLimits.SettledPerMinute.Millimetres;
    }

    private void TakeReading(Observation seen)
    {
        _datum ??= seen.Settlement;
        _readings.Add(new Reading(seen.Stress, seen.Settlement - _datum.Value)
        {
            Time = seen.Time,
            Cycle = Next.Phase switch { TestPhase.Reloading => 2, TestPhase.ThirdCycle => IsRising ? 3 : 2, _ => 1 },
            Hold = _hold,
            IntendedStress = _intended,
            Note = _intended is null ? null : "Overshoot: the higher load was held.",
        });
        (_intended, _origin) = (null, Next.Target);
        Next = _stages.After(Next, _readings[^1]) is var (phase, target)
            ? new Instruction(Activity.ChangeLoad, phase, target)
            : new Instruction(Activity.Finish, Next.Phase, Stress.Zero);
    }
}
