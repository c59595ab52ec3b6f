using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Training;

/// <summary>What one trainee has done, as a document for the personnel file.</summary>
internal static class TrainingRecord
{
    public static Document Of(string trainee, IEnumerable<Result> results)
    {
        List<AttemptFile> finished =
            [.. results.Select(result => result.File).Where(file => file.Debrief?.IsMarked == true).OrderBy(file => file.Started)];
        var lessons = finished.GroupBy(file => file.Lesson.Id).ToList();
        var examsPassed = lessons.Count(lesson => lesson.Any(file => file.Mode == Mode.Exam && file.Debrief!.Passed));
        return new Document(
            new Phrase("Training record", "Schulungsnachweis"),
            [
                new Headlines(
                [
                    new(new Phrase("Lessons finished", "Lektionen beendet"), Words.Number(lessons.Count, 0)),
                    new(new Phrase("Passed as an exam", "Als Prüfung bestanden"), Words.Number(examsPassed, 0)),
                    new(new Phrase("Attempts", "Durchgänge"), Words.Number(finished.Count, 0)),
                ]),
                .. OldRules(finished),
                new Prose(new Phrase(
                    "Plate loading test to DIN 18134:2001-09, practised on a simulated rig. Nobody's identity was checked.",
                    "Plattendruckversuch nach DIN 18134:2001-09, geübt am simulierten Gerät. Die Identität wurde nicht geprüft.")),
                new Subheading(new Phrase("Attempts", "Durchgänge")),
                Table(finished),
                .. lessons.SelectMany(lesson => Latest(lesson.Last())),
                new Signatures([Stationery.PlaceAndDate, new Phrase("Trainee", "Teilnehmer/in"), new Phrase("Instructor", "Ausbilder/in")]),
            ])
        {
            Subtitle = trainee,
        };
    }

    private static Block[] OldRules(List<AttemptFile> finished) =>
        !finished.Exists(file => file.Debrief is { Passed: true, MarkedBy: MarkingRules.First }) ? [] :
        [
            new Banner(
                Tone.Warning,
                Phrase.Of($"Some passes are by the rules of {MarkingRules.First}", $"Teils nach Regelstand {MarkingRules.First} bestanden"),
                new Phrase(
                    "Those rules let grave mistakes pass. Before you sign, check these attempts with plateload train mark.",
                    "Diese Regeln ließen schwere Fehler durchgehen. Prüfen Sie vor der Unterschrift mit plateload train mark nach.")),
        ];

    private static DataTable Table(List<AttemptFile> finished) => new(
        [
            DataColumn.Text(new Phrase("Started", "Beginn")),
            DataColumn.Text(new Phrase("Lesson", "Lektion")),
            DataColumn.Text(new Phrase("Mode", "Modus")),
            new DataColumn(new Phrase("Score", "Punkte")),
            DataColumn.Text(new Phrase("Result", "Ergebnis")),
            DataColumn.Text(new Phrase("Rules", "Regelstand")),
            DataColumn.Text(new Phrase("Clauses missed", "Verfehlte Abschnitte")),
        ],
        finished.ConvertAll(file => new DataRow(
            Names.Of(file.Started),
            file.Lesson.Title,
            Names.Of(file.Mode),
            Words.Number(file.Debrief!.Score, 0).Strong(),
            new Words(file.Debrief.Outcome).Toned(file.Debrief.Passed ? Tone.Good : Tone.Bad),
            file.Debrief.MarkedBy,
            file.Debrief.Mistakes.Count == 0 ? Words.Dash : Phrase.Join(", ", file.Debrief.Clauses.Select(Names.OfClause)))));

    private static Block[] Latest(AttemptFile file) => file.Debrief!.Mistakes.Count == 0 && file.Debrief.Passed ? [] :
    [
        new Subheading(Phrase.Of($"Still to practise: {file.Lesson.Title}", $"Noch zu üben: {file.Lesson.Title}"), Level: 2),
        new Remarks(
        [
            .. file.Debrief.Failures?.Select(failure => new Remark(Tone.Bad, failure.Title, null, failure.Message)) ?? [],
            .. file.Debrief.Mistakes.Select(mistake => new Remark(
                Tone.Bad,
                Phrase.Of($"−{mistake.Points}"),
                Names.OfClause(mistake.Clause),
                Phrase.Of($"{mistake.Message}\n{mistake.Action}"))),
        ]),
    ];
}
