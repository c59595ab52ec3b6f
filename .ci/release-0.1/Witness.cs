using PlateLoadSim.Rig;
using PlateLoadSim.Training;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>Does with the classes of release 0.1 what its commands cannot: attends the trainer, and tells what it reads.</summary>
internal static class Witness
{
    private const int ReadingsBeforeLeaving = 4;

    private static void Main(string[] args)
    {
        switch (args)
        {
            case ["train", var results, var lessons]:
                Train(results, lessons);
                break;
            case ["mishaps"]:
                Console.WriteLine(string.Concat(MishapKey.All.Select(key => $"{key.Name} = {key.Size.Typical}\n")));
                break;
            case ["commands"]:
                Console.WriteLine(Fields.Of(Readers.Commands())!.ToJsonString());
                break;
            case ["read", var format, .. var paths]:
                Console.WriteLine(Fields.Of(Readers.Open(Enum.Parse<StoredFormat>(format), paths))!.ToJsonString());
                break;
            default:
                throw new ArgumentException($"There is no command '{string.Join(' ', args)}'.");
        }
    }

    /// <summary>Each lesson is finished by a careful trainee and by a hasty one, and left open by a third.</summary>
    private static void Train(string results, string lessons)
    {
        using var classroom = new Classroom(new ClassroomOptions(results, lessons, Seed: 7), TimeProvider.System);
        foreach (var lesson in classroom.ReadLessons().Lessons)
        {
            Attend(classroom, lesson, "Careful Müller (generated)", AsAdvised);
            Attend(classroom, lesson, "Hasty, \"H\" (generated)", WithoutReport);
            Attend(classroom, lesson, "Absent (generated)", now => now.Entries.Count < ReadingsBeforeLeaving ? AsAdvised(now) : null);
        }

        Attend(classroom, LessonShelf.BuiltIn[0], "Examinee (generated)", FirstAnswerOnly, Mode.Exam);
    }

    private static Move? AsAdvised(Situation now) => now.Advice?.Move;

    private static Move? WithoutReport(Situation now) => now.Phase == Phase.Report ? new Move(Verb.Next) : AsAdvised(now);

    private static Move? FirstAnswerOnly(Situation now) =>
        now.Moves == 0 ? Move.Answer(now.Sheet.Questions[0].Id, now.Sheet.Questions[0].Model) : null;

    private static void Attend(Classroom classroom, Lesson lesson, string trainee, Func<Situation, Move?> nextMove, Mode mode = Mode.Guided)
    {
        var id = classroom.Start(trainee, lesson, mode);

        // The classroom's clock follows real time, so the moves are made beside it, and stored as its sessions store them.
        var (file, path) = (classroom.Store.Read(id)!, classroom.Store.PathOf(id));
        var attempt = file.Resume(path);
        while (nextMove(attempt.Look()) is { } move)
        {
            if (!attempt.Do(move))
            {
                throw new InvalidOperationException($"{lesson.Id}: {move} was refused.");
            }
        }

        (file with { Seconds = attempt.Seconds, Moves = attempt.Moves, Debrief = attempt.Debrief }).Write(path);
    }
}
