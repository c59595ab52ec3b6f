namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>One page alone: <c>dotnet test Specs/EndToEnd --filter Name~tutorial.md</c>.</summary>
[Platform("Linux")]
[Parallelizable(ParallelScope.Children)]
internal sealed class DocsTests
{
    [TestCaseSource(typeof(DocPage), nameof(DocPage.Names))]
    public void The_page_is_true(string name)
    {
        var page = DocPage.Read(name);

        AssertNone(page, Proofreading.ErrorsOf(page));
        AssertNone(page, PageRun.ErrorsOf(page));
    }

    [Test]
    public void The_readme_leads_to_every_page()
    {
        var linked = DocPage.Read("README.md").Links.Select(link => link.Url.Split('#')[0]);

        // The instruments' pages have an index of their own.
        var pages = DocPage.Names.Where(name => name != "README.md" && name.Count(letter => letter == '/') <= 2);

        Assert.That(pages.Except(linked), Is.Empty);
    }

    [Test]
    public void The_reports_picture_shows_the_figures_that_run_gives()
    {
        using var folder = new ScratchFolder();

        var today = ReportPicture.Describe(ReportPicture.RunInto(folder));

        Assert.That(File.ReadAllLines(ReportPicture.Record), Is.EqualTo(today), "Make the pictures again: --filter DocPictures.");
    }

    private static void AssertNone(DocPage page, List<PageError> errors)
    {
        if (errors.Count > 0)
        {
            Assert.Fail(string.Join("\n\n", errors.Select(error => $"{page.Name}, line {error.Line}: {error.Message}")));
        }
    }
}
