using PlateLoadSim.Certification;

namespace PlateLoadSim.Specs.Firmware;

/// <summary>Keeps the scenarios and the manual in step with the checks.</summary>
internal sealed class CoverageTests
{
    private static readonly string Manual =
        string.Concat(Directory.GetFiles(Repository.File("docs/reference"), "certify*.md").Select(File.ReadAllText));

    [Test]
    public void Every_check_has_a_scenario_and_is_in_the_manual()
    {
        var target = OwnTarget.Create();
        foreach (var suite in new[] { target.Evaluator!, target.Logger!, target.Sensors[0] })
        {
            var feature = File.ReadAllText(Repository.File($"Specs/Firmware/Features/{suite.Kind}.feature"));
            var ids = suite.Criteria.Select(check => check.Id).ToList();

            Assert.That(ids.Where(id => !feature.Contains($"| {id} ") && !feature.Contains($"@check-{id}")), Is.Empty, "No scenario");
            Assert.That(ids.Where(id => !Manual.Contains($"`{id}`")), Is.Empty, "Not in the manual");
        }
    }

    [Test]
    public void A_target_file_names_a_vendors_programs()
    {
        Prerequisite.Require(TargetCommand.Find("/usr/bin/python3", ".") is not null, "Python");

        var target = Target.Read(Repository.Fixture("firmware/target.toml"));

        Assert.That(target.Evaluator!["ks-not-reached"].WhyOmitted, Is.Null);
        Assert.That(target.Evaluator["example"].Run().Outcome.Measured?.English, Does.StartWith("Ev1 29.0, Ev2 78.9 MN/m²"));
        Assert.That(target.LoggerAtThePump, Is.Not.Null);
        Assert.That(target.Sensors, Is.Empty);
    }
}
