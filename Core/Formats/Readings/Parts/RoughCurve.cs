namespace PlateLoadSim.Formats;

/// <summary>
/// A table's loads and settlements before its columns have their roles, in any unit and from any zero.
/// That is enough to tell where a stage or a test ends.
/// </summary>
internal sealed class RoughCurve
{
    /// <summary>What a settlement's heading adds to its agreement with the load, which is at most 1, when the best is chosen.</summary>
    private const double ForUnit = 2, ForWhole = 0.2, ForTotal = 0.04, ForSettlement = 0.02;

    /// <summary>As shares of the highest load, above the first: up to one the plate is at rest, and from the other it is loaded.</summary>
    private const double RestShare = 0.03, LoadedShare = 0.1;

    private readonly double _rest;
    private readonly double _loaded;

    public RoughCurve(Table table)
    {
        var loads = table.Columns.FindAll(ReadingFields.IsLoad);
        LoadColumn = loads.Count == 1 ? loads[0] : Best(loads, column => Rank(table, column));
        Loads = WithGapsFilled(table.Values(LoadColumn));
        var settlements = table.Columns.FindAll(ReadingFields.IsSettlement);
        SettlementColumn = settlements.Count == 1 ? settlements[0] : Best(settlements, column => Rank(column, table.Values(column)));

        var values = table.Values(SettlementColumn);
        values = SettlementColumn.Field == ReadingFields.Increment ? Increments.Summed(values) : WithGapsFilled(values);
        var sign = Series.Agreement(Loads, values) < 0 ? -1 : 1;
        Settlements = Series.Of(values.Length, row => sign * values[row]);

        Peak = Series.Largest(Loads);
        var start = Math.Clamp(Loads[0], 0, Peak / 4);
        (_rest, _loaded) = (start + RestShare * Peak, start + LoadedShare * Peak);
    }

    public Column LoadColumn { get; }

    public Column SettlementColumn { get; }

    /// <summary>A cell that is no number has the value of the one above.</summary>
    public double[] Loads { get; }

    /// <summary>Growing with the load, even where the gauge counts down.</summary>
    public double[] Settlements { get; }

    public double Peak { get; }

    public bool IsAtRest(int row) => Loads[row] <= _rest;

    /// <summary>The rows at which a loading has got under way.</summary>
    public List<int> Loadings()
    {
        var (starts, isLoaded) = (new List<int>(), false);
        for (var row = 0; row < Loads.Length; row++)
        {
            if (!isLoaded && Loads[row] > _loaded)
            {
                starts.Add(row);
            }

            isLoaded = Loads[row] > _loaded || (isLoaded && !IsAtRest(row));
        }

        return starts;
    }

    private static Column Best(List<Column> columns, Func<Column, double> rank)
    {
        var ranks = Series.Of(columns.Count, i => rank(columns[i]));
        return columns[Series.IndexOfLargest(ranks)];
    }

    /// <summary>A measured load that varies is better than an intended one, or one known only by its unit.</summary>
    private static double Rank(Table table, Column load)
    {
        var varies = Series.Varies(WithGapsFilled(table.Values(load)));
        return (varies ? 8 : 0) + (load.Unit is null ? 0 : 4) + (load.IsGuess ? 0 : 2) + (load.Says(Terms.Intended) ? 0 : 1);
    }

    private double Rank(Column settlement, double[] values)
    {
        var filled = (double)Series.Count(values, row => !double.IsNaN(values[row])) / values.Length;
        var isWhole = settlement.Field != ReadingFields.Increment && !settlement.IsGuess && !settlement.Says(Terms.Part);
        var preference = (isWhole ? ForWhole : 0) + (settlement.Says(Terms.Total) ? ForTotal : 0)
            + (settlement.Field == ReadingFields.Settlement ? ForSettlement : 0);
        return (settlement.Unit is null ? 0 : ForUnit) + Math.Abs(Series.Agreement(Loads, values)) * filled + preference;
    }

    private static double[] WithGapsFilled(double[] values)
    {
        var first = Series.Find(values, row => double.IsFinite(values[row]));
        var last = first < 0 ? 0 : values[first];
        var carried = new double[values.Length];
        for (var row = 0; row < values.Length; row++)
        {
            last = double.IsFinite(values[row]) ? values[row] : last;
            carried[row] = last;
        }

        return carried;
    }
}
