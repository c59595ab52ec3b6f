using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>The table of a force calibration.</summary>
internal static class ForceTable
{
    /// <summary>A force this many times Fmax, or a highest force this many times less, is a slip of the unit and no error of the gauge.</summary>
    private const double OutOfAllProportion = 20;

    public static CalibrationRecord Read(Table table, TestSetup rig)
    {
        var (plate, series) = (rig.PlateOrUsual, CalibrationFile.SeriesOf(table));
        var (indicated, reference) = (Forces(table, CalibrationFields.IndicatedForce, plate), Forces(table, CalibrationFields.ReferenceForce, plate));
        var (reached, times) = (Times.In(table, CalibrationFields.Reached), Times.In(table, ReadingFields.Time));
        return new ForceCalibration(plate, [.. series.Select((name, row) => new ForceReading(
            CalibrationFields.ForceSeriesIn(new Heading(name.Text))
                ?? throw table.Refuse(name, $"{name.Quoted} is not a series. Write load1, load2, unload or zero."),
            Force.FromKilonewtons(indicated[row]),
            Force.FromKilonewtons(reference[row]))
        {
            Reached = Times.At(reached, row),
            Time = Times.At(times, row),
        })]);
    }

    private static double[] Forces(Table table, Field field, Plate plate)
    {
        var column = table.Single(field)!;
        var (forces, maximum) = (table.Numbers(column), CalibrationProgramme.Loads(plate)[^1]);
        var peak = Series.IndexOfLargest(forces);
        var tooLarge = Series.Find(forces, row => Math.Abs(forces[row]) > OutOfAllProportion * maximum.Kilonewtons);
        var tooSmall = column.Unit!.Size < 1 && forces[peak] > 0 && forces[peak] < maximum.Kilonewtons / OutOfAllProportion ? peak : -1;
        if (Math.Max(tooLarge, tooSmall) is >= 0 and var row)
        {
            throw table.Refuse(table.CellAt(column, row), $"the force {table.CellAt(column, row).Text} {column.Unit} does not fit a {plate}, "
                + $"which is calibrated up to {maximum}. Check the column's unit, or correct the value.");
        }

        return forces[peak] < -maximum.Kilonewtons / OutOfAllProportion
            ? throw table.Refuse(table.CellAt(column, peak), "the force is negative. Write compression as positive.")
            : forces;
    }
}
