using System.Collections.Immutable;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Training;

/// <summary>One go at a lesson. It reads no clock and no disk: the same moves at the same seconds always lead to the same state.</summary>
internal sealed class Attempt(Assignment assignment)
{
    public const int MostMoves = 20_000;
    public const int MostEntries = 200;
    public const int MostSeconds = 12 * 3600;

    /// <summary>The clock stops by itself when a trainee has walked away.</summary>
    private const int IdleSeconds = 10 * 60;

    private readonly IJob _job = IJob.For(assignment);
    private readonly Quiz _quiz = new(assignment);
    private Answers _answers = Answers.None;
    private ImmutableList<Entry> _entries = [];
    private Workbench? _bench;
    private QuestionForm? _form;
    private int _stopwatchStart;
    private int _idleSince;
    private bool _isPaused;

    public Assignment Assignment => assignment;

    public Phase Phase { get; private set; }

    public ImmutableList<Move> Moves { get; private set; } = [];

    /// <summary>On the rig's clock.</summary>
    public int Seconds => _bench?.Now ?? 0;

    public bool IsClockRunning =>
        Phase == Phase.Measure && !_isPaused && Asked is null && Seconds < Math.Min(MostSeconds, _idleSince + IdleSeconds);

    public Debrief? Debrief { get; private set; }

    private AskedQuestion? Asked => _quiz.Due(Phase, _entries.Count);

    /// <summary>From the start of measuring on.</summary>
    public Fieldwork Work => new(_answers, _bench!, _entries) { Moves = Moves };

    private bool CanGoBack => Phase == Phase.Report || (Phase == Phase.Evaluate && !Digging.HasBegun(_answers));

    private QuestionForm Form => _form ??= Phase switch
    {
        Phase.SetUp => new QuestionForm(_job.SetUp(_answers)),
        Phase.Measure => new QuestionForm([]) { Chart = _job.Progress(Work) },
        Phase.Evaluate => _job.Evaluation(Work),
        Phase.Report => _job.Report(Work),
        _ => new QuestionForm([]),
    };

    /// <summary>A move that no longer makes sense, as after a change of the rules, is passed over.</summary>
    public static Attempt Replay(Assignment assignment, IEnumerable<Move> moves, int seconds)
    {
        var attempt = new Attempt(assignment);
        foreach (var move in moves)
        {
            attempt.AdvanceTo(move.At);
            attempt.Apply(move);
        }

        attempt.AdvanceTo(seconds);
        return attempt;
    }

    public Situation Look() => new(assignment, Phase, Moves.Count, _answers, Form, _job.Show(_answers, _bench, Phase))
    {
        Displays = _bench is null ? null : new Displays(_bench.Plate, _bench.Shown, Seconds, Seconds - _stopwatchStart, IsClockRunning),
        Entries = _entries,
        Asked = Asked,
        Notice = Phase == Phase.Measure ? Notices.Of(Work) : null,
        Advice = !assignment.HasCoach || Phase == Phase.Debrief ? null
            : Phase == Phase.Measure ? _job.Advise(Work)
            : FormCoach.Advise(Form, _answers, Phase),
        Query = Phase == Phase.Measure ? _job.Query(Work) : Queries.OfForm(Form, _answers),
        CanGoBack = CanGoBack,
    };

    public void AdvanceTo(int second) => _bench?.Wait(Math.Min(second, MostSeconds) - Seconds);

    /// <returns>Whether the move was possible.</returns>
    public bool Do(Move move) => (move.Verb != Verb.Back || CanGoBack) && Apply(move);

    /// <summary>Release 0.1 let trainees go back after digging, and what they did then has to replay.</summary>
    private bool Apply(Move move)
    {
        var at = Seconds;
        if ((Moves.Count >= MostMoves && move.Verb != Verb.Next) || !Take(move))
        {
            return false;
        }

        // Only the clock and the valves leave the sheet as it is.
        _form = move.Verb is Verb.Answer or Verb.Next or Verb.Back or Verb.Record or Verb.Strike ? null : _form;
        (Moves, _idleSince) = (Moves.Add(move with { At = at }), Seconds);
        return true;
    }

    private bool Take(Move move) => _quiz.Take(move) || (Phase == Phase.Measure ? Measure(move) : FillIn(move));

    private bool FillIn(Move move)
    {
        switch (move.Verb, Phase)
        {
            case (Verb.Answer, _) when Form.Questions.Any(question => question.Id == move.Name && question.Takes(move.Value)):
                _answers = _answers.With(move.Name, move.Value);
                break;
            case (Verb.Next, Phase.SetUp) when Form.IsComplete(_answers):
                (_bench, Phase) = (_job.Build(_answers), Phase.Measure);
                break;
            case (Verb.Next, Phase.Evaluate) when Form.IsComplete(_answers):
                Phase = Phase.Report;
                break;
            case (Verb.Next, Phase.Report):
                (Debrief, Phase) = (_job.Judge(Work), Phase.Debrief);
                break;
            case (Verb.Back, Phase.Evaluate or Phase.Report):
                Phase--;
                break;
            default:
                return false;
        }

        return true;
    }

    private Length? BlockFor(Move move) => assignment.Lesson.Kind != LessonKind.GaugeCalibration ? null
        : GaugeCalibrationJob.Blocks(_bench!.Plate).Where(length => Move.Block(length).Name == move.Name)
            .Select(length => (Length?)Length.FromMillimetres(length)).FirstOrDefault();

    /// <summary>Trainees choose their own stages, and the pump has to overshoot those.</summary>
    private void AimSlip(Workbench bench)
    {
        if (bench is { Slip: not null, SlippedAt: null } && !assignment.Lesson.IsFromFirstRelease)
        {
            bench.NextStage = Work.EvenStageAfter(Seconds);
        }
    }

    private bool Measure(Move move)
    {
        var (bench, effort) = (_bench!, Seconds < MostSeconds ? KebabCase.Parse<Effort>(move.Name) : null);
        switch (move.Verb)
        {
            case Verb.Pump when effort is not null:
                bench.Pump(effort.Value);
                break;
            case Verb.Release when effort is not null:
                bench.Release(effort.Value);
                break;
            case Verb.Wait when Move.Waits.FirstOrDefault(seconds => Move.Wait(seconds).Name == move.Name) is > 0 and var wait:
                AdvanceTo(Seconds + wait);
                break;
            case Verb.Block when BlockFor(move) is { } block && Seconds < MostSeconds:
                bench.PlaceBlock(block);
                break;
            case Verb.ZeroLoad:
                bench.ZeroLoad();
                break;
            case Verb.ZeroDial:
                bench.ZeroDial();
                break;
            case Verb.Record when _entries.Count < MostEntries && Answers.ParseNumber(move.Value) is { } written:
                _entries = _entries.Add(new Entry(Seconds, bench.Shown, written, move.Name == Move.Overshoot));
                AimSlip(bench);
                break;
            case Verb.Strike when !_entries.IsEmpty:
                _entries = _entries.RemoveAt(_entries.Count - 1);
                break;
            case Verb.Stopwatch:
                _stopwatchStart = Seconds;
                break;
            case Verb.Pause or Verb.Run:
                _isPaused = move.Verb == Verb.Pause;
                break;
            case Verb.Next:
                Phase = Phase.Evaluate;
                break;
            default:
                return false;
        }

        return true;
    }
}
