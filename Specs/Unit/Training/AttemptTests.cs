using CsCheck;
using PlateLoadSim.Training;

namespace PlateLoadSim.Specs.Unit.Training;

[TestFixture]
internal sealed class AttemptTests
{
    private static readonly Gen<string> AnyReading = Gen.OneOf("0", "1,5", "2.25", "-3", "9999", "x");

    private static readonly Gen<Move> AnyMove = Gen.Frequency(
        (8, Gen.Enum<Effort>().Select(Move.Pump)),
        (2, Gen.Enum<Effort>().Select(Move.Release)),
        (2, Gen.OneOf(10, 30, 60).Select(Move.Wait)),
        (3, Gen.Select(Gen.OneOf("", Move.Overshoot), AnyReading, (name, value) => new Move(Verb.Record, name, value))),
        (1, Gen.OneOf(Verb.ZeroLoad, Verb.ZeroDial, Verb.Strike, Verb.Stopwatch, Verb.Pause, Verb.Back).Select(verb => new Move(verb))));

    [Test]
    public void Whatever_is_done_to_the_rig_ends_in_a_debrief_that_can_be_stored(
        [Values("first-test", "failure", "ks", "calibration")] string lesson)
    {
        using var folder = new ScratchFolder();
        Gen.Select(AnyMove.Array[0, 80], Gen.OneOf("0", "-1", "0.5", "9999", "1e-300")).ForAll(
            (moves, number) =>
            {
                var trainee =
                    Trainee.In(lesson, ("radius", number), ("peak1", number), ("peak2", number), ("origin", number), ("fmax", number));
                trainee.Until(now => now.Phase == Phase.Measure);
                foreach (var move in moves.Append(new Move(Verb.Next)))
                {
                    trainee.Attempt.Do(move);
                    Assert.That(trainee.Attempt.Look().Advice, Is.Not.Null);
                }

                var kept = new KeptLesson(lesson, LessonKind.Ev, new("a", "b"), "");
                new AttemptFile(1, "A", kept, Mode.Guided, 1, default, 0, [], trainee.Finish()).Write(folder["a.json"]);
                Assert.That(AttemptFile.Read(folder["a.json"]).Debrief!.Score, Is.InRange(0, 99));
            },
            cases: 40);
    }

    [Test]
    public void A_replay_arrives_where_the_trainee_was()
    {
        var trainee = Trainee.In("overshoot");
        trainee.Until(now => now.Entries.Count == 5);
        trainee.Attempt.AdvanceTo(trainee.Attempt.Seconds + 7);

        var replayed = Attempt.Replay(trainee.Attempt.Assignment, trainee.Attempt.Moves, trainee.Attempt.Seconds).Look();

        Assert.That(replayed.Displays, Is.EqualTo(trainee.Attempt.Look().Displays));
        Assert.That(replayed.Entries, Is.EqualTo(trainee.Attempt.Look().Entries));
    }

    [TestCase("1.25", 1.25)]
    [TestCase(" 1,25 ", 1.25)]
    [TestCase("1,250", 1.25)]
    [TestCase("-0,03", -0.03)]
    [TestCase("1,2,5", null)]
    [TestCase("NaN", null)]
    [TestCase("", null)]
    public void Numbers_take_either_decimal_mark(string typed, double? value) => Assert.That(Answers.ParseNumber(typed), Is.EqualTo(value));

    [Test]
    public void Measuring_starts_only_when_everything_is_chosen() =>
        Assert.That(Trainee.In("first-test").Attempt.Do(new Move(Verb.Next)), Is.False);

    [Test]
    public void The_clock_stops_when_nobody_has_moved_for_ten_minutes()
    {
        var trainee = Trainee.In("first-test");
        trainee.Until(now => now.Phase == Phase.Measure);

        trainee.Attempt.AdvanceTo(599);
        Assert.That(trainee.Attempt.IsClockRunning);
        trainee.Attempt.AdvanceTo(600);
        Assert.That(trainee.Attempt.IsClockRunning, Is.False);
        trainee.Attempt.Do(new Move(Verb.Run));
        Assert.That(trainee.Attempt.IsClockRunning);
    }
}
