namespace PlateLoadSim.Engine;

/// <summary>Evaluates and audits records, each by its own <see cref="TestRecord.Method"/>.</summary>
public static class Evaluation
{
    /// <summary>Evaluates a record. A test that departs from its method still gets its results, with findings.</summary>
    /// <exception cref="EvaluationException">The readings allow no result, or the method cannot take the options.</exception>
    public static TestResult Of(TestRecord record)
    {
        if (record.Method.ObjectionTo(record) is { } objection)
        {
            throw new EvaluationException(objection);
        }

        Reading[] readings = [.. record.Readings];
        RefuseNonsense(readings);
        return record.Method.Evaluate(record, readings, RecordedCycles.In(readings));
    }

    /// <returns><see langword="null"/> if the record allows no result.</returns>
    internal static TestResult? TryOf(TestRecord record)
    {
        try
        {
            return Of(record);
        }
        catch (EvaluationException)
        {
            return null;
        }
    }

    private static void RefuseNonsense(Reading[] readings)
    {
        var index = Array.FindIndex(
            readings, reading => !double.IsFinite(reading.Stress.Megapascals) || !double.IsFinite(reading.Settlement.Millimetres));
        if (index >= 0)
        {
            throw new EvaluationException("the load or the settlement is not a number. Correct the reading, or remove it.", index);
        }

        var lowest = new LoadScale(readings).Highest * -ProjectChoices.StageWithin;
        index = Array.FindIndex(readings, reading => reading.Stress < lowest);
        if (index >= 0)
        {
            throw new EvaluationException("the load is negative, but a plate cannot pull. Give compression as positive.", index);
        }
    }
}
