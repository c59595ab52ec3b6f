using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats;

namespace PlateLoadSim.Specs.Unit.Formats;

public sealed class SiteFileTests
{
    [Test]
    public void The_details_beside_the_readings_join_the_record()
    {
        var record = TestFile.Read(Repository.Fixture("readings/field-form.csv")).Single().Record;

        using (Assert.EnterMultipleScope())
        {
            Assert.That(record.Id, Is.EqualTo("Station 0+250"));
            Assert.That(record.Arm, Is.EqualTo(ContactArm.Fulcrum(1.333)));
            Assert.That((record.Site.Date, record.Site.StartTime), Is.EqualTo((new DateOnly(2025, 6, 30), new TimeOnly(9, 10))));
            Assert.That(record.Site.DeclaredComplete);
            Assert.That(record.Apparatus.ReactionLoad, Is.EqualTo(Force.FromKilonewtons(80)));
            Assert.That(record.Conditions.Group, Is.EqualTo(SoilGroup.CoarseGrained));
            Assert.That(record.SetUp.Clearance, Is.EqualTo(Length.FromMillimetres(900)));
        }
    }

    [Test]
    public void The_file_of_the_same_name_comes_before_that_of_the_folder()
    {
        using var folder = new ScratchFolder();
        folder.Write("site.toml", "plate_mm = 600");
        folder.Write("a.toml", "plate_mm = 762");
        Plate PlateOf(string name) => TestFile.Read(folder.Write(name, Example.Clean)).Single().Record.Plate;

        Assert.That((PlateOf("a.csv"), PlateOf("b.csv")), Is.EqualTo((Plate.Mm762, Plate.Mm600)));
    }

    [Test]
    public void A_file_that_does_not_describe_the_site_claims_no_whole_report() =>
        Assert.That(ReadWith("plate_mm = 300").Site.DeclaredComplete, Is.False);

    [Test]
    public void A_date_is_read_in_any_spelling_that_leaves_no_doubt([Values("30.6.2025", "2025/06/30", "30 Jun 2025")] string date) =>
        Assert.That(ReadWith($"format = 1.0\n[site]\ndate = \"{date}\"").Site.Date, Is.EqualTo(new DateOnly(2025, 6, 30)));

    [TestCase("[site]\nwether = \"dry\"", "line 2: wether is not a known key. Did you mean weather?")]
    [TestCase("[site]\ndate = \"01/02/2025\"", "line 2: \"01/02/2025\" is not a date")]
    [TestCase("[set_up]\nclearance_m = 900", "line 2: clearance_m is 900")]
    [TestCase("arm = \"fulcrum\"", "lever_ratio is missing")]
    [TestCase("plate_mm = 600", "names a 600 mm plate, but a 300 mm plate is given too")]
    public void A_faulty_detail_is_refused(string toml, string message) =>
        Assert.That(() => ReadWith(toml), Throws.TypeOf<InputException>().With.Message.Contains("a.toml").And.Message.Contains(message));

    private static TestRecord ReadWith(string toml)
    {
        using var folder = new ScratchFolder();
        folder.Write("a.toml", toml);
        return TestFile.Read(folder.Write("a.csv", Example.Clean), new TestSetup { Plate = Plate.Mm300 }).Single().Record;
    }
}
