using PlateLoadSim.Engine;

namespace PlateLoadSim.Training;

/// <summary>Collects violations and failures, and turns them into mistakes with a time, a remedy and a price.</summary>
internal sealed class Marking(Fieldwork work)
{
    /// <summary>A record with this share of miscopied readings is not a record of the test.</summary>
    private const double FalsifiedShare = 1.0 / 3;

    /// <summary>If more than this share of the loads were held for no more than half their time, the work is not valid.</summary>
    private const double UnheldShare = 1.0 / 3;

    private readonly List<Finding> _findings = [];
    private readonly List<Failure> _failures = [];
    private readonly Dictionary<string, int> _prices = [];

    /// <summary>For rules that the engine's audit does not have.</summary>
    public AuditSheet Sheet { get; } = new();

    /// <summary>One for each rule that is broken so far, in the order in which they were made.</summary>
    public IReadOnlyList<Mistake> Mistakes =>
    [
        .. _findings.Concat(Sheet.Findings())
            .Where(finding => finding.Severity == Severity.Violation)
            .DistinctBy(finding => finding.RuleId)
            .Select(ToMistake)
            .OrderBy(mistake => mistake.Phase).ThenBy(mistake => mistake.Second),
    ];

    /// <summary>What setting up and measuring have cost.</summary>
    public int PointsOnTheRig => Mistakes.Where(mistake => mistake.Phase <= Phase.Measure).Sum(mistake => mistake.Points);

    public IEnumerable<Failure> Failures => Mistakes
        .SelectMany(mistake => Guidance.For(mistake.Rule).Fails is { } kind ? [new Failure(kind, mistake.Message)] : Array.Empty<Failure>())
        .Concat(_failures);

    public void Add(IEnumerable<Finding> findings) => _findings.AddRange(findings);

    public void Add(Rule rule, Phrase message, int? entry = null) =>
        _findings.Add(new Finding(rule.Clause, Severity.Violation, message) { RuleId = rule.Id, ReadingIndex = entry });

    public void Fail(FailureKind kind, Phrase message) => _failures.Add(new Failure(kind, message));

    /// <summary>Sets what a rule costs if it is broken: the sum of its cases. Without any case, it keeps its usual price.</summary>
    public void Price(Rule rule, params IEnumerable<int> cases)
    {
        if (cases.Sum() is > 0 and var points)
        {
            _prices[rule.Id] = Math.Min(points, Prices.MostForOneRule);
        }
    }

    /// <summary>Marks those that have an answer, and a wrong one.</summary>
    public void Check(params IEnumerable<Question> questions)
    {
        var wrong = questions.Where(question => question.IsAnsweredIn(work.Answers) && !question.IsRightIn(work.Answers));
        foreach (var question in wrong)
        {
            Sheet.Differs(question.Rule, question.InWords(work.Answers[question.Id]!), question.InWords(question.Model));
        }
    }

    /// <summary>Marks the entries of a report that are missing, say nothing, or are not true of this job.</summary>
    public void CheckEntries(IEnumerable<Question> entries)
    {
        foreach (var entry in entries.Where(entry => !entry.IsRightIn(work.Answers)))
        {
            var text = work.Answers[entry.Id]?.Trim() ?? "";
            var isPossible = entry.IsPossible?.Invoke(text) ?? false;
            Price(entry.Rule, isPossible ? Prices.WrongEntry : 0);
            Add(entry.Rule, Objection(entry.Rule.Subject, text, isPossible));
        }
    }

    public void CheckCopying(Rule rule, PrintedUnit unit)
    {
        var wrong = work.Entries.FindAll(entry => entry.IsMiscopied);
        if (wrong is not [var first, ..])
        {
            return;
        }

        var (written, shown) = (unit.Print(first.Written), unit.Print(first.Corrected.Written));
        var message = Phrase.Of(
            $"You wrote {written}, but the instrument showed {shown}.", $"Sie notierten {written}, das Gerät zeigte aber {shown}.");
        var count = Phrase.Of(
            $"{wrong.Count} of {work.Entries.Count} readings are not what the instrument showed.",
            $"{wrong.Count} von {work.Entries.Count} Ablesungen entsprechen nicht der Anzeige.");
        Add(rule, wrong.Count == 1 ? message : Phrase.Of($"{message} {count}"), work.Entries.IndexOf(first));
        Price(rule, wrong.Select(entry => Prices.Misreading(Math.Abs(entry.Written - entry.Corrected.Written))));
        if (wrong.Count > 1 && wrong.Count >= work.Entries.Count * FalsifiedShare)
        {
            Fail(FailureKind.Invalid, count);
        }
    }

    /// <summary>Prices the holds that were too short, and fails work that had hardly any.</summary>
    public void WeighHolds(Rule rule, IReadOnlyList<TimeSpan> holds, TimeSpan needed)
    {
        var tooShort = holds.Where(held => !Allowed.HoldOf(needed).Includes(held.TotalSeconds));
        Price(rule, tooShort.Select(held => Prices.ShortHold(held / needed)));
        FailIfUnheld(holds, needed);
    }

    public void FailIfUnheld(IReadOnlyList<TimeSpan> holds, TimeSpan needed)
    {
        var unheld = holds.Count(held => held <= needed / 2);
        if (unheld > 1 && unheld > holds.Count * UnheldShare)
        {
            Fail(FailureKind.Invalid, Phrase.Of(
                $"{unheld} of {holds.Count} loads were held for half their time or less.",
                $"{unheld} von {holds.Count} Laststufen wurden höchstens halb so lange gehalten wie gefordert."));
        }
    }

    /// <summary>Fails an attempt that breaks one of these rules by more than a small slip.</summary>
    public void Require(IEnumerable<string> taught)
    {
        var missed = Mistakes.Where(mistake => mistake.Points > Prices.SmallSlip && taught.Contains(mistake.Rule));
        foreach (var action in missed.Select(mistake => mistake.Action).Distinct())
        {
            Fail(FailureKind.MissedLesson, action);
        }
    }

    private static Phrase Objection(Phrase subject, string text, bool isPossible) => (text, isPossible) switch
    {
        ("", _) => Phrase.Of($"{subject}: the entry is missing.", $"{subject}: Der Eintrag fehlt."),
        (_, true) => Phrase.Of(
            $"{subject}: “{text}” is not what the job sheet says.", $"{subject}: „{text}“ stimmt nicht mit dem Auftrag überein."),
        _ => Phrase.Of($"{subject}: “{text}” does not say it.", $"{subject}: „{text}“ ist keine brauchbare Angabe."),
    };

    private Mistake ToMistake(Finding finding)
    {
        var guidance = Guidance.For(finding.RuleId);
        var second = guidance.Phase == Phase.Measure && finding.ReadingIndex is { } index ? work.Entries[index].At : (int?)null;
        var points = _prices.GetValueOrDefault(finding.RuleId, guidance.Points);
        return new Mistake(
            finding.RuleId, finding.Clause, guidance.Phase, second, points, finding.Message, guidance.Action, guidance.Reason);
    }
}
