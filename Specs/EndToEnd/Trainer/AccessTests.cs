using System.Net;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;
using PlateLoadSim.Web;

namespace PlateLoadSim.Specs.EndToEnd.Trainer;

[TestFixture]
internal sealed class AccessTests : BrowserTest
{
    public static async Task Check(IPage page)
    {
        var result =
            await page.RunAxe(new AxeRunOptions { RunOnly = new() { Type = "tag", Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] } });

        Assert.That(result.Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}")), Is.Empty);
        Assert.That(result.Passes.Select(rule => rule.Id), Does.Contain("color-contrast"));
        Assert.That(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), "The page scrolls sideways.");
    }

    [Test]
    public async Task A_German_tablet_gets_through_by_touch_on_pages_that_meet_WCAG_AA()
    {
        var page = await School.NewPage(new() { Locale = "de-DE", HasTouch = true, ViewportSize = new() { Width = 820, Height = 1180 } });
        var student = await Student.Begin("first-test", "guided", hands: Hands.Touch, page: page);

        var routine = new Routine { Choices = { ["traffic"] = "working" }, Loading = [0.125, 0.25, 0.375, 0.5], Look = _ => Check(page) };
        await routine.Perform(student);

        await Assertions.Expect(page.Locator("#outcome")).ToHaveTextAsync("Nicht bestanden");
        Assert.That(await page.InnerTextAsync("[data-table='figures'] b"), Does.Match(@"^\d+,\d$"));
        foreach (var path in (string[])["/", "/instructor"])
        {
            await page.GotoAsync(School.Url + path);
            await Check(page);
        }
    }

    [TestCase("127.0.0.1", true)]
    [TestCase("192.0.2.1", true)]
    [TestCase("192.0.2.7", false)]
    public void Only_the_servers_own_machine_counts_as_the_instructors(string caller, bool isInstructors)
    {
        var (visitor, request) = (new Visitor(), new DefaultHttpContext());
        (request.Connection.LocalIpAddress, request.Connection.RemoteIpAddress) = (IPAddress.Parse("192.0.2.1"), IPAddress.Parse(caller));

        visitor.Meet(request);

        Assert.That(visitor.IsLocal, Is.EqualTo(isInstructors));
    }

    [Test]
    public async Task The_language_can_be_changed_in_the_middle_of_a_test()
    {
        var student = await Student.Begin("first-test", "guided");
        await new Routine().SetUp(student);

        await student.Page.GetByRole(AriaRole.Link, new() { Name = "Deutsch" }).ClickAsync();

        await Assertions.Expect(student.Page.Locator(".coach .step")).ToHaveTextAsync("Pumpen Sie binnen einer Minute auf 0,092 MN/m².");
        await Assertions.Expect(student.Page.Locator("html")).ToHaveAttributeAsync("lang", "de");
    }
}
