using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>How far a column of readings or settlements has moved from its zero reading, downward and in mm.</summary>
/// <param name="table">The readings.</param>
/// <param name="stresses">Those of its rows, in MPa.</param>
/// <param name="roles">Is told if a gauge was set to zero between two loadings.</param>
internal sealed class GaugeTravel(Table table, double[] stresses, RoleLog roles)
{
    /// <summary>Between two readings at no load, more than this share of the largest settlement is no creep.</summary>
    private const double MostCreep = 0.1;

    private static readonly Phrase SetToZero = new(
        "a later loading starts from a new zero, and is continued from the reading before",
        "eine spätere Belastung beginnt bei neuem Nullpunkt und ist an die vorige Ablesung angeschlossen");

    private readonly int _peak = Series.IndexOfLargest(stresses);

    private bool HasZeroRow => stresses[0] <= LoadColumns.PreloadMegapascals && !ReadingFields.IsOurOwn(table);

    /// <summary>For a column that the result comes from.</summary>
    public double[] Of(Column column) => Checked(column, table.Numbers(column));

    /// <summary>For one of several gauges, with NaN where it has no reading.</summary>
    public double[] OfOneAmongSeveral(Column column) => Checked(column, Series.Of(stresses.Length, row => ReadingOrNone(column, row)));

    /// <summary>For a column that is only held against the others. It refuses nothing.</summary>
    public double[] Unchecked(Column column)
    {
        var values = table.Values(column);
        return TravelFrom(values, Zero(values), CountsDown(values));
    }

    /// <summary>From the first row, so that columns can be compared though their zero reading is missing.</summary>
    public static double[] SinceStart(double[] travel) => Series.Of(travel.Length, row => Series.Tidy(travel[row] - travel[0]));

    /// <summary>A word in place of a reading is a missing one, but a mistyped number is refused.</summary>
    private double ReadingOrNone(Column column, int row) =>
        table.CellAt(column, row) is { IsNumber: true } or { Text: [>= '0' and <= '9', ..] }
            ? table.NumberAt(column, row)!.Value
            : double.NaN;

    private double Zero(double[] values) =>
        HasZeroRow && Series.Find(values, row => !double.IsNaN(values[row])) is >= 0 and var first ? values[first] : 0;

    private bool CountsDown(double[] values) =>
        double.IsNaN(values[_peak] + values[0]) ? Series.Agreement(stresses, values) < 0 : values[_peak] < values[0];

    private double[] Checked(Column column, double[] values)
    {
        var (zero, countsDown) = (Zero(values), CountsDown(values));
        if (countsDown && column.Field == ReadingFields.Settlement)
        {
            throw table.Refuse(table.CellAt(column, _peak), "the settlement falls as the load grows, which gives no positive modulus. "
                + $"If this is a gauge that counts down, head the column reading_mm, or give --columns \"reading={column.Letter}\".");
        }

        var startsFarOut = countsDown ? values[0] > 0 : values[0] < 0 || values[0] > values[_peak] - values[0];
        if (!HasZeroRow && startsFarOut && column.Field == ReadingFields.Gauge)
        {
            throw table.Refuse(table.CellAt(column, 0), "the gauge does not count up from zero, and its zero reading is missing. "
                + "Add it as the first row, at no load or the preload.");
        }

        if (zero != 0 && column.Field == ReadingFields.Settlement)
        {
            var remark = Invariant($"{zero} mm is taken as the zero reading, and subtracted from every settlement.");
            table.Warn(table.CellAt(column, 0), remark);
        }

        return TravelFrom(values, zero, countsDown);
    }

    private double[] TravelFrom(double[] values, double zero, bool countsDown)
    {
        var travel = zero == 0 && !countsDown
            ? values
            : Series.Of(values.Length, row => Series.Tidy(countsDown ? zero - values[row] : values[row] - zero));
        for (var start = 1; start < travel.Length; start++)
        {
            var jump = travel[start] - travel[start - 1];
            var startsLoading = table.Rows[start].Captions.Count > 0 && IsAtRest(start) && IsAtRest(start - 1);
            if (startsLoading && Math.Abs(jump) > MostCreep * Math.Abs(travel[_peak]))
            {
                var (before, from) = (travel, start);
                travel = Series.Of(travel.Length, row => row < from ? before[row] : Series.Tidy(before[row] - jump));
                roles.Steps.Add(SetToZero);
            }
        }

        return travel;
    }

    private bool IsAtRest(int row) => stresses[row] <= Math.Max(LoadColumns.PreloadMegapascals, stresses[0]);
}
