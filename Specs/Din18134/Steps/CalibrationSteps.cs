using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>A calibration's record, changed after it was taken, and what Annex A makes of it.</summary>
[Binding]
internal sealed class CalibrationSteps(CalibrationOnDesk calibration, ScenarioContext scenario)
{
    private CalibrationResult Result => calibration.Result;

    [When(@"^its record is completed with sound apparatus and all details$")]
    public void Complete() => calibration.Record = calibration.Record with
    {
        Apparatus = Details.SoundApparatus(calibration.Record.Plate),
        Details = new CalibrationDetails
        {
            Client = "Sample client",
            ClientAddress = "Sample address",
            Manufacturer = "Sample maker",
            Type = "Sample type",
            SerialNumber = "1",
            YearOfManufacture = 2020,
            Date = Figures.Date("2025-03-01"),
            Body = "Sample body",
            Person = "Sample person",
            ReferenceCertificates = "2",
            Condition = "Undamaged",
        },
    };

    [When(@"^its record gives the (.+?) as (.+)$")]
    public void Detail(string name, string value) => calibration.Record = Details.With(calibration.Record, name, value.Trim('"'));

    [When(@"^its record does not give the (.+)$")]
    public void NoDetail(string name) => calibration.Record = Details.With(calibration.Record, name, null);

    [When(@"^its record names a (\d+) mm plate$")]
    public void OtherPlate(int plate) => calibration.Record = calibration.Record with { Plate = Plate.FromMillimetres(plate) };

    [When(@"^force reading (\d+) is (\S+) kN against a reference of (\S+) kN$")]
    public void Forces(int number, double indicated, double reference) =>
        Change(
            number, reading => reading with { Indicated = Force.FromKilonewtons(indicated), Reference = Force.FromKilonewtons(reference) });

    [When(@"^force reading (\d+) is taken (\S+) s after its load is reached$")]
    public void Held(int number, double seconds) =>
        Change(number, reading => reading with { Reached = reading.Time - TimeSpan.FromSeconds(seconds) });

    [When(@"^the load of force reading (\d+) is reached (\S+) s after the reading before$")]
    public void Reached(int number, double seconds)
    {
        var delay =
            calibration.ForceReadings[number - 2].Time + TimeSpan.FromSeconds(seconds) - calibration.ForceReadings[number - 1].Reached;
        calibration.ForceReadings = [.. calibration.ForceReadings.Select((reading, index) =>
            index < number - 1 ? reading : reading with { Reached = reading.Reached + delay, Time = reading.Time + delay })];
    }

    [When(@"^the last force reading is listed twice$")]
    public void Twice() => calibration.ForceReadings = [.. calibration.ForceReadings, calibration.ForceReadings[^1]];

    [When(@"^its record has no times$")]
    public void NoTimes() =>
        calibration.ForceReadings = [.. calibration.ForceReadings.Select(reading => reading with { Reached = null, Time = null })];

    [When(@"^force readings? (.+) (?:is|are) lost$")]
    public void Lost(string numbers) =>
        calibration.ForceReadings = [.. calibration.ForceReadings.Where((_, index) => !Figures.Numbers(numbers).Contains(index + 1))];

    [When(@"^series (\d) is instead made with (.+)$")]
    public void Series(int series, string blocks) => calibration.SettlementReadings =
    [
        .. calibration.SettlementReadings.Where(reading => reading.Series != series),
        .. Figures.Numbers(blocks).Select(Length.FromMillimetres).Select(block => new SettlementReading(series, block, block)),
    ];

    [When(@"^a further block of (\S+) mm is read as (\S+) mm$")]
    public void Block(double nominal, double indicated) => calibration.SettlementReadings =
        [.. calibration.SettlementReadings, new SettlementReading(1, Length.FromMillimetres(nominal), Length.FromMillimetres(indicated))];

