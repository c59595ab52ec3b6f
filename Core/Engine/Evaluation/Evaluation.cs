namespace PlateLoadSim.Engine;

/// <summary>Evaluates records by clause 8 of DIN 18134.</summary>
public static class Evaluation
{
    /// <summary>Evaluates a record.</summary>
    /// <exception cref="EvaluationException">The readings allow no result.</exception>
    public static TestResult Of(TestRecord record)
    {
        Reading[] readings = [.. record.Readings];
        var cycles = LoadCycle.FindIn(readings);
        return new TestResult(record, cycles, StrainModuli.Of(record.Plate, readings, cycles));
    }
}
