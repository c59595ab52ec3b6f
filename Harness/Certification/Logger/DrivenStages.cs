using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Certification;

/// <summary>
/// Finds in the diary when a logger that drove the pump took each reading. This goes by the order of the loads, never by when
/// a line of its output arrived, which a busy machine would shift.
/// </summary>
internal static class DrivenStages
{
    /// <summary>Commands that differ by less only top up or trim one load.</summary>
    private static readonly Stress SameLoad = PlateLimits.Of(Plate.Mm300).MaximumStress * (ProjectChoices.HeldWithin / 2);

    /// <returns>One for each reading, up to the first whose load the plate did not carry while the gauge was read.</returns>
    public static List<TrueStage> Of(IReadOnlyList<Reading> reported, RigDiary diary)
    {
        var (loads, stages, next) = (Loads(diary), new List<TrueStage>(), 0);
        foreach (var reading in reported)
        {
            bool HasStress(Truth look) => (look.Stress - reading.Stress).Abs() <= TrueStage.StressTolerance;
            bool HasSettlement(Truth look) => stages.Count == 0
                || (look.Settlement - stages[0].Truth.Settlement - reading.Settlement).Abs() <= TrueStage.SettlementTolerance;
            var index = loads.FindIndex(next, load => load.Looks.Exists(HasStress));
            if (index < 0)
            {
                break;
            }

            var looks = loads[index].Looks.FindAll(HasStress);
            stages.Add(Stage(loads[next..(index + 1)], looks.LastOrDefault(HasSettlement, looks[^1])));
            next = index + 1;
        }

        return stages;
    }

    /// <param name="way">The loads since the reading before, of which the last was read.</param>
    /// <param name="look">The reading.</param>
    private static TrueStage Stage(List<Load> way, Truth look)
    {
        var (load, moves) = (way[^1], way.SelectMany(each => each.Moves).ToList());
        TimeSpan End(JackMove move) => Earlier(
            move.Arrival, moves.ElementAtOrDefault(moves.IndexOf(move) + 1)?.Start.Time ?? TimeSpan.MaxValue);
        var arrival = load.Moves.First(move => End(move) == move.Arrival);
        var reached = Earlier(arrival.Arrival > arrival.Start.Time ? arrival.Arrival : arrival.Start.Time, look.Time);
        var pumping = TimeSpan.FromTicks(moves.Sum(move => Math.Max(0, (Earlier(End(move), reached) - move.Start.Time).Ticks)));

        // A load that went higher on the way up, and was let down unreported, was not held.
        var isRising = load.Moves[0].Target > moves[0].Start.Stress;
        Stress[] held =
        [
            look.Stress,
            .. load.Looks.Concat(load.Moves.Select(move => move.Start))
                .Where(seen => seen.Time >= reached && seen.Time <= look.Time).Select(seen => seen.Stress),
        ];
        var highest = held.Concat(isRising ? moves.Select(move => move.Start.Stress) : []).Max();
        return new TrueStage(look)
        {
            Hold = new Hold(reached, held.Min(), highest),
            Pumping = pumping,
            Pauses = reached - moves[0].Start.Time - pumping,
        };
    }

    private static List<Load> Loads(RigDiary diary)
    {
        var loads = new List<Load>();
        foreach (var move in diary.Moves)
        {
            if (loads.Count == 0 || (move.Target - loads[^1].Moves[0].Target).Abs() > SameLoad)
            {
                loads.Add(new Load([], []));
            }

            loads[^1].Moves.Add(move);
        }

        foreach (var look in diary.Looks)
        {
            loads.FindLast(load => load.Moves[0].Start.Time < look.Time)?.Looks.Add(look);
        }

        return loads;
    }

    private static TimeSpan Earlier(TimeSpan one, TimeSpan other) => one < other ? one : other;

    private sealed record Load(List<JackMove> Moves, List<Truth> Looks);
}
