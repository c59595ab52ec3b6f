using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Rig;

/// <summary>A ground that settles as a measured one did. It is one of many that would.</summary>
/// <param name="Ground">What was found.</param>
/// <param name="Measured">The record.</param>
/// <param name="Model">The record with the twin's settlements in place of the measured ones.</param>
internal sealed record Twin(Ground Ground, TestRecord Measured, TestRecord Model)
{
    /// <summary>Real tests fit within this <see cref="RelativeError"/>.</summary>
    public const double GoodFit = 0.035;

    /// <summary>Beyond this <see cref="RelativeError"/> no ground is said to fit.</summary>
    public const double WorstFit = 0.08;

    public const int MostReadings = 2000;

    private const int FewestLoads = 3;

    /// <summary>What the standard's tests would give, under the plate nearest to the record's and then under the others.</summary>
    public IReadOnlyList<PlateForecast> Forecasts { get; private init; } = [];

    /// <summary>The root mean square of the differences.</summary>
    public Length Error => Length.FromMillimetres(Math.Sqrt(Misses().Average(miss => Math.Pow(miss.Millimetres, 2))));

    /// <summary><see cref="Error"/> over the peak settlement.</summary>
    public double RelativeError => Error / PeakSettlement(Measured, new LoadPath(Measured));

    /// <exception cref="EvaluationException">No ground fits the record.</exception>
    public static Twin Of(TestRecord record)
    {
        RefuseUnsuitable(record);
        var path = new LoadPath(record);
        var peak = PeakSettlement(record, path);
        if (peak.Millimetres < 1e-3)
        {
            throw new EvaluationException("the settlement does not grow with the load, so no ground fits. Check the columns and the sign.");
        }

        var space = new TwinSpace(record.Plate, path.Peak, peak);
        var search = new TwinSearch(space, new Misfit(record, path, peak), record.Readings.Count);
        var point = search.Find();
        var found = space.At(point);
        var ground = new Ground($"{record.Id}-twin", [LayerKey.Rounded(found.Layers[0])], found.Seating.Rounded())
        {
            Description = Invariant(
                $"Fitted to {record.Id} under a {record.Plate}. Other values would fit as well: these are not soil properties."),
        };
        var twin = new Twin(ground, record, path.Replay(ground));
        return twin.RelativeError <= WorstFit
            ? twin with { Forecasts = new TwinForecast(ground, record.Plate, search, point).All() }
            : throw twin.NoFit();
    }

    private static Length PeakSettlement(TestRecord record, LoadPath path) =>
        record.Readings.Max(reading => reading.Settlement) - path.Datum;

    private static void RefuseUnsuitable(TestRecord record)
    {
        if (record.Readings.Count > MostReadings)
        {
            throw new EvaluationException(
                $"a twin is fitted to at most {MostReadings} readings. Keep the last of each stage.", MostReadings);
        }

        if (record.Readings.Where(reading => reading.Stress > Stress.Zero).DistinctBy(reading => reading.Stress).Count() < FewestLoads)
        {
            throw new EvaluationException("there are too few different loads for a twin. Give at least three above zero.");
        }
    }

    private EvaluationException NoFit()
    {
        var (worst, miss) = Misses().Index().MaxBy(pair => pair.Item);
        return new EvaluationException(
            Invariant($"no ground fits this record: the best is off by {RelativeError * 100:0} % of the peak settlement, ")
                + Invariant($"and most here, by {miss.Millimetres:0.00} mm. Check the readings and their order."),
            worst);
    }

    /// <summary>How far the model is from each reading.</summary>
    private IEnumerable<Length> Misses() =>
        Measured.Readings.Zip(Model.Readings, (measured, model) => (measured.Settlement - model.Settlement).Abs());
}
