namespace PlateLoadSim.Formats;

/// <summary>An unloading that is listed from the lowest load up, with no caption, would pass for a very stiff second loading.</summary>
internal static class UnloadingOrder
{
    /// <summary>An unloading's highest stage is half the maximum load.</summary>
    private const double MostShare = 0.6;

    public static void RefuseIfInDoubt(Table table, double[] stresses, Column load, Column settlement)
    {
        var peak = EndOfRise(stresses, 0);
        var second = EndOfRise(stresses, peak + 1);
        var third = EndOfRise(stresses, second + 1);
        if (third >= stresses.Length || load.IsChosen || settlement.IsChosen || ReadingFields.IsOurOwn(table))
        {
            return;
        }

        var dropsAtOnce = stresses[peak + 1] <= LoadColumns.PreloadMegapascals;
        if (dropsAtOnce && second > peak + 1 && stresses[second] <= MostShare * stresses[peak] && stresses[third] > stresses[second])
        {
            var option = ColumnChoice.For(load, settlement);
            throw table.Refuse(table.CellAt(load, peak + 1), $"the rows from here to line {table.Rows[second].Line} may be the unloading, "
                + "listed from the lowest load up, or a short second loading. For the one, write \"Unloading\" above them "
                + $"and \"Second loading\" below; for the other, give {option}.");
        }
    }

    private static int EndOfRise(double[] stresses, int row)
    {
        while (row + 1 < stresses.Length && stresses[row + 1] >= stresses[row])
        {
            row++;
        }

        return row;
    }
}
