using PlateLoadSim.Training;

namespace PlateLoadSim.Specs.Unit.Training;

/// <summary>Does what the coach says, except where a test gives it a habit of its own.</summary>
internal sealed class Trainee(Lesson lesson, long seed = 1)
{
    public static readonly DateOnly Today = new(2025, 6, 12);

    public Attempt Attempt { get; } = new(new Assignment(lesson.DrawnFor(seed), Mode.Guided, seed, Today));

    /// <summary>Gives the moves to make in place of the advised one, or <see langword="null"/> to follow it.</summary>
    public Func<Situation, Move[]?> Habit { get; init; } = _ => null;

    /// <summary>Answers that it gives, and keeps, whatever the coach says.</summary>
    public Dictionary<string, string> Insists { get; init; } = [];

    public static Lesson Lesson(string id) => LessonShelf.BuiltIn.Single(lesson => lesson.Id == id);

    public static Trainee In(string lesson, params (string Question, string Answer)[] insists) =>
        new(Lesson(lesson)) { Insists = insists.ToDictionary() };

    public Debrief Finish()
    {
        Until(situation => situation.Phase == Phase.Debrief);
        return Attempt.Debrief!;
    }

    public Situation Until(Func<Situation, bool> isThere)
    {
        var situation = Attempt.Look();
        for (; !isThere(situation); situation = Attempt.Look())
        {
            Assert.That(situation.Moves, Is.LessThan(2000), () => $"The coach goes round in circles: {situation.Advice}");
            foreach (var move in Habit(situation) ?? [Next(situation)])
            {
                Assert.That(Attempt.Do(move), () => $"{move} was refused.");
            }
        }

        return situation;
    }

    private Move Next(Situation situation)
    {
        if (situation.Phase == Phase.Measure || Insists.Count == 0)
        {
            return situation.Advice!.Move;
        }

        var open = situation.Form.Questions.FirstOrDefault(question =>
            Insists.TryGetValue(question.Id, out var own)
                ? (situation.Answers[question.Id] ?? "") != own
                : !question.IsRightIn(situation.Answers));
        return open is null ? new Move(Verb.Next) : Move.Answer(open.Id, Insists.GetValueOrDefault(open.Id, open.Model));
    }
}
