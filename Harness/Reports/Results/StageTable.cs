using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>Clause 8.1 j: every reading, as in the standard's Tables 1 and 2. Columns with nothing in them are left out.</summary>
internal static class StageTable
{
    public static Block[] Of(TestRecord record, IReadOnlyList<LoadCycle> cycles)
    {
        var columns = Columns(record).ToArray();
        var groups = Groups(cycles);
        var rows = record.Readings.Select((reading, stage) =>
            new Row([Words.Number(stage, 0), .. columns.Select(column => column.Cell(reading))]) { Group = groups.GetValueOrDefault(stage) });
        var basis = record.Arm switch
        {
            null => new Phrase(
                "With no lever ratio on record, they equal the settlement.",
                "Ohne Angabe eines Hebelverhältnisses sind sie gleich der Setzung."),
            { HasFulcrum: false } => new Phrase(
                "With a slide bearing they equal the settlement.", "Beim Linearlager sind sie gleich der Setzung."),
            { LeverRatio: var ratio } => Phrase.Of(
                $"The settlement is the reading times {ratio:0.###}.", $"Die Setzung ist die Ablesung mal {ratio:0.###}."),
        };
        return
        [
            new Heading(new Phrase("Readings", "Messwerte")),
            new DataTable([new Column(new Phrase("Stage", "Laststufe")), .. columns.Select(column => column.Column)], [.. rows]),
            new Prose(
                Phrase.Of($"Gauge readings count from the zero reading. {basis}", $"Die Ablesungen zählen ab der Nullablesung. {basis}"),
                IsSmall: true),
        ];
    }

    private static IEnumerable<(Column Column, Func<Reading, Words> Cell)> Columns(TestRecord record)
    {
        var (readings, arm) = (record.Readings, record.Arm ?? ContactArm.SlideBearing);
        var decimals = InHundredths(reading => reading.Settlement) || InHundredths(reading => arm.ReadingFor(reading.Settlement)) ? 2 : 3;
        yield return (new(new Phrase("Load F", "Last F"), "kN"), reading => Words.Number(record.Plate.LoadFor(reading.Stress).Kilonewtons, 2));
        yield return (new(new Phrase("Stress σ₀", "Spannung σ₀"), Wording.StressUnit), reading => Words.Number(reading.Stress.Megapascals, 3));
        yield return (new(new Phrase("Gauge reading", "Ablesung"), "mm"),
            reading => Words.Number(arm.ReadingFor(reading.Settlement).Millimetres, decimals));
        yield return (new(new Phrase("Settlement s", "Setzung s"), "mm"),
            reading => Words.Number(reading.Settlement.Millimetres, decimals).Strong());

        if (readings.Any(reading => reading.Time is not null))
        {
            yield return (new(new Phrase("Time", "Zeit"), "min:s"), reading => Wording.Clock(reading.Time));
        }

        if (readings.Any(reading => reading is { Time: not null, Hold: not null }))
        {
            yield return (new(new Phrase("Held", "Wartezeit"), "min:s"), reading => Wording.Clock(reading.Time - reading.Hold?.Start));
        }

        if (readings.Any(reading => Note(reading).Length > 0))
        {
            yield return (Column.Text(new Phrase("Note", "Bemerkung")), reading => Wording.Join("; ", Note(reading)));
        }

        bool InHundredths(Func<Reading, Length> length) =>
            readings.All(reading => Math.Abs(Math.IEEERemainder(length(reading).Millimetres, 0.01)) < 1e-7);
    }

    private static Phrase[] Note(Reading reading) =>
    [
        .. reading.IntendedStress is { Megapascals: var intended }
            ? [Phrase.Of($"{intended:0.000} MN/m² intended", $"{intended:0.000} MN/m² vorgesehen")]
            : Array.Empty<Phrase>(),
        .. Wording.Of(reading.Note) is { } note ? [note.Phrase] : Array.Empty<Phrase>(),
    ];

    /// <summary>Titles by the index of the reading that they stand above.</summary>
    private static Dictionary<int, Words> Groups(IReadOnlyList<LoadCycle> cycles)
    {
        var groups = new Dictionary<int, Words>();
        foreach (var cycle in cycles)
        {
            groups[cycle.Number == 1 ? 0 : cycle.First + 1] = LoadSettlementChart.Loading(cycle.Number);
            if (cycle.Last > cycle.Peak)
            {
                groups[cycle.Peak + 1] = LoadSettlementChart.Unloading;
            }
        }

        return groups;
    }
}
