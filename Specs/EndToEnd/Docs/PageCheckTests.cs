namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>Each way in which a page can be wrong is found. In these pages, | is a line's end.</summary>
[Platform("Linux")]
internal sealed class PageCheckTests
{
    [TestCase("[a](absent.md)", 1, "leads to no file")]
    [TestCase("# Ev2|[a](#ev2) [b](architecture.md#absent)", 2, "leads to no heading")]
    [TestCase("`plateload soil draw`", 1, "soil has no command draw")]
    [TestCase("`plateload evaluate FILE --jason`", 1, "evaluate has no option --jason")]
    [TestCase("```toml|a = 1|```", 1, "Nothing tests this block")]
    [TestCase("```toml title=\"a.toml\"|a = 1|```", 1, "No later command uses a.toml")]
    [TestCase("```csharp|var absent = 1;|```", 1, "Examples.cs")]
    [TestCase("<!-- from: fixtures/rig.toml -->|```toml|absent = 1|```", 2, "not a verbatim part")]
    [TestCase("<!-- not run -->|```sh|true|```", 2, "is none of")]
    [TestCase("<!-- not run: hardware -->|```sh|true|plateload run --seed seven # why|```", 4, "seven")]
    [TestCase("<!-- not run: Windows -->|```bat|plateload ports make|```", 2, "no command make")]
    [TestCase("```sh|plateload serve --listen 0.0.0.0|```", 2, "none to the network")]
    [TestCase("```sh|plateload run --gauge-port /dev/ttyUSB0|```", 2, "no real port")]
    [TestCase("```sh|dotnet pack|dotnet tool install Other --global|```", 3, "No script in .ci runs this")]
    [TestCase("```sh|dotnet test Specs/Unit --filter PageCheckTests|```", 2, "No test in Specs/Unit matches")]
    [TestCase("```sh|dotnet test --filter TestCategory=clause-7.5.2|dotnet test --filter Category=clause-7.55|```", 3, "No test")]
    [TestCase("```sh|dotnet run --project Specs/Benchmarks -- Serve Figure|```", 2, "No benchmark is called Figure")]
    [TestCase("```console|$ dotnet test|Passed!|```", 2, "nothing checks the output")]
    [TestCase("```sh|python3 Specs/Absent.py|```", 2, "There is no Specs/Absent.py")]
    public void Proofreading_finds(string text, int line, string message) => AssertOne(Proofreading.ErrorsOf(Page(text)), line, message);

    [TestCase("```sh|false|true|```", 2, "exit code 1, not 0")]
    [TestCase("<!-- exit: 1 -->|```sh|true|true|```", 4, "exit code 0, not 1")]
    [TestCase("```sh|exit|```", 2, "ended the shell")]
    [TestCase("```console|$ echo 29.05|29.0|```", 2, "It printed:\n29.05")]
    [TestCase("```console|$ seq 3|1|...|3|$ seq 3|2|1|```", 6, "not in this order")]
    [TestCase("<!-- server -->|```sh|echo broken|```", 3, "broken")]
    public void Running_finds(string text, int line, string message) => AssertOne(PageRun.ErrorsOf(Page(text)), line, message);

    [Test]
    public void Files_variables_and_long_commands_carry_over()
    {
        var page = Page("```text title=\"a/b.txt\"|one   two three|```|```sh|for name in a; do|  cd \\|$name|done|```|"
            + "```console|$ cat ../$name/b.txt fixtures 2>&1; true|one ... three|cat: fixtures: ...|```");

        Assert.That(PageRun.ErrorsOf(page), Is.Empty);
    }

    private static DocPage Page(string text) => new("docs/page.md", text.Replace('|', '\n'));

    private static void AssertOne(List<PageError> errors, int line, string message)
    {
        Assert.That(errors.Select(error => error.Line), Is.EqualTo(new[] { line }), string.Join('\n', errors));
        Assert.That(errors[0].Message, Does.Contain(message));
    }
}
