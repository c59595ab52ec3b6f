using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>Which tests each check of a logger makes, and what they add up to.</summary>
internal sealed class LoggerChecks
{
    /// <summary>For a second look at a logger that raises the load in several commands.</summary>
    private const double LeisurelySpeed = 50;

    /// <summary>At this speed latency is short beside the minutes for which a stage of a ks test has to settle.</summary>
    private const double KsSpeed = 100;

    private readonly LoggerSetup _logger;
    private readonly long _seed;
    private readonly RunJudge _judge;
    private readonly TrialRunner _runner;

    /// <summary>One test on a sound rig serves several checks.</summary>
    private readonly Lazy<JudgedRun> _sound;

    public LoggerChecks(LoggerSetup logger, long seed)
    {
        (_logger, _seed, _judge) = (logger, seed, new RunJudge(logger));
        var usual = Cases("readings").Usual();
        _runner = new TrialRunner(logger, usual);
        _sound = new(() => _runner.Readings(usual, logger.Speed));
    }

    public Outcome OfReadings() => (_sound.Value.Outcome with { Readings = ReadingJudge.Log(_sound.Value.Run) }).EndRunUnlessPassed();

    /// <summary>A wrong result gets two more tests, since a mistake is named only if it explains all three.</summary>
    public Outcome OfResults() => OnSoundRig(run =>
    {
        var outcome = RunJudge.OfResult(run);
        if (outcome.Verdict == Verdict.Pass)
        {
            return outcome;
        }

        var (cases, usual) = (Cases("results"), new FieldConditions(_logger.UsualPlan));
        LoggerCase[] further = [cases.Usual(), cases.Under(usual with { Pattern = HandPattern.Uneven })];
        var answers = further.Select(test => _runner.Readings(test, _logger.Speed)).Where(each => each.HasPassed).Select(each => each.Run)
            .Prepend(run).Where(each => PrintedModuli.Of(each.AsPrinted.Record).Ev2 is not null);
        return outcome.Adding(Diagnosis.Of([.. answers.Select(each => (each.AsPrinted, PrintedModuli.In(each.Result)))]));
    });

    public Outcome OfRule(Rule rule) => OnSoundRig(run => ProcedureJudge.OfRule(run, rule));

    /// <summary>The jack's own time is exact. Pauses between commands grow with the clock's speed and the machine's load.</summary>
    public Outcome OfLoadChanges() => OnSoundRig(run =>
    {
        var (ofJack, withPauses) = (ProcedureJudge.OfRule(run, TestRules.LoadChangeTime), WithPauses(run));
        if (ofJack.Verdict == Verdict.Fail || withPauses.Verdict != Verdict.Fail || _logger.HasExactClock)
        {
            return withPauses;
        }

        return _runner.Run(run.Case, Math.Min(_logger.Speed, LeisurelySpeed), again =>
        {
            var readings = _judge.OfReadings(again);
            var outcome = readings.Verdict == Verdict.Pass ? WithPauses(again) : null;
            return outcome is null ? readings : outcome with { MayBeStarvation = outcome.Verdict == Verdict.Fail };
        }).Outcome;
    });

    public Outcome OfPreloadTime() =>
        new HoldProof(_logger, _runner, Cases(TestRules.PreloadTime.Id).Usual() with { OnlyPreload = true }).Judge();

    public Outcome OfHoldTime() => new HoldProof(_logger, _runner, Cases(TestRules.HoldTime.Id).Creeping(_logger.UsualPlan)).Judge();

    public Outcome Under(string id, IEnumerable<FieldConditions> fields) => Summary(_runner.WholeTests(fields.Select(Cases(id).Under)));

    public Outcome OfSettlementLimit(string id) => OnSoundRig(run => Summary(_runner.WholeTests(NearSettlementLimit(Cases(id), run))));

    public Outcome OnGroundThatGivesWay(string id) => _runner.WholeTest(Cases(id).GivingWay()).Outcome;

    /// <summary>After a failure, the conditions are taken away one by one, so that the message names only those that it needs.</summary>
    public Outcome OfCombinations(string id)
    {
        var fields = FieldConditions.EachPair(_logger, Cases(id).Dice);
        LoggerCase Case(FieldConditions field, int row) => Cases(Invariant($"{id}/{row}")).Under(field);
        var judged = _runner.WholeTests(fields.Select(Case));
        if (judged.FindIndex(each => !each.HasPassed) is not (>= 0 and var row))
        {
            return Summary(judged);
        }

        var (field, outcome) = (fields[row], judged[row].Outcome);
        foreach (var simplify in FieldConditions.Simplifications(_logger.UsualPlan))
        {
            var isWorthTrying = outcome is { Verdict: Verdict.Fail, EndsRun: false } && simplify(field) != field;
            if (isWorthTrying && _runner.WholeTest(Case(simplify(field), row)).Outcome is { Verdict: Verdict.Fail } still)
            {
                (field, outcome) = (simplify(field), still);
            }
        }

        return outcome.Adding(Phrase.Of($"The test had {FieldWords.Of(field)}.", $"Bedingungen des Versuchs: {FieldWords.Of(field)}."));
    }

