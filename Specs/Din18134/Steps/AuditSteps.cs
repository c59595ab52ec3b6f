using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>What the audit says about the test.</summary>
[Binding]
internal sealed class AuditSteps(TestOnDesk test, ScenarioContext scenario)
{
    private IReadOnlyList<Finding> Findings => test.Result.Findings;

    private IEnumerable<string> Found =>
        Findings.Select(finding => $"{(finding.Severity == Severity.Note ? "a note on" : "a violation of")} {finding.RuleId}");

    /// <summary>Nothing else may be found, and every finding must name a clause with which the scenario is tagged.</summary>
    [Then(@"^the audit finds (.+)$")]
    public void Finds(string expected)
    {
        Assert.That(Found.DefaultIfEmpty("nothing"), Is.EquivalentTo(expected.Split(" and ")), string.Join('\n', Findings));
        foreach (var finding in Findings)
        {
            Assert.That(scenario.ScenarioInfo.CombinedTags, Does.Contain($"clause-{finding.Clause}"));
            Assert.That(test.Result.NotChecked.Select(rule => rule.Id), Does.Not.Contain(finding.RuleId));
            Figures.AssertWellWorded(finding.Message);
        }
    }

    [Then(@"^the audit finds, among others, (.+)$")]
    public void FindsAmongOthers(string expected) => Assert.That(Found, Does.Contain(expected));

    [Then(@"^the audit (reports|does not report) (\S+)$")]
    public void Reports(string whether, string id) =>
        Assert.That(Findings.Any(finding => finding.RuleId == id), Is.EqualTo(whether == "reports"), string.Join('\n', Findings));

    [Then(@"^the finding says ""(.+)""$")]
    public void Says(string message) =>
        Assert.That(Findings.Select(finding => Figures.Worded(finding.Message)), Does.Contain(message));

    [Then(@"^in German it says ""(.+)""$")]
    public void SaysInGerman(string message) => Assert.That(Findings.Select(finding => finding.Message.German), Does.Contain(message));

    [Then(@"^the finding sets (.+) against (.+)$")]
    public void Compares(string seen, string limit) =>
        Assert.That((Findings[0].Seen?.English, Findings[0].Limit?.English), Is.EqualTo((seen, limit)));

    [Then(@"^the finding points to stage (\d+)$")]
    public void PointsTo(int stage) => Assert.That(Findings[0].ReadingIndex, Is.EqualTo(stage));

    [Then(@"^the audit could not check (.+)$")]
    public void CouldNotCheck(string rules) =>
        Assert.That(test.Result.NotChecked.Select(rule => rule.Id), Is.EquivalentTo(rules.Split(", ")));

    [Then(@"^the audit lists (\S+) as not checked$")]
    public void Lists(string id) => Assert.That(test.Result.NotChecked.Select(rule => rule.Id), Does.Contain(id));

    [Then(@"^the audit could check every rule$")]
    public void CheckedAll() => Assert.That(test.Result.NotChecked, Is.Empty);

    [Then(@"^these rules are listed as not checked:$")]
    public void NotChecked(DataTable rows)
    {
        var expected = rows.Rows.SelectMany(row => row["rules"].Split(", ").Select(id => (row["clause"], id)));
        Assert.That(test.Result.NotChecked.Select(rule => (rule.Clause, rule.Id)), Is.EquivalentTo(expected));
        Assert.That(test.Result.NotChecked.Select(rule => rule.Clause), Is.EqualTo(expected.Select(rule => rule.Item1)));
        test.Result.NotChecked.Select(rule => rule.Subject).ToList().ForEach(Figures.AssertWellWorded);
    }
}
