using System.Net;
using System.Net.Sockets;
using Microsoft.Playwright;

namespace PlateLoadSim.Specs.EndToEnd.Trainer;

/// <summary>Puts a picture of every page into artifacts/screenshots. The docs' images are chosen from those.</summary>
[TestFixture]
[Explicit("Takes pictures and checks nothing.")]
internal sealed class Screenshots : BrowserTest
{
    [TestCase(1440, 900, "en")]
    [TestCase(1024, 768, "de")]
    [TestCase(820, 1180, "en")]
    public async Task Of_the_trainer(int width, int height, string language)
    {
        var page = await School.NewPage(
            new() { Locale = language, HasTouch = width < 1200, ViewportSize = new() { Width = width, Height = height } });
        var routine = new Routine { Choices = { ["supports"] = "0.5" }, HoldMinutes = 1, Look = phase => Take(page, phase) };
        await routine.Perform(await Student.Begin("first-test", "exam", "Sample trainee", page: page));

        var guided = await Student.Begin("overshoot", "guided", "Sample trainee", page: page);
        await Take(page, "start");
        await Follower.Follow(guided, () => page.EvaluateAsync<bool>(
            "document.querySelectorAll('[data-table=entries] tbody tr').length == 6 && document.querySelector('progress')?.value > 0"));
        await Take(page, "guided");

        foreach (var path in (string[])["", "instructor"])
        {
            await page.GotoAsync($"{School.Url}/{path}");
            await Take(page, path.Length == 0 ? "home" : path);
        }
    }

    [TestCase("stone", "[data-question=radius][data-coach]")]
    [TestCase("ks", "[data-question=decision][data-coach]")]
    [TestCase("failure", "[data-table=entries] tr:nth-child(5)")]
    [TestCase("calibration", "[data-table=entries] tr:nth-child(12)")]
    public async Task Of_a_lesson(string lesson, string moment)
    {
        var student = await Student.Begin(
            lesson, "guided", "Second sample", page: await School.NewPage(new() { ViewportSize = new() { Width = 1440, Height = 900 } }));
        await Follower.Follow(student, () => student.Page.IsVisibleAsync(moment));
        await Take(student.Page, lesson);
    }

    [Test]
    public async Task Of_the_live_view()
    {
        var page = await School.NewPage(new() { ViewportSize = new() { Width = 1440, Height = 900 } });
        using var server =
            Server.Serve("--rigs", "2", "--transport", "tcp", "--clock", "manual", "--soil", "road-base", "--pressure", "keller");
        await page.GotoAsync(server.Api);
        await page.GetByLabel("load-cell: drift").CheckAsync();
        server.Load(25);
        foreach (var (role, request) in ((string, string)[])[("gauge", "1\r"), ("load-cell", "MSV?;"), ("gauge", "1\r")])
        {
            using var client = new TcpClient();
            await client.ConnectAsync(IPEndPoint.Parse(server.Port(role)));
            await client.GetStream().WriteAsync(System.Text.Encoding.ASCII.GetBytes(request));
            await Task.Delay(600);
        }

        await Take(page, "live");
    }

    private static Task<byte[]> Take(IPage page, string name) =>
        page.ScreenshotAsync(
            new() { Path = Repository.File($"artifacts/screenshots/{page.ViewportSize!.Width}-{name}.png"), FullPage = true });
}
