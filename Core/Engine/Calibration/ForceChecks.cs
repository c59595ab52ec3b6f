namespace PlateLoadSim.Engine;

/// <summary>DIN 18134, A.4.1.</summary>
internal static class ForceChecks
{
    public static List<ForceError> Run(CalibrationSheet sheet, ForceCalibration calibration)
    {
        var loads = CalibrationProgramme.Loads(calibration.Plate);
        List<ForceError> errors = [.. calibration.Readings.Select((reading, index) => ErrorOf(reading, index, loads))];
        sheet.Presume(CalibrationRules.ForceTemperature, calibration.Temperature?.Celsius, CalibrationLimits.Temperature);
        OfTimes(sheet, errors, isComplete: OfStages(sheet, calibration.Plate, errors));
        OfErrors(sheet, CalibrationRules.ForceLoading, errors, ForceSeries.FirstLoading, ForceSeries.SecondLoading);
        OfErrors(sheet, CalibrationRules.ForceUnloading, errors, ForceSeries.Unloading);
        OfErrors(sheet, CalibrationRules.ForceZero, errors, ForceSeries.Zero);
        return errors;
    }

    /// <summary>Equation A.1. The error is relative to stage 8, not to the load applied.</summary>
    private static ForceError ErrorOf(ForceReading reading, int index, IReadOnlyList<Force> loads)
    {
        var percent = (reading.Indicated - reading.Reference) / loads[^1] * 100;
        Calibration.RefuseUnlessNumber(percent, index);
        return new ForceError(reading, StageOf(reading, loads), percent, CalibrationLimits.ForceError(reading.Series));
    }

    /// <summary>The load should be set on the system under calibration, but is found on the reference gauge as well.</summary>
    private static int? StageOf(ForceReading reading, IReadOnlyList<Force> loads)
    {
        var (index, nearest) = loads.Index().MinBy(stage => Miss(stage.Item));
        return Compare.AtMost(Miss(nearest), ProjectChoices.StageWithin) ? index + 1 : null;

        double Miss(Force load) => Math.Min((reading.Indicated - load).Abs() / loads[^1], (reading.Reference - load).Abs() / loads[^1]);
    }

    private static bool OfStages(CalibrationSheet sheet, Plate plate, List<ForceError> errors)
    {
        var missing = CalibrationProgramme.ForceSteps(plate)
            .Where(step => !errors.Exists(error => error.Reading.Series == step.Series && error.Stage == step.Stage))
            .ToList();
        if (missing is [var first, ..])
        {
            var (series, load) = (Name(first.Series), PrintedUnit.Kilonewtons.Print(first.Load.Kilonewtons));
            sheet.Say(CalibrationRules.ForceStages, Verdict.Inconclusive, Phrase.Of(
                $"Readings missing: {missing.Count}. The first to be missing is stage {first.Stage} ({load}) of the {series}.",
                $"Fehlende Ablesungen: {missing.Count}. Als erste fehlt Stufe {first.Stage} ({load}) der {series}."));
        }
        else
        {
            sheet.Say(CalibrationRules.ForceStages, Verdict.Pass, new Phrase(
                "Both loadings, the unloading and the zero error are complete.",
                "Beide Belastungen, die Entlastung und die Nullpunktablesung sind vollständig."));
        }

        return missing.Count == 0;
    }

    private static Phrase Name(ForceSeries series) => series switch
    {
        ForceSeries.FirstLoading => new Phrase("first loading", "ersten Belastung"),
        ForceSeries.SecondLoading => new Phrase("second loading", "zweiten Belastung"),
        ForceSeries.Unloading => new Phrase("unloading", "Entlastung"),
        _ => new Phrase("zero check", "Nullpunktprüfung"),
    };

    private static void OfTimes(CalibrationSheet sheet, List<ForceError> errors, bool isComplete)
    {
        // Where there is no load there is none to hold.
        var holds = errors.Where(error => error.Stage != 1).Select(Held);
        var waits = errors.Where(error => error.Reading.Series == ForceSeries.Zero).Select(Held);
        var changes = errors.Zip(errors.Skip(1), (before, after) => (after.Reading.Reached - before.Reading.Time)?.TotalSeconds);

        // A lost reading would look like a slow change.
        sheet.Presume(CalibrationRules.ForceChange, isComplete ? changes.Max() : null, Allowed.LoadChange);
        sheet.Presume(CalibrationRules.ForceHold, holds.Min(), Allowed.HoldOf(CalibrationProgramme.Hold));
        sheet.Presume(CalibrationRules.ForceZeroWait, waits.Min(), Allowed.HoldOf(CalibrationProgramme.ZeroWait));

        static double? Held(ForceError error) => (error.Reading.Time - error.Reading.Reached)?.TotalSeconds;
    }

    private static void OfErrors(CalibrationSheet sheet, Rule rule, List<ForceError> errors, params ForceSeries[] series)
    {
        var worst = errors.Where(error => series.Contains(error.Reading.Series)).MaxBy(error => Math.Abs(error.Percent));
        sheet.Judge(rule, worst?.Percent, Allowed.Around(0, CalibrationLimits.ForceError(series[0]), PrintedUnit.Percent));
    }
}
