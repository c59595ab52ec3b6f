using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using static System.FormattableString;

namespace PlateLoadSim.Formats.Ags;

/// <summary>
/// One table of readings. Its columns tell whether they are an oedometer's, or a permeameter's under a constant or a falling head.
/// </summary>
internal sealed class CompanionTable(Table table, SpecimenSetup setup)
{
    private const int FewestForCurve = 6;

    private readonly Column _time = table.Single(CompanionFields.Time)!;
    private readonly double[] _seconds = table.Numbers(table.Single(CompanionFields.Time)!);

    public Investigation Read()
    {
        var (settlement, volume) = (table.Single(CompanionFields.Settlement), table.Single(CompanionFields.Volume));
        if (settlement is not null && (volume ?? table.First(CompanionFields.Head)) is { } other)
        {
            throw table.Refuse(
                other.Title, $"{settlement.Title.Quoted} and {other.Title.Quoted} belong to different tests. Remove one of them.");
        }

        var specimens = Runs([.. Enumerable.Range(0, table.Rows.Count)], CompanionFields.Location, CompanionFields.Depth);
        var measured = (settlement ?? volume) is { } column ? table.Numbers(column) : null;
        return settlement is null
            ? new Investigation { Permeabilities = [.. specimens.Select(rows => Permeability(rows, measured))] }
            : new Investigation { Consolidations = [.. specimens.SelectMany(rows => Increments(rows, measured!))] };
    }

    /// <summary>Cuts rows where one of the fields changes. An empty cell continues the one above.</summary>
    private List<List<int>> Runs(List<int> rows, params Field[] fields)
    {
        var (runs, last) = (new List<List<int>>(), new string?[fields.Length]);
        foreach (var row in rows)
        {
            string?[] now = [.. fields.Select((field, i) => Text(field, row) ?? last[i])];
            if (runs.Count == 0 || !now.SequenceEqual(last))
            {
                runs.Add([]);
            }

            runs[^1].Add(row);
            last = now;
        }

        return runs;
    }

    private string? Text(Field field, int row) =>
        table.Single(field) is { } column && table.CellAt(column, row) is { IsBlank: false } cell ? cell.Text : null;

    private double? Number(Field field, int row) => table.Single(field) is { } column ? table.NumberAt(column, row) : null;

    private InputException Refuse(int row, string problem) => table.Refuse(table.CellAt(_time, row), problem);

    private TestPlace PlaceOf(int row)
    {
        var (location, depth) = (Text(CompanionFields.Location, row), Number(CompanionFields.Depth, row) / 1000);
        return new TestPlace(location, depth, location is null && depth is null ? Path.GetFileName(table.Sheet.Place) : null);
    }

    private Length Size(double? given, Field field, string option, int row) => (given ?? Number(field, row)) switch
    {
        null => throw Refuse(row, $"the test needs {field.Name}. Add such a column, or give {option}."),
        >= 0.1 and <= 1e6 and var size => Length.FromMillimetres(size),
        var size => throw Refuse(row, Invariant($"{field.Name} cannot be {size}. Correct the value or its unit.")),
    };

    private Temperature? TemperatureOf(List<int> rows) => (setup.Celsius ?? rows.Average(row => Number(CompanionFields.Temperature, row))) switch
    {
        null => null,
        >= 0 and <= 60 and var celsius => Temperature.FromCelsius(celsius),
        var celsius => throw Refuse(rows[0], Invariant($"the water cannot be at {celsius:0.#} °C. Give a temperature from 0 to 60.")),
    };

    private void RequireRisingTimes(List<int> rows, string wayOut)
    {
        for (var i = 0; i < rows.Count; i++)
        {
            if (i == 0 ? _seconds[rows[0]] < 0 : _seconds[rows[i]] <= _seconds[rows[i - 1]] * (1 + 1e-9))
            {
                throw Refuse(rows[i], $"the time {table.CellAt(_time, rows[i]).Quoted} does not follow the one before. {wayOut}");
            }
        }
    }

