using System.Net;
using System.Net.Sockets;
using Microsoft.Playwright;
using PlateLoadSim.Specs.EndToEnd.Trainer;
using PlateLoadSim.Training;

namespace PlateLoadSim.Specs.EndToEnd.Hardening;

/// <summary>The limits on clients, requests and attempts of docs/reference/limits.md, at them and one past them, with the heap capped.</summary>
[Explicit("Takes minutes, and opens a hundred pages.")]
internal sealed class ClientLimitTests
{
    private const int Patience = 300_000;

    [Test]
    public void A_TCP_port_serves_eight_clients_and_the_API_takes_64_KB()
    {
        using var server = Capped(128, "serve", "--transport", "tcp", "--gauge", "sylvac", "--clock", "manual");
        var clients = new List<TcpClient>();
        for (var i = 0; i < 9; i++)
        {
            clients.Add(new TcpClient { ReceiveTimeout = Patience });
            clients[i].Connect(IPEndPoint.Parse(server.Port("gauge")));
            Assert.That(IsAnswered(clients[i]));
        }

        Assert.That(clients.Select(IsAnswered), Is.EqualTo(clients.Select((_, i) => i > 0)));
        clients.ForEach(client => client.Dispose());

        using var atLimit = server.Send("PUT 1/load", """{"loadKN":1}""".PadRight(64 * 1024));
        using var past = server.Send("PUT 1/load", """{"loadKN":1}""".PadRight(64 * 1024 + 1));
        Assert.That((atLimit.StatusCode, past.StatusCode), Is.EqualTo((HttpStatusCode.OK, HttpStatusCode.RequestEntityTooLarge)));
    }

    [Test]
    public async Task As_many_pages_as_are_allowed_show_attempts_at_their_limits()
    {
        using var folder = new ScratchFolder();
        var (store, full) = (new ResultStore(folder["attempts"]), FullAttempt());
        using var server = Capped(1024, "train", "--out", folder.Root);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.Launch(playwright, "--process-per-site");
        var context = await browser.NewContextAsync(new() { Locale = "en-GB", ReducedMotion = ReducedMotion.Reduce });
        context.SetDefaultTimeout(Patience);

        for (var i = 0; i <= Classroom.MostPages; i++)
        {
            full.Write(store.PathOf($"full-{i}"));
            var page = await context.NewPageAsync();
            await page.GotoAsync($"{School.UrlOf(server)}/attempts/full-{i}");
            await page.WaitForSelectorAsync(i < Classroom.MostPages ? "[data-phase='measure']" : ".alert:has-text('limit of')");
        }

        await context.Pages[0].ClickAsync("[data-move='next']");
        await context.Pages[0].WaitForSelectorAsync("[data-phase='evaluate']");
        await TestContext.Out.WriteLineAsync($"Working set: {server.Megabytes:0} MB");
    }

    private static Server Capped(long megabytes, params string[] args) =>
        Server.Start("env", [$"DOTNET_GCHeapHardLimit={megabytes << 20:X}", "dotnet", Tool.Assembly, .. args, "--json"]);

    private static bool IsAnswered(TcpClient client)
    {
        try
        {
            var stream = client.GetStream();

            // Replies to other clients may be waiting.
            stream.ReadExactly(new byte[client.Available]);
            stream.Write("?\r"u8);
            var last = stream.ReadByte();
            while (last is not ('\r' or -1))
            {
                last = stream.ReadByte();
            }

            return last == '\r';
        }
        catch (IOException)
        {
            return false;
        }
    }

    /// <summary>Has every reading, move and second that is allowed, and is refused one more of each.</summary>
    private static AttemptFile FullAttempt()
    {
        var (lesson, started) = (LessonShelf.BuiltIn[0], new DateTimeOffset(2025, 6, 12, 9, 0, 0, TimeSpan.Zero));
        var attempt = new Attempt(new Assignment(lesson, Mode.Guided, Seed: 1, DateOnly.FromDateTime(started.DateTime)));
        while (attempt.Phase == Phase.SetUp)
        {
            attempt.Do(attempt.Look().Advice!.Move);
        }

        for (var reading = 0; reading < Attempt.MostEntries; reading++)
        {
            attempt.Do(reading % 20 < 10 ? Move.Pump(Effort.Coarse) : Move.Release(Effort.Medium));
            attempt.Do(reading % 20 < 10 ? new Move(Verb.Stopwatch) : Move.Release(Effort.Medium));
            attempt.AdvanceTo(attempt.Seconds + Attempt.MostSeconds / Attempt.MostEntries - 3);
            attempt.Do(Handling.Record(attempt.Work.Bench));
        }

        attempt.AdvanceTo(Attempt.MostSeconds + 1);
        Assert.That(attempt.Do(Handling.Record(attempt.Work.Bench)), Is.False);
        while (attempt.Do(new Move(Verb.Stopwatch)))
        {
            Assert.That(attempt.Moves, Has.Count.AtMost(Attempt.MostMoves));
        }

        Assert.That((attempt.Work.Entries.Count, attempt.Moves.Count, attempt.Seconds), Is.EqualTo((200, 20_000, 12 * 3600)));
        return new AttemptFile(
            1, "Sample trainee (generated)", KeptLesson.Of(lesson), Mode.Guided, 1, started, attempt.Seconds, attempt.Moves);
    }
}
