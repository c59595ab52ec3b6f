using PlateLoadSim.Engine;
using static PlateLoadSim.Formats.MeasuredTravel;

namespace PlateLoadSim.Formats;

/// <summary>Columns side by side have a mean only if they are gauges that measure the same thing at the same time.</summary>
internal sealed class ParallelGauges(LoadedTable test)
{
    /// <summary>Columns that are only numbered are one plate's gauges while each stays within this share of their mean.</summary>
    private const double MostTilt = 0.15;

    /// <summary>However the plate tilts, each gauge stays a multiple of the mean, within this share.</summary>
    private const double MostOutOfStep = 0.3;

    /// <summary>A settlement that starts at more than this share of another's largest did not start with it.</summary>
    private const double MostHeadStart = 0.1;

    private readonly Table _table = test.Table;
    private readonly GaugeTravel _travel = test.Travel;

    public MeasuredTravel Combine(List<Column> columns)
    {
        var role = columns[0].Field == ReadingFields.Settlement ? ColumnRole.Settlement : ColumnRole.Reading;
        if (columns.Count == 1)
        {
            return Single(columns[0], role);
        }

        RefuseTreatments(columns);
        var means = columns[0].IsChosen ? [] : columns.FindAll(column => column.Heading.Says(Terms.Mean));
        var gauges = columns.FindAll(column => !means.Contains(column));
        if (means.Count == 0 && gauges.Count > 2 && IsUnnamedMean(gauges))
        {
            (means, gauges) = (gauges[^1..], gauges[..^1]);
        }

        if (means.Count > 0)
        {
            return WithMean(means, gauges, role);
        }

        if (TotalAmong(gauges) is { } whole)
        {
            return Single(whole, role);
        }

        if (!gauges[0].IsChosen && RepeatedReadings.AreIn(gauges.ConvertAll(_travel.Unchecked)))
        {
            gauges.ForEach(column => test.Roles.Check(column, ColumnRole.EarlierReading));
            return Single(gauges[^1], role);
        }

        RefuseUnlike(gauges);
        return Average(gauges, role);
    }

    private MeasuredTravel Single(Column column, ColumnRole role)
    {
        test.Roles.Use(column, role);
        return new MeasuredTravel([column], _travel.Of(column));
    }

    private bool IsUnnamedMean(List<Column> columns) => !columns[0].IsChosen
        && GaugeHeadings.NameOf(columns[^1]) != GaugeHeadings.NameOf(columns[0])
        && !(columns[^1].Says(Terms.Gauge) && columns[^1].Heading.Words.Length >= columns[0].Heading.Words.Length)
        && AreSame(Series.Mean(columns[..^1].ConvertAll(_travel.Unchecked)), _travel.Unchecked(columns[^1]));

    /// <summary>A total beside a settlement that starts anew in each cycle, or the same settlement twice.</summary>
    private Column? TotalAmong(List<Column> columns)
    {
        if (columns is not [var one, var other] || one.IsChosen || GaugeHeadings.AreAlike(one, other))
        {
            return null;
        }

        var (total, part) = other.Says(Terms.Total) ? (other, one) : (one, other);
        var (whole, partial) = (_travel.Unchecked(total), _travel.Unchecked(part));
        var firstLoading = Series.Find(whole, row => row > 0 && whole[row] < whole[row - 1]);
        var startsAlike = firstLoading > 2 && total.Says(Terms.Total) && AreSame(partial[..firstLoading], whole[..firstLoading]);
        return startsAlike || AreSame(partial, whole) ? total : null;
    }

    private MeasuredTravel WithMean(List<Column> means, List<Column> gauges, ColumnRole role)
    {
        if (means.Exists(other => !AreSame(_travel.Unchecked(other), _travel.Unchecked(means[0]))))
        {
            throw NotGaugesError(means);
        }

        if (gauges.Count < 2)
        {
            return gauges is [var total] && total.Says(Terms.Total) && !AreSame(_travel.Unchecked(total), _travel.Unchecked(means[0]))
                ? throw NotGaugesError([means[0], total])
                : Single(means[0], role);
        }

        var average = Average(gauges, role);
        var stated = _travel.Of(means[0]);
        if (!AreSame(average.Travel, stated))
        {
            throw _table.Refuse(means[0].Title, $"{average.Fault}{means[0].Name} is not the mean of the sound gauges beside it. "
                + $"{test.Alternatives.Offer(average.Columns, average.Travel)}; {test.Alternatives.Offer([means[0]], stated)}.");
        }

        if (average.Fault is not null)
        {
            return average;
        }

        foreach (var column in average.Columns)
        {
            test.Roles.Check(column, role);
        }

        test.Roles.Use(means[0], ColumnRole.Mean);
        return average with { Columns = [means[0]], Travel = stated };
    }

