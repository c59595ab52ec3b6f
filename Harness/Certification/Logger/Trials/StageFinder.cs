using PlateLoadSim.Engine;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Certification;

/// <summary>
/// Finds in the diary when a logger that was not prompted took each reading. This goes by the order of the loads and by the values,
/// never by when a line of its output arrived, which a busy machine would shift.
/// </summary>
internal sealed class StageFinder
{
    /// <summary>What the rounding of a gauge's value and of its zero can do, and a little more.</summary>
    private static readonly Length GaugeRounding = Length.FromMillimetres(0.0015);

    private readonly LoggerCase _test;
    private readonly List<JackMove> _moves;
    private readonly List<Load> _loads = [];
    private readonly List<TrueStage> _stages = [];

    /// <summary>Within this a reported settlement is that of one look at the gauge, and not of another.</summary>
    private readonly Length _sameValue;

    private StageFinder(LoggerCase test, ReadingSteps steps, RigDiary diary)
    {
        (_test, _moves) = (test, diary.Moves);
        _sameValue = test.Creeps ? steps.Settlement + GaugeRounding : TrueStage.SettlementTolerance;

        // On very soft ground all loads are small, and so is a trim.
        var share = diary.HighestStress() * (ProjectChoices.HeldWithin / 2);
        var trim = new[] { share, test.Limits.StressResolution * 1.5 }.Max();
        for (var first = 0; first < _moves.Count; first += _loads[^1].Moves.Count)
        {
            var target = _moves[first].Target;
            List<JackMove> moves = [.. _moves.Skip(first).TakeWhile(move => (move.Target - target).Abs() <= trim)];
            _loads.Add(new Load(first, moves, ArrivalOf(first, moves.Count)));
        }
    }

    /// <returns>One for each reading, up to the first whose stress the load cell never showed while the gauge was read too.</returns>
    public static List<TrueStage> Find(LoggerCase test, IReadOnlyList<Reading> reported, ReadingSteps steps, RigDiary diary)
    {
        var (finder, previous) = (new StageFinder(test, steps, diary), -1);
        foreach (var (i, reading) in reported.Index())
        {
            var repeatsLoad = i > 0 && (reading.Stress - reported[i - 1].Stress).Abs() <= test.Limits.StressResolution;
            if (finder.LoadOf(reading, repeatsLoad ? previous : previous + 1) is not { } index)
            {
                break;
            }

            finder._stages.Add(finder.Stage(reading, finder._loads[Math.Min(previous + 1, index)].FirstMove, finder._loads[index]));
            previous = index;
        }

        return finder._stages;
    }

    private bool HasStress(Truth look, Reading reading) => (look.Stress - reading.Stress).Abs() <= _test.Limits.StressResolution;

    private bool HasSettlement(Truth look, Reading reading, Length tolerance) =>
        _stages.Count == 0 || (look.Settlement - _stages[0].Truth.Settlement - reading.Settlement).Abs() <= tolerance;

    /// <summary>When the jack stopped, or was sent elsewhere.</summary>
    private TimeSpan EndOf(int move) =>
        TimeSpan.Min(_moves[move].Arrival, move + 1 < _moves.Count ? _moves[move + 1].Start.Time : TimeSpan.MaxValue);

    /// <summary>When the jack first came to rest in a run of moves. It may never have.</summary>
    private TimeSpan ArrivalOf(int first, int count) => Enumerable.Range(first, count)
        .Where(move => EndOf(move) == _moves[move].Arrival)
        .Select(move => _moves[move].Arrival > _moves[move].Start.Time ? _moves[move].Arrival : _moves[move].Start.Time)
        .FirstOrDefault(TimeSpan.MaxValue);

    /// <summary>A load that stood at the reading's stress is preferred to one that only passed it.</summary>
    private int? LoadOf(Reading reading, int from)
    {
        bool Showed(Load load, TimeSpan since) =>
            load.GaugeLooks.Count > 0 && load.LoadLooks.Exists(look => look.Time >= since && HasStress(look, reading));
        bool StoodThere(Load load) => Showed(load, load.Arrival);

        var index = _loads.FindIndex(from, StoodThere);
        while (index >= 0 && index + 1 < _loads.Count && StoodThere(_loads[index + 1]))
        {
            index++;
        }

        index = index >= 0 ? index : _loads.FindIndex(from, load => Showed(load, TimeSpan.Zero));
        return index >= 0 ? index : null;
    }

    /// <param name="reading">As it was reported.</param>
    /// <param name="firstMove">The first since the reading before.</param>
    /// <param name="load">Under which it was read.</param>
    private TrueStage Stage(Reading reading, int firstMove, Load load)
    {
        var look = Look(reading, load);
        var (reached, lastMove) = (TimeSpan.Min(load.Arrival, look.Time), load.FirstMove + load.Moves.Count - 1);
        var way = Enumerable.Range(firstMove, lastMove - firstMove + 1).ToList();
        var durations = way.Select(move => TimeSpan.Min(EndOf(move), reached) - _moves[move].Start.Time);
        var pumping = TimeSpan.FromTicks(durations.Sum(duration => Math.Max(0, duration.Ticks)));
        var held = load.GaugeLooks.Concat(load.Moves.Select(move => move.Start))
            .Where(seen => seen.Time >= reached && seen.Time <= look.Time)
            .Select(seen => seen.Stress).Append(look.Stress).ToList();
        if (load.Arrival <= look.Time)
        {
            held.Add(load.Moves.Last(move => move.Start.Time <= reached).Target);
        }

        // A load that went higher on the way up, and was let down unreported, was not held.
        var isRising = load.Moves[0].Target > _moves[firstMove].Start.Stress;
        var highest = held.Concat(isRising ? way.Select(move => _moves[move].Start.Stress) : []).Max();
        return new TrueStage(look, lastMove)
        {
            Hold = new Hold(reached, held.Min(), highest),
            Age = load.GaugeLooks[^1].Time - look.Time,
            Pumping = pumping,
            Pauses = reached - _moves[firstMove].Start.Time - pumping,
        };
    }

    /// <summary>The latest moment at which the instruments showed what was reported.</summary>
    private Truth Look(Reading reading, Load load)
    {
        var index = load.GaugeLooks.FindLastIndex(look => HasSettlement(look, reading, _sameValue));
        index = index >= 0 ? index : load.GaugeLooks.FindLastIndex(look => HasSettlement(look, reading, TrueStage.SettlementTolerance));
        var ofGauge = index >= 0 ? load.GaugeLooks[index] : load.GaugeLooks[^1];
        var ofLoad = load.LoadLooks.FindLast(look => HasStress(look, reading));
        return HasStress(ofGauge, reading)
            ? ofGauge
            : ofGauge with { Stress = ofLoad.Stress, Time = TimeSpan.Min(ofGauge.Time, ofLoad.Time) };
    }

    /// <summary>A run of moves that only top up or trim one load.</summary>
    private sealed record Load(int FirstMove, List<JackMove> Moves, TimeSpan Arrival)
    {
        public List<Truth> GaugeLooks { get; } = [.. Moves.SelectMany(move => move.GaugeLooks)];

        public List<Truth> LoadLooks { get; } = [.. Moves.SelectMany(move => move.LoadLooks)];
    }
}
