using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>
/// The settlements of a test since its zero reading: from its settlement columns, or else from its gauges and the lever.
/// Every other column that moves with the load has to be explained by them.
/// </summary>
/// <param name="test">The readings.</param>
/// <param name="unclearLever">A statement about the lever that can be read in two ways.</param>
internal sealed class SettlementColumns(LoadedTable test, StatedLever? unclearLever)
{
    /// <summary>A column that moves this many times more or less than the settlement is something else.</summary>
    private const double OutOfProportion = 10;

    /// <summary>A gauge that sticks early still follows the load this far.</summary>
    private const double FollowsAtAll = 0.2;

    private readonly Table _table = test.Table;

    /// <summary>From the gauges' readings to the settlements, where there are readings.</summary>
    public double? Lever { get; private set; }

    /// <summary>Set where the sheet has both, and so shows the lever itself.</summary>
    public bool ShowsLever { get; private set; }

    /// <returns>With the lever applied.</returns>
    public MeasuredTravel Read()
    {
        var columns = new SettlementCandidates(test).Find();
        var increments = columns.FindAll(column => column.Field == ReadingFields.Increment);
        var direct = columns.FindAll(column => column.Field == ReadingFields.Settlement);
        var gauges = columns.FindAll(column => column.Field == ReadingFields.Gauge && !column.IsGuess);
        var guesses = columns.FindAll(column => column.IsGuess);
        MeasuredTravel result;
        if (increments.Count > 0 && direct.Count + gauges.Count == 0)
        {
            result = FromIncrements(increments);
        }
        else if (columns is [var only] && new IncrementColumns(test).AreIn(only))
        {
            return FromIncrements(columns);
        }
        else
        {
            var adopted = GuessesThatAreGauges(guesses, direct, gauges);
            guesses.RemoveAll(adopted.Contains);
            (gauges.Count > 0 || direct.Count < 2 ? gauges : direct).AddRange(adopted);
            result = direct.Count == 0 ? FromGauges(gauges) : FromSettlements(direct, gauges);
        }

        foreach (var column in guesses)
        {
            RefuseUnexplained(column, result);
        }

        WarnOfUnnamed(result);
        return result;
    }

    /// <summary>Columns that are known only by their unit count as gauges if nothing else is, or if their mean is the settlement.</summary>
    private List<Column> GuessesThatAreGauges(List<Column> guesses, List<Column> direct, List<Column> gauges)
    {
        if (direct.Count + gauges.Count == 0)
        {
            return guesses.FindAll(column => test.Agreement(column) > FollowsAtAll) is { Count: > 0 } moving ? moving : guesses[..1];
        }

        var following = guesses.FindAll(test.FollowsLoad);
        if (gauges.Count > 1 || direct.Count > 1)
        {
            return following.FindAll(column => column.Heading.Says(Terms.Mean));
        }

        var explainDirect = gauges.Count == 0 && following.Count > 1
            && Series.AreProportional(test.MeanTravel(following), test.Travel.Unchecked(direct[0]), MeasuredTravel.SameWithin);
        return explainDirect ? following : [];
    }

    private MeasuredTravel FromIncrements(List<Column> columns)
    {
        var summed = new IncrementColumns(test).Sum(columns);
        return columns[0].Heading.Says(Terms.Gauge) ? WithLever(summed) : summed;
    }

    private MeasuredTravel FromGauges(List<Column> gauges)
    {
        var readings = new ParallelGauges(test).Combine(gauges);
        if (test.Arm is { LeverRatio: not 1 } && gauges.TrueForAll(column => column.IsGuess))
        {
            throw _table.Refuse(gauges[0].Title, $"{gauges[0].Name} may hold readings, which the lever multiplies, or settlements. "
                + $"{test.Alternatives.Offer(readings.Columns, readings.Travel)}; "
                + $"{test.Alternatives.Offer(readings.Columns.ConvertAll(AsSettlement), readings.Travel)}.");
        }

        return WithLever(readings);
    }

