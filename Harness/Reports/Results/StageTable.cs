using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>Clause 8.1 j: every reading, as in the standard's Tables 1 and 2, with its notes and how it was read.</summary>
internal sealed class StageTable
{
    private readonly TestRecord _record;
    private readonly StageColumns _source;
    private readonly List<StageColumn> _columns;

    public StageTable(TestRecord record, IReadOnlyList<LoadCycle> cycles)
    {
        (_record, _source) = (record, new StageColumns(record));
        _columns = _source.All();
        var groups = Groups(cycles);
        var rows = record.Readings.Select((reading, stage) => Line(reading, stage) with { Group = groups.GetValueOrDefault(stage) });
        Table = new DataTable([new DataColumn(new Phrase("Stage", "Stufe")), .. _columns.Select(column => column.Column)], [.. rows]);
    }

    public DataTable Table { get; }

    public Block[] Blocks() =>
    [
        new Subheading(new Phrase("Readings", "Messwerte")),
        Table,
        .. Prose.IfAny(Phrase.Join(" ", StageNotes())),
        .. Prose.IfAny(Phrase.Join(" ", Footnotes()), isSmall: true),
        .. Prose.IfAny(Phrase.Join(" ", Account()), isSmall: true),
    ];

    /// <summary>Titles by the index of the reading that they stand above.</summary>
    private static Dictionary<int, Words> Groups(IReadOnlyList<LoadCycle> cycles)
    {
        var groups = new Dictionary<int, Words>();
        foreach (var cycle in cycles)
        {
            groups[cycle.Number == 1 ? 0 : cycle.First + 1] = LoadCycle.NameOfLoading(cycle.Number);
            if (cycle.Last > cycle.Peak)
            {
                groups[cycle.Peak + 1] = LoadSettlementChart.Unloading;
            }
        }

        return groups;
    }

    private static IEnumerable<Phrase> NotesOn(Reading reading)
    {
        if (reading.IntendedStress is { } intended)
        {
            var stress = Words.Number(intended.Megapascals, 3).Phrase;
            yield return Phrase.Of($"{stress} MN/m² intended", $"{stress} MN/m² vorgesehen");
        }

        if (!string.IsNullOrWhiteSpace(reading.Note))
        {
            yield return reading.WordedNote!;
        }
    }

    private DataRow Line(Reading reading, int stage) => new([Words.Number(stage, 0), .. _columns.Select(column => column.Cell(reading))]);

    private IEnumerable<Phrase> StageNotes() => _record.Readings.Index()
        .Select(stage => (stage.Index, Text: Phrase.Join("; ", NotesOn(stage.Item))))
        .Where(stage => stage.Text.English.Length > 0)
        .GroupBy(stage => stage.Text, stage => stage.Index)
        .Select(note => Wording.Sentence(note.Count() == 1
            ? Phrase.Of($"Stage {note.First()}: {note.Key}", $"Stufe {note.First()}: {note.Key}")
            : Phrase.Of($"Stages {string.Join(", ", note)}: {note.Key}", $"Stufen {string.Join(", ", note)}: {note.Key}")));

    private IEnumerable<Phrase> Footnotes()
    {
        if (_columns.Where(column => column.IsAsWritten).Select(column => column.Column).ToList() is [_, ..] written)
        {
            var titles = Phrase.Join(", ", written.Select(column => Phrase.Of($"{column.Title.Phrase} ({column.Unit?.Phrase})")));
            yield return Phrase.Of($"As written on the sheet: {titles}.", $"Wie im Messblatt notiert: {titles}.");
        }

        if (_source.WorksReadingsBack)
        {
            var ratio = _record.Arm!.LeverRatio;
            yield return Phrase.Of(
                $"The readings are worked back, as the settlement over {ratio:0.###}.",
                $"Die Ablesungen sind zurückgerechnet, als Setzung durch {ratio:0.###}.");
        }

        if (_record.Readings.Any(reading => reading.Gauges?.Tilt is not null))
        {
            yield return new Phrase(
                "The settlement is the mean of the gauges, and the tilt is how much deeper one side of the plate lies.",
                "Die Setzung ist das Mittel der Messuhren, die Kippung der Höhenunterschied quer über die Platte.");
        }
    }

    private IEnumerable<Phrase> Account() =>
        _record.Account?.Lines().Select(line => Wording.Sentence(Phrase.Of($"{line.Label}: {line.Text}"))) ?? [];
}
