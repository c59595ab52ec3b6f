namespace PlateLoadSim.Engine;

/// <summary>Evaluates records by clause 8 of DIN 18134, and audits them against clauses 5 to 8.</summary>
public static class Evaluation
{
    /// <summary>Evaluates a record. A test that departs from the standard still gets its results, with findings.</summary>
    /// <exception cref="EvaluationException">The readings allow no result.</exception>
    public static TestResult Of(TestRecord record)
    {
        Reading[] readings = [.. record.Readings];
        RefuseNonsense(readings);
        var cycles = RecordedCycles.In(readings);
        var result = record.Kind == TestKind.SubgradeReaction
            ? new TestResult(record, cycles, []) { Subgrade = SubgradeReaction.Of(readings, cycles, record.SubgradeOrigin) }
            : new TestResult(record, cycles, StrainModuli.Of(record.Plate, readings, cycles)) { ThirdCycle = ThirdCycleOf(readings, cycles) };

        var sheet = new AuditSheet();
        var course = new TestCourse(record, readings, cycles);
        ApparatusAudit.OfTest(sheet, record, course.Scale.Highest);
        SiteAudit.Run(sheet, record);
        ProcedureAudit.Run(sheet, course, result);
        ReportAudit.Run(sheet, record);
        return result with { Findings = sheet.Findings(), NotChecked = sheet.NotChecked() };
    }

    private static void RefuseNonsense(Reading[] readings)
    {
        var index = Array.FindIndex(readings, reading => !double.IsFinite(reading.Stress.Megapascals + reading.Settlement.Millimetres));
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

    private static ThirdCycleResult? ThirdCycleOf(Reading[] readings, List<LoadCycle> cycles) => cycles.Count > 2
        ? new ThirdCycleResult(readings[cycles[2].Peak].Stress, readings[cycles[2].Peak].Settlement, readings[cycles[1].Peak].Settlement)
        : null;
}
