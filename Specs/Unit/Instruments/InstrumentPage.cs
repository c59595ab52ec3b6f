namespace PlateLoadSim.Specs.Unit.Instruments;

/// <summary>The pages under docs/reference/instruments.</summary>
internal static class InstrumentPage
{
    public static string Text(string name) => File.ReadAllText(Repository.File($"docs/reference/instruments/{name}.md"));

    /// <summary>The page's first block of code in a language. Its fence may have a title.</summary>
    public static string Code(string name, string language) => Text(name).Split($"```{language}")[1].Split('\n', 2)[1].Split("```")[0];
}
