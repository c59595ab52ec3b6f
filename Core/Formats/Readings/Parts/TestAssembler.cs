using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>Makes whole tests of a sheet's tables, each as one table with its rows in the order in which they were read.</summary>
internal static class TestAssembler
{
    private const int MostUnloadingRows = 4;
    private const int MostRowsOfResults = 3;

    public static List<TestPart> Assemble(List<Table> tables, TestKind kind)
    {
        if (tables is [var own] && ReadingFields.IsOurOwn(own) && own.First(ReadingFields.Test) is null)
        {
            return [new TestPart(own)];
        }

        var cut = new List<List<TestPart>>();
        var ignored = new List<Phrase>();
        foreach (var part in tables.SelectMany(SharedLoads.Split))
        {
            if (cut.Count > 0 && IsTableOfResults(part) && !part.Table.IsHeadedLike(tables[0]))
            {
                ignored.Add(RoleLog.Lines(part.FirstLine, part.LastLine));
                continue;
            }

            var filled = RowLabels.Cut(part).ConvertAll(SpareRows.Dropped);
            cut.Add(WithoutEmpty(filled));
        }

        var tests = new List<TestPart>();
        foreach (var part in InOrderOfTest(InOrderOfSheet(cut.FindAll(parts => parts.Count > 0))))
        {
            if (tests.Count == 0 || Restarts.StartsTest(tests[^1], part))
            {
                tests.Add(part);
            }
            else
            {
                tests[^1] = PartJoiner.Joined(tests[^1], part);
            }
        }

        var all = tests.SelectMany(test => Restarts.Split(test, kind)).ToList();
        if (all is [var first, ..])
        {
            RefuseLoneReloading(first);
        }

        foreach (var test in all)
        {
            test.Ignored.AddRange(ignored);
        }

        return all.Count > 1 ? [.. all.OrderBy(test => test.FirstLine).ThenBy(test => test.Column)] : all;
    }

    /// <summary>By itself, a second loading would give its modulus as Ev1.</summary>
    private static void RefuseLoneReloading(TestPart test)
    {
        if (test.Phase is { IsUnloading: false, Number: > 1 } && new RoughCurve(test.Table) is { SettlementColumn.IsChosen: false } curve
            && curve.Loadings().Count == 1)
        {
            var option = ColumnChoice.For(curve.LoadColumn, curve.SettlementColumn);
            throw test.Table.Refuse(test.PhaseCaption!, $"{test.PhaseCaption!.Quoted} has no first loading before it on its sheet. "
                + $"Move it below the first loading, or to its right. If it is a test of its own, give {option}.");
        }
    }

    private static List<TestPart> WithoutEmpty(List<TestPart> parts)
    {
        var filled = parts.FindAll(part => part.Table.Rows.Count > 0);
        filled.FirstOrDefault()?.Ignored.AddRange(parts.FindAll(part => part.Table.Rows.Count == 0).SelectMany(part => part.Ignored));
        return filled;
    }

    private static bool IsTableOfResults(TestPart part) => part is { Phase: null, Table.Rows.Count: <= MostRowsOfResults }
        && part.Table.Others.Exists(column => column.Heading.Says(Terms.Modulus));

    /// <summary>Line by line; but column by column where tests stand side by side, each with its later loadings below it.</summary>
    private static List<TestPart> InOrderOfSheet(List<List<TestPart>> tables)
    {
        if (tables.Count > 2)
        {
            var top = tables.FindAll(parts => parts[0].FirstLine == tables[0][0].FirstLine);
            if (top.Count > 1 && top.Skip(1).All(parts => Restarts.StartsTest(top[0][^1], parts[0])))
            {
                tables = [.. tables.OrderBy(parts => parts[0].Column)];
            }
        }

        return [.. tables.SelectMany(parts => parts)];
    }

    /// <summary>Forms list an unloading beside the loading's stages, from the lowest up, and sometimes after the second loading.</summary>
    private static List<TestPart> InOrderOfTest(List<TestPart> parts)
    {
        for (var i = 1; i < parts.Count; i++)
        {
            if (parts[i].Phase is not { IsUnloading: true } unloading)
            {
                continue;
            }

            var curve = new RoughCurve(parts[i].Table);
            var endsAtCaption = parts[i].StandsAlone || curve.Loads.Length <= MostUnloadingRows
                || parts.ElementAtOrDefault(i + 1)?.Phase is not null;
            if (endsAtCaption && Ascends(curve.Loads))
            {
                parts[i] = parts[i] with { Table = parts[i].Table with { Rows = [.. Enumerable.Reverse(parts[i].Table.Rows)] } };
                parts[i].Steps.Add(new Phrase("the unloading is read from the bottom up", "Entlastung von unten nach oben gelesen"));
            }

            var followsTwoLoadings = i > 1 && parts[i - 1].Phase is { IsUnloading: false, Number: 2 }
                && parts[i - 2].Phase?.IsLater != true;
            if (followsTwoLoadings && unloading.Number < 2 && parts[i].Column != parts[i - 1].Column && !EndsAtRest(parts[i - 2]))
            {
                (parts[i - 1], parts[i]) = (parts[i], parts[i - 1]);
            }
        }

        return parts;
    }

    private static bool EndsAtRest(TestPart part) => new RoughCurve(part.Table).IsAtRest(part.Table.Rows.Count - 1);

    private static bool Ascends(double[] loads) =>
        loads.Length > 1 && Series.Find(loads, row => row > 0 && loads[row] <= loads[row - 1]) < 0;
}
