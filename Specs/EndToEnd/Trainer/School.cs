using Microsoft.Playwright;

namespace PlateLoadSim.Specs.EndToEnd.Trainer;

/// <summary>The one browser and the one <c>plateload train</c> that the tests of this folder share.</summary>
[SetUpFixture]
internal sealed class School
{
    /// <summary>In milliseconds, for a machine that is busy with other things.</summary>
    private const int Patience = 120_000;

    private static readonly Lazy<Task<IPlaywright>> Driver = new(Playwright.CreateAsync);
    private static readonly Lazy<Task<IBrowser>> Browser = new(async () => await Chromium.Launch(await Driver.Value));
    private static readonly Lazy<ScratchFolder> Folder = new(() => new ScratchFolder());
    private static readonly Lazy<Server> Shared = new(() => Train(Folder.Value.Root));

    public static string Url => UrlOf(Shared.Value);

    public static Server Train(string folder, params string[] options) =>
        Server.Start("dotnet", [Tool.Assembly, "train", "--json", "--seed", "5", "--out", folder, .. options]);

    public static string UrlOf(Server trainer) => trainer.Ready.GetProperty("url").GetString()!;

    /// <summary>A page in a browser profile of its own.</summary>
    public static async Task<IPage> NewPage(BrowserNewPageOptions? options = null)
    {
        Prerequisite.Require(Chromium.Path is not null, "chromium on the PATH");
        Assertions.SetDefaultExpectTimeout(Patience);
        var page = await (await Browser.Value).NewPageAsync(
            new(options ?? new()) { ReducedMotion = ReducedMotion.Reduce, Locale = options?.Locale ?? "en-GB" });
        page.SetDefaultTimeout(Patience);
        return page;
    }

    public static async Task ClosePages()
    {
        foreach (var context in Browser.IsValueCreated ? (await Browser.Value).Contexts.ToList() : [])
        {
            await context.CloseAsync();
        }
    }

    [OneTimeTearDown]
    public async Task Close()
    {
        if (Browser.IsValueCreated)
        {
            await (await Browser.Value).CloseAsync();
            (await Driver.Value).Dispose();
        }

        if (Shared.IsValueCreated)
        {
            Shared.Value.Dispose();
            Folder.Value.Dispose();
        }
    }
}

internal abstract class BrowserTest
{
    [TearDown]
    public Task ClosePages() => School.ClosePages();
}
