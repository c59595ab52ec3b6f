using System.Diagnostics;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Certification;

/// <summary>Waits for a logger's lines, and keeps what they say.</summary>
/// <param name="logger">Its time limit.</param>
/// <param name="test">Decides what a result is.</param>
/// <param name="console">Where the lines come from.</param>
/// <param name="clock">The clock that it steps, if it does.</param>
/// <param name="speed">Of a running clock.</param>
internal sealed class LoggerDialogue(LoggerSetup logger, LoggerCase test, ILoggerConsole console, SteppedClock? clock, double speed)
{
    private const int MostReadings = 200;

    /// <summary>A target may step the clock faster than its lines are passed on.</summary>
    private static readonly TimeSpan InTransit = TimeSpan.FromSeconds(2);

    /// <summary>In real time, on a running clock.</summary>
    private static readonly TimeSpan LongestLinger = TimeSpan.FromSeconds(2);

    private Phrase? _hint;
    private bool _hasPrinted;

    public List<Reading> Readings { get; } = [];

    /// <summary>The last digits of a printout in other units, which its converted values do not show.</summary>
    public ReadingSteps StatedSteps { get; private set; }

    public LoggerLine? Result { get; private set; }

    /// <summary>Its reason, if it declared the test invalid.</summary>
    public string? Invalid { get; private set; }

    /// <summary>Set if it hung, crashed, flooded or printed nonsense.</summary>
    public Outcome? Breakdown { get; private set; }

    /// <summary>For the first line that looked as if it was meant for us, and was not understood.</summary>
    public Phrase? FirstHint { get; private set; }

    public bool GoesOn => Result is null && Invalid is null && Breakdown is null;

    private string ResultMember => test.IsKs ? ResultJudge.KsMember : PrintedModuli.Ev1Member;

    /// <param name="kinds">The lines that are due.</param>
    /// <param name="onTheRig">The time of the rig's that it may take.</param>
    /// <param name="onTheLines">The time that it may take besides.</param>
    public void Await(LineKinds kinds, TimeSpan onTheRig, TimeSpan onTheLines)
    {
        LoggerLine? answer = null;
        (_hint, _hasPrinted) = (null, false);
        bool HasCome(TimeSpan patience) => (answer = Take(kinds, patience)) is not null || console.IsSpent;

        var hang = clock is null
            ? logger.Machine.WaitFor(HasCome, onTheLines + onTheRig / speed, Name(kinds))
            : WaitWhileStepping(HasCome, onTheLines + onTheRig, Name(kinds));
        var hint = console.Hint ?? _hint ?? (hang is null || _hasPrinted ? null : LineHints.NothingPrinted);
        Breakdown = hang is null && answer is not null ? Keep(answer, kinds) : (hang ?? console.Breakdown()).Adding(hint);
    }

    /// <summary>Lets it run on after its last line, to see what it does to the pump.</summary>
    public void Linger(TimeSpan onTheRig)
    {
        var (watch, end) = (Stopwatch.StartNew(), clock?.Now + onTheRig);
        var limit = clock is not null ? logger.Timeout : onTheRig / speed < LongestLinger ? onTheRig / speed : LongestLinger;
        while (!console.IsSpent && watch.Elapsed < limit && !(clock?.Now >= end))
        {
            var before = clock?.Now;
            console.TakeLine(TimeSpan.Min(limit - watch.Elapsed, LongestLinger));
            if (clock?.Now > before)
            {
                watch.Restart();
            }
        }
    }

    private static Phrase Name(LineKinds kinds) => kinds switch
    {
        LineKinds.Ready => new("""{"ready":true}""", """kein {"ready":true}"""),
        LineKinds.Reading => new("reading", "kein Messwert"),
        LineKinds.Result => new("result", "kein Ergebnis"),
        _ => new("reading or result", "weder Messwert noch Ergebnis"),
    };

    /// <summary>The limit is in the logger's own time. Real time counts only while it does not move the clock.</summary>
    private Outcome? WaitWhileStepping(Func<TimeSpan, bool> hasCome, TimeSpan limit, Phrase what)
    {
        var end = clock!.Now + limit;
        while (clock.Now < end)
        {
            var (before, isThere) = (clock.Now, false);
            logger.Machine.Cancellation.ThrowIfCancellationRequested();
            var hang = logger.Machine.WaitFor(patience => (isThere = hasCome(patience)) || clock.Now > before, logger.Timeout, what);
            if (hang is not null || isThere)
            {
                return hang;
            }
        }

        var tooLate = Outcome.Fail(
            $"It gave no {what} within {limit.TotalSeconds:0} s of its own time.",
            $"Innerhalb von {limit.TotalSeconds:0} s seiner eigenen Zeit kam {what}.");
        return hasCome(InTransit) ? null : tooLate with { EndsRun = true };
    }

    private LoggerLine? Take(LineKinds kinds, TimeSpan patience)
    {
        var watch = Stopwatch.StartNew();
        while (console.TakeLine(patience - watch.Elapsed) is { } text)
        {
            var line = LoggerLine.Parse(text, ResultMember);
            _hasPrinted = true;
            if ((line.Kind & (kinds | LineKinds.Invalid)) != 0 && (line.Kind != LineKinds.Reading || line.Reading is not null))
            {
                return line;
            }

            _hint ??= LineHints.For(text, line, kinds, test.IsKs);
            FirstHint ??= text.Contains('{') ? _hint : null;
            if (line.Kind == LineKinds.Reading && kinds.HasFlag(LineKinds.Reading))
            {
                _hint = LineHints.For(text, line, kinds, test.IsKs);
                return line;
            }

            if (watch.Elapsed > patience)
            {
                break;
            }
        }

        return null;
    }

    private Outcome? Keep(LoggerLine line, LineKinds awaited)
    {
        var kind = line.Kind & (awaited | LineKinds.Invalid);
        if (kind == LineKinds.Invalid)
        {
            Invalid = line.Reason;
        }
        else if (kind.HasFlag(LineKinds.Result))
        {
            Result = line;
        }
        else if (kind == LineKinds.Reading)
        {
            if (line.Reading is not { } reading)
            {
                return Outcome.Fail($"It printed a reading without numbers.", $"Ein Messwert kam ohne Zahlen.").Adding(_hint);
            }

            Readings.Add(reading);
            StatedSteps = line.StatedSteps;
        }

        return Readings.Count <= MostReadings ? null : Outcome.Fail(
            $"It printed more than {MostReadings} readings. Print one for each stage.",
            $"Es kamen mehr als {MostReadings} Messwerte. Gefordert ist einer je Laststufe.");
    }
}
