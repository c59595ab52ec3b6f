using System.Globalization;
using Microsoft.Playwright;

namespace PlateLoadSim.Specs.EndToEnd.Trainer;

/// <summary>Works the trainer's pages, and knows of the rig only what they show.</summary>
internal sealed class Student(IPage page, Hands hands)
{
    private const int MostTabs = 60;

    /// <summary>Gives the readouts once the server has taken so many moves.</summary>
    private const string AfterMoves = """
        moves => new Promise((done, fail) => {
          const check = () => document.querySelector("[data-moves]").dataset.moves >= moves && (watch.disconnect(), done(
            [...document.querySelectorAll("[data-readout]")].map(shown => `${shown.dataset.readout}=${shown.textContent}`)), true);
          const watch = new MutationObserver(check);
          watch.observe(document.body, { subtree: true, attributeFilter: ["data-moves"] });
          check() || setTimeout(() => fail(new Error(`move ${moves} was not taken`)), 120000);
        })
        """;

    private Dictionary<string, string> _shown = [];
    private int _moves;

    public IPage Page => page;

    public static async Task<Student> Begin(
        string lesson, string mode, string name = "Sample", Hands hands = Hands.Script, IPage? page = null, string? url = null)
    {
        var student = new Student(page ?? await School.NewPage(), hands);
        await student.Page.GotoAsync(url ?? School.Url);
        await student.Type("#name", name);
        await student.Activate($"button[name='{mode}'][value='{lesson}']");
        await student.Page.WaitForSelectorAsync("[data-phase='set-up']");
        return student;
    }

    public static double Parse(string text) => double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    public string Shown(string readout) => _shown[readout];

    /// <param name="move">Such as <c>pump fine</c>.</param>
    public Task Press(string move) => MoveBy($"[data-move='{move}']");

    public async Task Choose(string question, string option)
    {
        var radio = $"input[name='{question}'][value='{option}']";
        if (hands != Hands.Keyboard)
        {
            await MoveBy(radio);
            return;
        }

        await TabTo($"input[name='{question}']");
        for (var key = "Space"; !await page.IsCheckedAsync(radio); key = "ArrowRight")
        {
            await page.Keyboard.PressAsync(key);
            await AwaitMove();
        }
    }

    public async Task Answer(string question, string text)
    {
        await Type($"input[name='{question}']", text);
        await page.Keyboard.PressAsync("Enter");
        await AwaitMove();
    }

    /// <summary>Copies the dial, in whichever decimal mark it shows, unless told what to write.</summary>
    public async Task Record(string? written = null, bool notesOvershoot = false)
    {
        if (notesOvershoot)
        {
            await page.CheckAsync("input[name='overshoot']");
        }

        await Type("#reading", written ?? Shown("dial"));
        await (hands == Hands.Touch ? page.TapAsync("[data-move='record']") : page.Keyboard.PressAsync("Enter"));
        await AwaitMove();
    }

    public async Task<int> Score() => int.Parse(await page.InnerTextAsync("[data-score]"), CultureInfo.InvariantCulture);

    public Task<IReadOnlyList<string>> Clauses() => page.Locator("[data-clause]").AllInnerTextsAsync();

    private async Task MoveBy(string selector)
    {
        await Activate(selector);
        await AwaitMove();
    }

    private async Task AwaitMove() => _shown =
        (await page.EvaluateAsync<string[]>(AfterMoves, ++_moves))
            .Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    private async Task Activate(string selector)
    {
        if (hands != Hands.Keyboard)
        {
            const string Click = "selector => document.querySelector(selector).click()";
            await (hands == Hands.Touch ? page.TapAsync(selector) : page.EvaluateAsync(Click, selector));
        }
        else if (await page.GetAttributeAsync(selector, "aria-keyshortcuts") is { } key)
        {
            await page.Keyboard.PressAsync(key.ToLowerInvariant());
        }
        else
        {
            await TabTo(selector);
            await page.Keyboard.PressAsync("Enter");
        }
    }

    private async Task Type(string selector, string text)
    {
        const string Enter = "selector => { const field = document.querySelector(selector); field.focus(); field.select(); }";
        await (hands != Hands.Keyboard ? page.EvaluateAsync(Enter, selector)
            : selector == "#reading" ? page.Keyboard.PressAsync("r")
            : TabTo(selector));
        await page.Keyboard.InsertTextAsync(text);
    }

    private async Task TabTo(string selector)
    {
        for (var tabs = 0; !await page.EvaluateAsync<bool>("selector => document.activeElement.matches(selector)", selector); tabs++)
        {
            Assert.That(tabs, Is.LessThan(MostTabs), $"Tab does not reach {selector}.");
            await page.Keyboard.PressAsync("Tab");
        }
    }
}

internal enum Hands
{
    /// <summary>Buttons are clicked from inside the page, which is quickest.</summary>
    Script,
    Keyboard,
    Touch,
}