    private MeasuredTravel Average(List<Column> gauges, ColumnRole role)
    {
        var travels = gauges.ConvertAll(_travel.OfOneAmongSeveral);
        var faults = GaugeCheck.Faults([.. travels]);
        var sound = Series.Where(
            gauges.Count, i => !faults.Exists(fault => fault.Gauge == i) && !Array.TrueForAll(travels[i], double.IsNaN));
        var (columns, each) = (sound.ConvertAll(i => gauges[i]), sound.ConvertAll(i => travels[i]));
        if (sound.Count == 0)
        {
            foreach (var column in gauges)
            {
                _table.Numbers(column);
            }
        }

        var mean = Series.Mean(each);
        var measured = new MeasuredTravel(columns, mean) { Each = each };
        foreach (var fault in faults)
        {
            measured = measured with { Fault = LeaveOut(gauges[fault.Gauge], travels[fault.Gauge], fault, measured) };
        }

        if (!columns[0].IsChosen && each.Exists(one => !Series.AreProportional(one, mean, MostOutOfStep)))
        {
            throw NotGaugesError(columns);
        }

        foreach (var column in columns)
        {
            test.Roles.Use(column, role);
        }

        return measured;
    }

    /// <summary>Only where the plate stayed level do the other gauges still give the settlement of its centre.</summary>
    /// <returns>What is wrong with it.</returns>
    private string LeaveOut(Column gauge, double[] travel, GaugeFault fault, MeasuredTravel others)
    {
        var cell = _table.CellAt(gauge, fault.Stage);
        var words = fault.InWords(gauge.Name, cell.Line).English;
        var isDead = fault.Kind == GaugeFaultKind.Dead;
        var problem = isDead ? $"{gauge.Name} never moves. " : $"{char.ToLowerInvariant(words[0])}{words[1..]}. ";
        var wasLevel = isDead || fault.Stage < 2 || AreSame(travel[..fault.Stage], others.Travel[..fault.Stage]);
        if (others.Each.Count < 2 || !wasLevel || !others.Each.TrueForAll(one => AreSame(one, others.Travel)))
        {
            throw _table.Refuse(cell, $"{problem}The others give the plate's settlement only if it did not tilt. "
                + $"Correct the readings, or do without the gauge: {test.Alternatives.Offer(others.Columns, others.Travel)}.");
        }

        test.Roles.Findings.Add(fault.LeftOut(gauge.Name, cell.Line));
        return problem;
    }

    private void RefuseTreatments(List<Column> columns)
    {
        if (Treatments.TestsAmong(columns) is [var one, var other, ..] tests)
        {
            throw _table.Refuse(other[0].Title, $"the columns {one[0].Letter} and {other[0].Letter} are headed as tests before and after "
                + "work on the ground, and have no mean. "
                + $"As tests, {test.Alternatives.AsTests(tests, tests.ConvertAll(test.MeanTravel))}.");
        }
    }

    private void RefuseUnlike(List<Column> columns)
    {
        if (columns[0].IsChosen)
        {
            return;
        }

        if (columns.Exists(column => !GaugeHeadings.AreAlike(column, columns[0])))
        {
            throw NotGaugesError(columns);
        }

        var travels = columns.ConvertAll(_travel.Unchecked);
        var mean = Series.Mean(travels);
        var arePlaces = PlaceNames.AreIn(columns);
        var areGauges = !arePlaces && (columns.TrueForAll(column => column.Says(Terms.Gauge)) || GaugeCheck.Faults([.. travels]).Count > 0);
        if (areGauges)
        {
            return;
        }

        RefuseLateStart(columns, travels);
        var (other, asTests) = (columns[1], columns.ConvertAll(column => (List<Column>)[column]));
        var doubt = $"{columns[0].Name} and {other.Name} may be separate tests, or gauges on one plate.";
        if (test.StatedTestCount == columns.Count || travels.Exists(one => Series.FirstMiss(one, 1, mean, arePlaces ? 0 : MostTilt) >= 0))
        {
            throw _table.Refuse(other.Title, $"{doubt} As tests, {test.Alternatives.AsTests(asTests, travels)}. "
                + $"As gauges, {test.Alternatives.Offer(columns, mean)}.");
        }

        if (!travels.TrueForAll(one => AreSame(one, mean)))
        {
            _table.Warn(other.Title, $"{doubt} Their mean is used. If they are tests, give {test.Alternatives.OptionForEach(columns)}.");
        }
    }

    /// <summary>Settlements of one plate start together. One that starts where another has been is more likely the next loading.</summary>
    private void RefuseLateStart(List<Column> columns, List<double[]> travels)
    {
        var (first, other) = (columns[0], columns[1]);
        var start = _table.Values(other)[0];
        if (first.Field == ReadingFields.Settlement && _table.Values(first)[0] == 0 && start > MostHeadStart * Series.Largest(travels[0]))
        {
            throw _table.Refuse(_table.CellAt(other, 0), $"{first.Name} starts at zero, but {other.Name} does not. "
                + $"If they are loadings of one test, or separate tests, give {test.Alternatives.OptionForEach(columns)}. "
                + $"As gauges, {test.Alternatives.Offer(columns, Series.Mean(travels))}.");
        }
    }

    private Files.InputException NotGaugesError(List<Column> columns)
    {
        var other = columns.Find(column => !GaugeHeadings.AreAlike(column, columns[0])) ?? columns[1];
        return _table.Refuse(other.Title, $"{columns[0].Name} and {other.Name} are not two gauges, and have no mean. Choose the whole "
            + $"settlement at the end of each stage: {test.Alternatives.OfferEither(columns, columns.ConvertAll(_travel.Unchecked))}.");
    }
}
