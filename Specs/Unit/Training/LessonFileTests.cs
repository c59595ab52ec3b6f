using System.Text;
using PlateLoadSim.Training;

namespace PlateLoadSim.Specs.Unit.Training;

[TestFixture]
internal sealed class LessonFileTests
{
    private const string Good = """
        format = 1
        test = "ev"
        title = "Sand für Süd"
        brief = "Test the sand."
        soil = "graded-sand"
        require_ev2_MPa = 80
        """;

    [TestCase("test = \"ev\"", "test = \"evv\"", 2, "Did you mean ev?")]
    [TestCase("title =", "titel =", 3, "Did you mean title?")]
    [TestCase("\"Test the sand.\"", "Test the sand.", 4, "not valid TOML")]
    [TestCase("graded-sand", "graded-snad", 5, "Did you mean graded-sand?")]
    [TestCase("= 80", "= -80", 6, "must be from")]
    [TestCase("= 80", "= 80\novershoot_at_stage = 9", 7, "only 6 stages")]
    [TestCase("= 80", "= 80\nplate_mm = 450", 7, "no plate of 450 mm")]
    [TestCase("= 80", "= 80\n[site]\nsupport_distance_m = 1", 8, "not a known key")]
    [TestCase("soil = \"graded-sand\"", "ground.layer = [{ youngs_modulus_MPa = 0.1, poisson_ratio = 0.3, cohesion_kPa = 0.1 }]", 5, "no result")]
    public void A_bad_file_names_its_line_and_leaves_the_others_working(string good, string bad, int line, string problem)
    {
        using var folder = new ScratchFolder();
        folder.Write("good.toml", Good);
        folder.Write("bad.toml", Good.Replace(good, bad, StringComparison.Ordinal));

        var shelf = LessonShelf.Read(folder.Root);

        Assert.That(shelf.Problems.Single().Message, Does.StartWith($"{folder["bad.toml"]}, line {line}:").And.Contain(problem));
        Assert.That(
            shelf.Lessons.Select(lesson => lesson.Id), Is.EquivalentTo(LessonShelf.BuiltIn.Select(lesson => lesson.Id).Append("good")));
    }

    [Test]
    public void A_lesson_reads_the_same_however_it_was_saved([Values("utf-8", "utf-16", "latin1")] string encoding)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["Sand.TOML"], Good.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));

        Assert.That(LessonShelf.Read(folder.Root).Lessons[^1].Title.German, Is.EqualTo("Sand für Süd"));
    }

    [Test]
    public void A_file_takes_the_place_of_the_built_in_lesson_of_its_name()
    {
        using var folder = new ScratchFolder();
        folder.Write("subbase.toml", Good);

        Assert.That(
            LessonShelf.Read(folder.Root).Lessons.Single(lesson => lesson.Id == "subbase").Brief.English, Is.EqualTo("Test the sand."));
    }

    [Test]
    public void The_lesson_in_the_guide_can_be_passed()
    {
        var guide = File.ReadAllText(Repository.File("docs/guides/training.md"));
        var example = guide.Split("```toml title=\"lessons/backfill.toml\"")[1].Split("```")[0];

        Assert.That(new Trainee(LessonFile.Parse(example, "example", "training.md")).Finish().Score, Is.EqualTo(100));
    }
}