    /// <summary>Tests that widen the scope, each with its holds proved.</summary>
    public Outcome OfPlans(string id, IEnumerable<TestPlan> plans)
    {
        var (cases, judged) = (Cases(id), new List<JudgedRun>());
        foreach (var plan in plans.TakeWhile(_ => judged.TrueForAll(each => each.HasPassed)))
        {
            var usual = new FieldConditions(plan);
            judged.Add(_runner.WholeTest(cases.Under(usual)));
            if (judged[^1].HasPassed)
            {
                var soft = cases.Under(usual with { Ground = SiteGround.Soft });
                judged.AddRange(_runner.WholeTests(_logger.DrivesPump ? NearSettlementLimit(cases, judged[^1].Run) : [soft]));
            }

            if (_logger.IsPrompted || !judged.TrueForAll(each => each.HasPassed))
            {
                continue;
            }

            LoggerCase[] timed = [cases.Under(usual) with { OnlyPreload = true }, cases.Creeping(plan)];
            if (timed.Select(test => new HoldProof(_logger, _runner, test).Judge()).FirstOrDefault(IsNoPass) is { } failure)
            {
                return failure;
            }
        }

        return Summary(judged);
    }

    /// <summary>On the last ground the plate takes several minutes to come to rest.</summary>
    public Outcome OfKs(string id)
    {
        var cases = Cases(id);
        var withInflexion = cases.ForKs(LoggerGrounds.Gravel, 2, 3);
        var judged = _runner.WholeTests(
        [
            cases.ForKs(LoggerGrounds.Gravel, 1.6, 3),
            cases.ForKs(LoggerGrounds.Clay, 0.6, 1.1),
            withInflexion with { Rig = withInflexion.Rig with { Ground = Rig.ExampleTwins.SubgradeReaction } },
        ]);
        if (!_logger.IsPrompted && judged.TrueForAll(each => each.HasPassed))
        {
            judged.Add(_runner.Run(cases.ForKs(LoggerGrounds.Peat, 4, 5), Math.Min(_logger.Speed, KsSpeed), _judge.OfWholeTest));
        }

        return Summary(judged);
    }

    public Outcome OfFault(FaultCheck fault) => Summary(_runner.WholeTests(fault.Draw(Cases(fault.Id))));

    /// <summary>The ground is made for the logger's own stages: its last but one ends just beyond the limit, and then just short.</summary>
    private static LoggerCase[] NearSettlementLimit(LoggerCases cases, LoggerRun onFirmGround)
    {
        var (test, loading) = (onFirmGround.Case, onFirmGround.FirstLoading);
        var stress = new[] { loading.Count > 2 ? loading[^2].Stress : Stress.Zero, test.Limits.MaximumStress / 2 }.Max();
        return [cases.NearSettlementLimit(test.Plan, stress, isBeyond: true), cases.NearSettlementLimit(test.Plan, stress, false)];
    }

    private static bool IsNoPass(Outcome outcome) => outcome.Verdict != Verdict.Pass;

    private static Outcome WithPauses(LoggerRun run) => ProcedureJudge.OfRule(run, TestRules.LoadChangeTime, countsPauses: true);

    /// <summary>The first test that did not pass, or else an account of them all.</summary>
    private static Outcome Summary(List<JudgedRun> judged)
    {
        if (judged.Find(each => !each.HasPassed) is { } failed)
        {
            return failed.Outcome;
        }

        var gaveUp = judged.FindAll(each => each.Run.Invalid is not null);
        var shown = (gaveUp.Count > 0 ? gaveUp[0] : judged[0]).Outcome;
        var (all, right) = (judged.Count, judged.Count - gaveUp.Count);
        var account = gaveUp.Count == 0
            ? Phrase.Of($"In all {all} tests its readings are true and its result is right.", $"In allen {all} Versuchen stimmt alles.")
            : Phrase.Of(
                $"Of {all} tests it got {right} right, and gave {gaveUp.Count} up with good cause. {shown.Message}",
                $"Von {all} Versuchen waren {right} richtig, und {gaveUp.Count} wurden zu Recht abgebrochen. {shown.Message}");
        var outcome = all == 1 ? shown : shown with { Message = account };
        return shown.Note == Outcome.Recovered
            ? outcome with { Message = Phrase.Of($"It recovered. {outcome.Message}", $"Die Störung wurde überwunden. {outcome.Message}") }
            : outcome;
    }

    private LoggerCases Cases(string id) => new(_logger, _seed, id);

    private Outcome OnSoundRig(Func<LoggerRun, Outcome> judge)
    {
        var sound = _sound.Value;
        if (sound.HasPassed)
        {
            return judge(sound.Run);
        }

        var need = new Phrase("This needs a test with true readings.", "Dies setzt einen Versuch mit richtigen Messwerten voraus.");
        return Outcome.Inconclusive(need).Adding(sound.Outcome.Message) with { Evidence = sound.Outcome.Evidence };
    }
}
