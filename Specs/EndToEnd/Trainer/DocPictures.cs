using Microsoft.Playwright;
using PlateLoadSim.Ports;
using PlateLoadSim.Specs.EndToEnd.Docs;
using PlateLoadSim.Training;
using static Microsoft.Playwright.Assertions;

namespace PlateLoadSim.Specs.EndToEnd.Trainer;

/// <summary>Makes all of docs/images again: <c>dotnet test Specs/EndToEnd --filter DocPictures</c>. Needs Chromium and pngquant.</summary>
[TestFixture]
[Explicit("Writes into the repository.")]
internal sealed class DocPictures : BrowserTest
{
    private const string Trainee = "Sample trainee";

    [Test]
    public async Task Of_the_report()
    {
        using var folder = new ScratchFolder();
        var report = ReportPicture.RunInto(folder);
        var page = await NewPage(940, 1200);

        await page.GotoAsync(new Uri(report).AbsoluteUri);

        Save("report", await page.Locator("body").ScreenshotAsync());
        await File.WriteAllLinesAsync(ReportPicture.Record, ReportPicture.Describe(report));
    }

    [Test]
    public async Task Of_a_lesson()
    {
        var desk = new Desk("overshoot", Mode.Guided, $"{Trainee} A");
        var student = await desk.Follow(until: now => now.Entries.Count == 5 && now.Advice?.Hold?.Done > 30).ShowOn(await NewPage());

        Save("trainer", await student.Page.ScreenshotAsync());
    }

    [Test]
    public async Task Of_a_German_tablet()
    {
        var desk = new Desk("first-test", Mode.Guided, $"{Trainee} B").Follow(until: now => now.Entries.Count == 7 && now.Asked is null);
        var student = await desk.ShowOn(await NewPage(820, 1180, "de-DE"));

        Save("trainer-tablet", await student.Page.ScreenshotAsync());
    }

    [Test]
    public async Task Of_placing_the_plate()
    {
        var desk = new Desk("first-test", Mode.Guided, $"{Trainee} C").Follow(until: now => now.Answers["bedding"] is not null);
        var student = await desk.ShowOn(await NewPage());

        await student.GoTo(Web.Station.Plate);

        Save("trainer-set-up", await student.Page.ScreenshotAsync());
    }

    [Test]
    public async Task Of_the_basics()
    {
        var page = await NewPage();
        await page.GotoAsync(School.Url);
        await page.FillAsync("#name", $"{Trainee} D");
        await page.ClickAsync("button[name=basics]");

        await page.Locator(".stations").GetByText("Curve").ClickAsync();
        await Pointer.Drag(page, "[name=deepest]", toShare: 2 / 5.0);
        await Expect(page.Locator("[data-figure=Ev1]")).ToHaveTextAsync("56.3");
        await Pointer.Drag(page, "[name=lasting]", toShare: 1 / 5.0);
        await Expect(page.Locator("[data-figure=Ev2]")).ToHaveTextAsync("112.5");

        Save("trainer-basics", await page.ScreenshotAsync());
    }

    [Test]
    public async Task Of_the_live_view_and_its_exchanges()
    {
        using var server = Server.Serve("--transport", "tcp", "--clock", "manual", "--gauge", "sylvac", "--load-cell", "modbus");
        Array.ForEach([6, 12, 18, 24, 30, 35, 18, 9, 1, 12, 25], kilonewtons => server.Load(kilonewtons));
        var page = await NewPage(1440, 900);
        await page.GotoAsync(server.Api);
        using var gauge = Connection.Open(server.Port("gauge"), new LineSettings(4800));
        using var loadCell = Connection.Open(server.Port("load-cell"), new LineSettings(9600));
        var exchanges = page.Locator("[data-table='exchanges'] tbody tr");

        await Send(gauge, "XYZ\r"u8.ToArray(), count: 1);
        server.Call("POST 1/faults", """{"instrument":"gauge","fault":"dashes","requests":1}""");
        await Send(gauge, "?\r"u8.ToArray(), count: 2);
        await Send(loadCell, Convert.FromHexString("010300070002CA75"), count: 3); // The CRC's bytes are swapped.
        await Send(loadCell, Convert.FromHexString("01030007000275CA"), count: 4);
        await Send(gauge, "?\r"u8.ToArray(), count: 5);
        await Expect(exchanges.First).ToContainTextAsync("\"+00");

        Save("live-view", await page.ScreenshotAsync(new() { FullPage = true }));
        Save("exchanges", await page.Locator(".split.live:has(.exchanges)").ScreenshotAsync());

        Task Send(IConnection instrument, byte[] request, int count)
        {
            instrument.Write(request);
            return Expect(exchanges).ToHaveCountAsync(count);
        }
    }

    private static Task<IPage> NewPage(int width = 1366, int height = 650, string locale = "en-GB") =>
        School.NewPage(new() { ViewportSize = new() { Width = width, Height = height }, Locale = locale });

    /// <summary>With 256 colours, a picture has a third of the size.</summary>
    private static void Save(string name, byte[] png)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["full.png"], png);
        string[] args = ["--force", "--strip", "--nofs", "--speed=1", "--output", Repository.File($"docs/images/{name}.png"), "full.png"];

        var shrunk = Tool.Finish(Tool.Describe(folder.Root, "pngquant", args));

        Assert.That(shrunk.ExitCode, Is.Zero, shrunk.Error);
    }
}
