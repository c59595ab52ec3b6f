using PlateLoadSim.Engine;

namespace PlateLoadSim.Bench;

/// <summary>Takes the readings of Annex A through the drivers. If an instrument fails, the record has those so far, and says why.</summary>
/// <param name="plate">The plate with which the apparatus is used.</param>
/// <param name="technician">Works the pump and places the gauge blocks.</param>
public sealed class CalibrationBench(Plate plate, ITechnician technician)
{
    /// <summary>Called with the record so far after every reading.</summary>
    public Action<CalibrationRecord>? ReadingTaken { get; init; }

    /// <summary>A.4.1: sets each load by the load cell, and reads the reference gauge.</summary>
    public ForceCalibration CalibrateForce(LoadCell loadCell, LoadCell reference) =>
        Collect(ForceReadings(loadCell, reference), readings => new ForceCalibration(plate, readings));

    /// <summary>A.4.2: three series of gauge blocks under the stylus, each from its own zero.</summary>
    public SettlementCalibration CalibrateSettlement(Gauge gauge, ContactArm arm) =>
        Collect(SettlementReadings(gauge, arm), readings => new SettlementCalibration(plate, readings) { Arm = arm });

    private TRecord Collect<TReading, TRecord>(IEnumerable<TReading> coming, Func<TReading[], TRecord> record)
        where TRecord : CalibrationRecord
    {
        var readings = new List<TReading>();
        try
        {
            foreach (var reading in coming)
            {
                readings.Add(reading);
                ReadingTaken?.Invoke(record([.. readings]));
            }

            return record([.. readings]);
        }
        catch (InstrumentException e)
        {
            return (TRecord)(record([.. readings]) with { Interruption = e.Message });
        }
    }

    private IEnumerable<ForceReading> ForceReadings(LoadCell loadCell, LoadCell reference)
    {
        var load = new LoadControl(loadCell, technician);
        var tolerance = CalibrationProgramme.Loads(plate)[^1] * (ProjectChoices.HeldWithin / 2);
        load.Zero();
        var (start, referenceZero) = (technician.Now, reference.Link.ReadWhenSteady(technician));
        GoTo(CalibrationProgramme.Preload(plate), load, tolerance);
        foreach (var step in CalibrationProgramme.ForceSteps(plate))
        {
            GoTo(step.Load, load, tolerance);
            var shown = load.Read();
            var reached = technician.Now;
            while (technician.Now < reached + step.Hold)
            {
                load.Hold(step.Load, step.Load > Force.Zero ? shown : step.Load, tolerance, reached + step.Hold);
                shown = load.Read();
            }

            var truth = Force.FromKilonewtons(reference.Link.ReadWhenSteady(technician) - referenceZero);
            yield return new ForceReading(step.Series, shown, truth) { Reached = reached - start, Time = technician.Now - start };
        }
    }

    private void GoTo(Force target, LoadControl load, Force tolerance)
    {
        if (target == Force.Zero)
        {
            technician.Release();
            return;
        }

        for (var shown = load.Read(); (shown - target).Abs() > tolerance; shown = load.Read())
        {
            load.WorkTowards(target, shown);
        }
    }

    private IEnumerable<SettlementReading> SettlementReadings(Gauge gauge, ContactArm arm)
    {
        Length Over(Length block)
        {
            technician.PlaceGaugeBlock(block);
            return arm.SettlementFor(Length.FromMillimetres(gauge.Link.ReadWhenSteady(technician)));
        }

        for (var series = 1; series <= CalibrationProgramme.SettlementSeries; series++)
        {
            var zero = Over(Length.Zero);
            foreach (var block in CalibrationProgramme.GaugeBlocks(plate))
            {
                yield return new SettlementReading(series, block, Over(block) - zero);
            }
        }
    }
}
