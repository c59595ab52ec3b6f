using System.Text;
using Microsoft.Extensions.Time.Testing;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Reports;
using PlateLoadSim.Training;
using UglyToad.PdfPig;

namespace PlateLoadSim.Specs.Unit.Training;

[TestFixture]
internal sealed class ClassroomTests
{
    private const string AwkwardName = "=cmd|\"../<b>Zoë</b>\";1";

    private static readonly Action Page = () => { };

    private ScratchFolder _folder;
    private FakeTimeProvider _time;
    private Classroom _classroom;

    [SetUp]
    public void Open()
    {
        (_folder, _time) = (new ScratchFolder(), new FakeTimeProvider());
        _classroom = NewClassroom();
    }

    [TearDown]
    public void Close()
    {
        _classroom.Dispose();
        _folder.Dispose();
    }

    [Test]
    public void An_attempt_survives_a_server_that_is_killed()
    {
        var (id, session) = Begin("A", until: now => now.Entries.Count == 3);
        _time.Advance(TimeSpan.FromSeconds(0.5));

        using var next = NewClassroom();

        Assert.That(next.Join(id, Page)!.Situation!.Entries, Has.Count.EqualTo(3).And.EqualTo(session.Situation!.Entries));
    }

    [Test]
    public void The_clock_runs_only_while_a_page_shows_the_attempt()
    {
        var (id, session) = Begin("A", until: now => now.Phase == Phase.Measure);

        _time.Advance(TimeSpan.FromSeconds(5));
        session.Changed -= Page;
        _time.Advance(TimeSpan.FromSeconds(60));

        Assert.That(_classroom.Join(id, Page)!.Situation!.Displays!.Seconds, Is.EqualTo(5));
    }

    [Test]
    public void Two_trainees_of_one_name_do_not_meet()
    {
        var (_, first) = Begin("A", until: now => now.Phase == Phase.Measure);
        Begin("A", until: now => now.Entries.Count == 2);

        Assert.That(first.Situation!.Displays!.Seconds, Is.Zero);
    }

    [Test]
    public void A_failed_save_is_shown_and_made_up_for()
    {
        var (id, session) = Begin("A", until: now => now.Entries.Count == 1);
        File.Delete(_classroom.Store.PathOf(id));
        Directory.CreateDirectory(_classroom.Store.PathOf(id));

        _time.Advance(TimeSpan.FromSeconds(0.5));
        Assert.That(session.Trouble, Does.Contain("cannot be written"));
        Directory.Delete(_classroom.Store.PathOf(id));
        _time.Advance(TimeSpan.FromSeconds(0.5));

        Assert.That(session.Trouble, Is.Null);
        Assert.That(_classroom.Store.Read(id)!.Moves, Is.EqualTo(session.File.Moves));
    }

    [TestCase("\"debrief\":{", "\"debrief\":{{")]
    [TestCase("\"trainee\":\"B\"", "\"trainee\":null")]
    [TestCase("\"moves\":[", "\"moves\":[null,")]
    [TestCase("\"score\":100,", "")]
    [TestCase("\"decimals\":1", "\"decimals\":-1")]
    [TestCase("\"mode\":\"guided\"", "\"mode\":7")]
    [TestCase("\"format\":1", "\"format\":2")]
    public void A_damaged_result_is_reported_and_left_untouched(string whole, string damaged)
    {
        Begin("A");
        var (id, _) = Begin("B");
        var path = _classroom.Store.PathOf(id);
        var text = File.ReadAllText(path).Replace(whole, damaged, StringComparison.Ordinal);
        File.WriteAllText(path, text);

        using (var next = NewClassroom())
        {
            var results = next.Store.ReadAll();
            Assert.That(results.Problems.Single().Place, Is.EqualTo(path));
            Assert.That(results.All.Single().File.Trainee, Is.EqualTo("A"));
            Assert.That(() => next.Join(id, Page), Throws.TypeOf<InputException>());
            _time.Advance(TimeSpan.FromSeconds(2));
        }

        Assert.That(File.ReadAllText(path), Is.EqualTo(text));
    }