    /// <summary>A gauge that is not set back between increments gives each one's height; so does one that is, by adding up.</summary>
    private IEnumerable<ConsolidationResult> Increments(List<int> specimen, double[] gauge)
    {
        var place = PlaceOf(specimen[0]);
        var height = Size(setup.HeightMm, CompanionFields.Height, "--height", specimen[0]);
        var marker = table.First(CompanionFields.Increment) is null ? CompanionFields.Stress : CompanionFields.Increment;
        foreach (var (index, rows) in Runs(specimen, marker).Index())
        {
            RequireRisingTimes(rows, "Count times from the start of each increment, and number the increments in a column increment.");
            var change = Length.FromMillimetres(gauge[rows[^1]] - gauge[rows[0]]);
            if (rows.Count < FewestForCurve || change.Abs() >= height * 0.9)
            {
                throw rows.Count < FewestForCurve
                    ? Refuse(rows[^1], $"this increment has too few readings for a curve. Give at least {FewestForCurve}.")
                    : Refuse(rows[^1], $"a specimen of {height} cannot settle {change.Abs()}. Check the units.");
            }

            var name = Text(CompanionFields.Increment, rows[0]) ?? Invariant($"{index + 1}");
            yield return ConsolidationResult.Of(new ConsolidationReadings(place, name, height, [.. rows.Select(row => (_seconds[row], gauge[row]))])
            {
                DrainsOneWay = setup.DrainsOneWay,
                Temperature = TemperatureOf(rows),
                Stress = Number(CompanionFields.Stress, rows[0]) is { } stress ? Stress.FromMegapascals(stress) : null,
            });
            height -= change;
        }
    }

    private PermeabilityTest Permeability(List<int> rows, double[]? volumes)
    {
        var readings = new PermeameterReadings(
            PlaceOf(rows[0]),
            Size(setup.DiameterMm, CompanionFields.Diameter, "--diameter", rows[0]),
            Size(setup.HeightMm, CompanionFields.Height, "--height", rows[0]),
            volumes is null ? FallingHead(rows) : ConstantHead(rows, volumes))
        {
            Standpipe = volumes is null ? Size(setup.StandpipeMm, CompanionFields.Standpipe, "--standpipe", rows[0]) : null,
            Temperature = TemperatureOf(rows),
        };
        return PermeabilityTest.Of(readings) is { Permeability: > 0 and < double.PositiveInfinity } test
            ? test
            : throw Refuse(rows[^1], "no water flows in these readings. Give at least two, with a volume that grows or a head that falls.");
    }

    /// <summary>Rows may be a running total or separate collections: either way each is a volume and the time that it took.</summary>
    private List<PermeameterReading> ConstantHead(List<int> rows, double[] volumes)
    {
        var tare = _seconds[rows[0]] == 0 ? volumes[rows[0]] : 0;
        double? head = null;
        return rows.ConvertAll(row => _seconds[row] < 0 || volumes[row] < tare
            ? throw Refuse(row, "the time or the volume is less than at the start. Give what has been collected, and the time that it took.")
            : new PermeameterReading(
                _seconds[row],
                Size(setup.HeadMm ?? (head = Number(CompanionFields.Head, row) ?? head), CompanionFields.Head, "--head", row),
                volumes[row] - tare));
    }

    private List<PermeameterReading> FallingHead(List<int> rows)
    {
        const string WayOut = "Give one filling of the standpipe in each file.";
        RequireRisingTimes(rows, WayOut);
        var points = rows.ConvertAll(row => new PermeameterReading(_seconds[row], Size(null, CompanionFields.Head, "its value", row)));
        var rise = Enumerable.Range(1, rows.Count - 1).FirstOrDefault(i => points[i].Head > points[i - 1].Head * 1.02);
        return rise == 0 ? points : throw Refuse(rows[rise], $"the head rises here. {WayOut}");
    }
}