    /// <summary>No other check may fall short, and every one that does must name a clause with which the scenario is tagged.</summary>
    [Then(@"^the calibration (passes|fails|is inconclusive|is an error)( on .+|)$")]
    public void Outcome(string outcome, string ids)
    {
        var verdict =
            outcome switch { "passes" => Verdict.Pass, "fails" => Verdict.Fail, "is an error" => Verdict.Error, _ => Verdict.Inconclusive };
        var (result, expected) = (Result, ids.Split([" on ", " and "], StringSplitOptions.RemoveEmptyEntries));
        var unmet = result.Checks.Where(check => check.Verdict != Verdict.Pass).ToList();
        Assert.That(unmet.Select(check => check.Id), Is.EquivalentTo(expected), string.Join('\n', result.Checks));
        Assert.That(result.Verdict, Is.EqualTo(verdict));
        Assert.That(unmet.Select(check => $"clause-{check.Clause}").Distinct(), Is.SubsetOf(scenario.ScenarioInfo.CombinedTags));
        Assert.That(result.Checks.Select(check => check.Id).Concat(result.Checks.Select(check => check.Clause)), Has.None.Empty);
        result.Checks.Select(check => check.Message).ToList().ForEach(Figures.AssertWellWorded);
        result.NotChecked.Select(rule => rule.Subject).ToList().ForEach(Figures.AssertWellWorded);
    }

    [Then(@"^its check (\S+) (passes|fails)$")]
    public void OneCheck(string id, string outcome) =>
        Assert.That(Find(id).Verdict, Is.EqualTo(outcome == "passes" ? Verdict.Pass : Verdict.Fail));

    [Then(@"^its check (\S+) says ""(.+)""$")]
    public void Says(string id, string message) => Assert.That(Find(id).Message.English, Is.EqualTo(message));

    [Then(@"^it could not check (.+)$")]
    public void NotChecked(string ids) => Assert.That(Result.NotChecked.Select(rule => rule.Id), Is.EquivalentTo(ids.Split(", ")));

    [Then(@"^it could not find (\S+), which A\.5 asks for$")]
    public void Missing(string id) =>
        Assert.That(Result.NotChecked.Select(rule => (rule.Id, rule.Clause)), Is.EqualTo(new[] { (id, "A.5") }));

    [Then(@"^it left nothing unchecked$")]
    public void AllChecked() => Assert.That(Result.NotChecked, Is.Empty);

    [Then(@"^force reading (\d+) is listed at stage (\S+) with an error of (\S+) %, (inside|outside) its limit of (\S+) %$")]
    public void ForceListed(int number, string stage, string percent, string side, double limit)
    {
        var error = Result.ForceErrors[number - 1];
        Figures.AssertPrintsAs(error.Stage, stage);
        Figures.AssertPrintsAs(error.Percent, percent);
        Assert.That((error.IsWithinLimit, error.LimitPercent), Is.EqualTo((side == "inside", limit)));
    }

    [Then(@"^the last block is listed with an error of (\S+) mm, (inside|outside) its limit$")]
    public void BlockListed(string millimetres, string side)
    {
        Figures.AssertPrintsAs(Result.SettlementErrors[^1].Error.Millimetres, millimetres);
        Assert.That(Result.SettlementErrors[^1].IsWithinLimit, Is.EqualTo(side == "inside"));
    }

    [Then(@"^it is valid until (.+)$")]
    public void ValidUntil(string date) => Assert.That(Result.ValidUntil, Is.EqualTo(date == "no date" ? null : Figures.Date(date)));

    [Then(@"^judging it is refused with ""(.+)""$")]
    public void Refused(string message) => Assert.That(() => Result, Throws.TypeOf<EvaluationException>().With.Message.EqualTo(message));

    private Check Find(string id) => Result.Checks.Single(check => check.Id == id);

    private void Change(int number, Func<ForceReading, ForceReading> change) =>
        calibration.ForceReadings =
            [.. calibration.ForceReadings.Select((reading, index) => index == number - 1 ? change(reading) : reading)];
}