    [Test]
    public void An_id_cannot_lead_out_of_the_folder()
    {
        var (id, _) = Begin("A");
        File.Copy(_classroom.Store.PathOf(id), _folder["outside.json"]);

        Assert.That(_classroom.Join("../outside", Page), Is.Null);
    }

    [Test]
    public void A_name_stays_text_in_file_names_and_spreadsheets()
    {
        Begin(AwkwardName, insists: ("shield", "open"));

        var csv = Encoding.UTF8.GetString(ResultsCsv.Of(_classroom.Store.ReadAll().All, Language.German)).Split("\r\n");

        Assert.That(
            Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories).Select(Path.GetFileName),
            Is.All.Match(@"^[\da-f-]+\.json$"));
        Assert.That(
            csv[1], Does.StartWith(
                "\"'=cmd|\"\"../<b>Zoë</b>\"\";1\";\"first-test\";guided;2000-01-01 00:00:00;1;passed;85;80;1;\"§7.3\";"));
    }

    [Test]
    public void Results_are_found_by_trainee_and_by_clause()
    {
        Begin("Ada", insists: ("shield", "open"));
        Begin("ada", insists: ("surface", "as-found"));
        Begin("Ben", insists: ("supports", "1"));

        var results = _classroom.Store.ReadAll();

        Assert.That(results.Clauses, Is.EqualTo(["7.1", "7.3"]));
        Assert.That(results.ByTrainee.Select(trainee => Results.CountOf("7.1", trainee)), Is.EqualTo([1, 0]));
        Assert.That(
            results.Where(new ResultFilter(Clause: "7.3")).All.Select(result => result.File.Trainee), Is.EquivalentTo(["Ada", "Ben"]));
        Assert.That(results.Where(trainee: "ADA").All, Has.Count.EqualTo(2));
    }

    [Test]
    public void The_training_record_names_trainee_score_and_what_to_practise()
    {
        Begin(AwkwardName, insists: ("shield", "open"));

        var files =
            ReportFiles.Of(TrainingRecord.Of(AwkwardName, _classroom.Store.ReadAll().All), "record", ReportOptions.Default, _ => { })
                .ToList();

        Prerequisite.Require(files.Count == 2, "a font");
        using var pdf = PdfDocument.Open(files[1].Content);
        Assert.That(
            pdf.GetPage(1).Text, Does.Contain(AwkwardName).And.Contain("Your first test").And.Contain("85").And.Contain("tarpaulin"));
    }

    [Test]
    public void The_first_releases_files_open_whole()
    {
        var finished = AttemptFile.Read(Repository.Fixture("training/finished.json"));
        var open = AttemptFile.Read(Repository.Fixture("training/open.json"));
        finished.Write(_folder["again.json"]);

        Assert.That(
            File.ReadAllText(_folder["again.json"]), Is.EqualTo(File.ReadAllText(Repository.Fixture("training/finished.json")).TrimEnd()));
        Assert.That(finished.Debrief!.Mistakes.Single().Clause, Is.EqualTo("7.3"));
        Assert.That(open.Resume("open.json").Moves, Is.EqualTo(open.Moves));
    }

    private Classroom NewClassroom() => new(new ClassroomOptions(_folder.Root, _folder["lessons"], Seed: 1), _time);

    private (string Id, Session Session) Begin(string name, Func<Situation, bool>? until = null, params (string, string)[] insists)
    {
        var trainee = Trainee.In("first-test", insists);
        trainee.Until(until ?? (now => now.Phase == Phase.Debrief));
        var id = _classroom.Start(name, Trainee.Lesson("first-test"), Mode.Guided);
        var session = _classroom.Join(id, Page)!;
        trainee.Attempt.Moves.ForEach(session.Do);
        return (id, session);
    }
}
