using PlateLoadSim.Files;

namespace PlateLoadSim.Specs.Unit.Files;

internal sealed class WholeFileTests
{
    [Test]
    public void A_writer_that_fails_leaves_the_earlier_file_and_nothing_else()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("record.json", "earlier");

        Assert.Throws<InvalidOperationException>(() => WholeFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new InvalidOperationException();
        }));

        Assert.That(Directory.GetFiles(folder.Root).Select(File.ReadAllText), Is.EqualTo(["earlier"]));
    }

    [Test]
    public void A_name_that_a_folder_has_is_refused_and_leaves_no_draft()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder["record.json"]);

        Assert.That(() => WholeFile.Write(folder["record.json"], "new"), Throws.TypeOf<InputException>().With.Message.Not.Contains("draft"));
        Assert.That(Directory.GetFiles(folder.Root), Is.Empty);
    }

    [Test]
    public void Abandoned_drafts_are_removed_and_those_at_work_are_not()
    {
        using var folder = new ScratchFolder();
        folder.Write(".killed.plateload-draft", "half");
        File.SetLastWriteTimeUtc(folder.Write(".killed-early.plateload-draft", ""), DateTime.UtcNow.AddHours(-1));
        File.SetLastWriteTimeUtc(folder.Write(".just-made.plateload-draft", ""), DateTime.UtcNow.AddHours(1));
        folder.Write(".own.draft", "the user's");
        using var atWork = File.Open(folder.Write(".at-work.plateload-draft", "half"), FileMode.Append, FileAccess.Write, FileShare.Read);

        WholeFile.Write(folder["record.json"], "new");

        Assert.That(
            Directory.GetFiles(folder.Root).Select(Path.GetFileName),
            Is.EquivalentTo([".just-made.plateload-draft", ".own.draft", ".at-work.plateload-draft", "record.json"]));
    }

    [Test]
    public void Writers_of_one_file_do_not_disturb_each_other()
    {
        using var folder = new ScratchFolder();

        Parallel.For(0, 40, i => WholeFile.Write(folder["record.json"], new string((char)('A' + i), 100_000)));

        var text = File.ReadAllText(Directory.GetFiles(folder.Root).Single());
        Assert.That((text.Length, text.Distinct().Count()), Is.EqualTo((100_000, 1)));
    }
}