    private static Column AsSettlement(Column column) => column with { Field = ReadingFields.Settlement };

    private MeasuredTravel WithLever(MeasuredTravel readings)
    {
        if (test.Arm is null)
        {
            if (unclearLever is not null)
            {
                throw unclearLever.Refuse(lever => test.Alternatives.Result(readings.Travel, lever));
            }

            var title = readings.Columns[0].Title;
            _table.Warn(title, "the gauge's readings are taken as settlements. If the arm has a fulcrum, give --lever.");
        }

        Lever = test.Arm?.LeverRatio ?? 1;
        return readings.Times(Lever.Value);
    }

    private MeasuredTravel FromSettlements(List<Column> direct, List<Column> gauges)
    {
        var settlements = new ParallelGauges(test).Combine(direct).Times(1);
        if (gauges.Count == 0)
        {
            if (test.Arm is { LeverRatio: not 1 } && _table.First(ReadingFields.Lever) is null)
            {
                _table.Warn(direct[0].Title, "the lever ratio is not applied to settlements. If these are readings, head them reading_mm.");
            }

            return settlements;
        }

        var check = new GaugeCrossCheck(test, settlements, gauges);
        var readings = check.Run();
        Lever = check.Lever;
        ShowsLever = test.Arm is null;
        if (check.HasFaultyGauge)
        {
            foreach (var column in settlements.Columns)
            {
                test.Roles.Check(column, ColumnRole.Settlement);
            }

            return readings.Times(check.Lever);
        }

        return settlements.Each.Count > 0 ? settlements : settlements with { Each = readings.Times(check.Lever).Each };
    }

    private void RefuseUnexplained(Column column, MeasuredTravel result)
    {
        var (travel, source) = (test.Travel.Unchecked(column), result.Columns[0]);
        var isFromReadings = source.Field == ReadingFields.Gauge;
        var unlevered = isFromReadings ? result.Times(1 / (Lever ?? 1)).Travel : result.Travel;
        var isSame = MeasuredTravel.AreSame(travel, result.Travel) || MeasuredTravel.AreSame(travel, unlevered);
        if (isSame || (!isFromReadings && Series.AreProportional(travel, result.Travel, MeasuredTravel.SameWithin)))
        {
            test.Roles.Check(column, ColumnRole.Reading);
            return;
        }

        var size = Series.Largest(travel) / Series.Largest(result.Travel);
        if (test.FollowsLoad(column) && size is > 1 / OutOfProportion and < OutOfProportion)
        {
            throw _table.Refuse(column.Title, $"{column.Name} moves with the load as a settlement does, but differs from {source.Name}. "
                + $"{test.Alternatives.Offer(result.Columns, unlevered)}; {test.Alternatives.Offer([AsSettlement(column)], travel)}.");
        }
    }

    /// <summary>A column with no unit cannot be used, but must not go unseen if it behaves like another settlement.</summary>
    private void WarnOfUnnamed(MeasuredTravel result)
    {
        var lastRest = Array.FindLastIndex(test.Stresses, stress => stress <= LoadColumns.PreloadMegapascals);
        if (result.Columns[0].IsChosen || lastRest <= Series.IndexOfLargest(test.Stresses))
        {
            return;
        }

        foreach (var column in _table.Others.Concat(_table.Columns.Where(ReadingFields.IsSettlement)).Where(column => column.Unit is null))
        {
            var travel = test.Travel.Unchecked(column);
            var keepsSettlement = travel[lastRest] > MeasuredTravel.SameWithin * Series.Largest(travel);
            var isKnown = column.Heading.Says(Terms.Derived) || column.Heading.Says(Terms.Jack)
                || Series.AreProportional(travel, result.Travel, MeasuredTravel.SameWithin);
            if (keepsSettlement && !isKnown && test.FollowsLoad(column))
            {
                _table.Warn(column.Title, $"{column.Name} moves with the load, but is not used. If it is a settlement, head it so.");
            }
        }
    }
}
