namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>What can be found wrong with a page without running it.</summary>
internal static class Proofreading
{
    private const string Examples = "Specs/EndToEnd/Docs";

    public static List<PageError> ErrorsOf(DocPage page) =>
    [
        .. page.Links.SelectMany(link => At(link.Line, LinkErrors(page, link.Url))),
        .. page.InlineCode.SelectMany(inline => At(inline.Line, MentionErrors(inline.Code))),
        .. page.Snippets.SelectMany(snippet => At(snippet.Line, SnippetErrors(page, snippet))),
        .. page.Snippets.Where(snippet => snippet.IsCommands).SelectMany(CommandErrors),
    ];

    private static IEnumerable<PageError> At(int line, IEnumerable<string> messages) =>
        messages.Select(message => new PageError(line, message));

    private static IEnumerable<string> LinkErrors(DocPage page, string url)
    {
        if (url.Contains("://", StringComparison.Ordinal))
        {
            return [];
        }

        var parts = url.Split('#', 2);
        var path = Path.Combine(Path.GetDirectoryName(page.Name)!, parts[0]);
        if (!Path.Exists(Repository.File(path)))
        {
            return [$"The link {url} leads to no file."];
        }

        var isFound = parts is not [var file, var anchor] || (file == "" ? page : DocPage.Read(path)).Anchors.Contains(anchor);
        return isFound ? [] : [$"The link {url} leads to no heading."];
    }

    private static IEnumerable<string> MentionErrors(string code) =>
        code.Split(' ', StringSplitOptions.RemoveEmptyEntries) is ["plateload", .. var args] ? ToolCommands.UnknownNames(args) : [];

    private static IEnumerable<string> SnippetErrors(DocPage page, Snippet snippet) => snippet switch
    {
        { UnknownComment: { } comment } => [$"<!-- {comment} --> is none of exit: CODE, server, from: FILE and not run: REASON."],
        { Source: { } source } when !File.Exists(Repository.File(source)) => [$"There is no {source}."],
        { Source: { } source } => IsPartOf(snippet, Repository.File(source)) ? [] : [$"This is not a verbatim part of {source}."],
        { Language: "csharp" } => IsPartOf(snippet, Directory.GetFiles(Repository.File(Examples), "*Examples.cs"))
            ? []
            : [$"This is in none of {Examples}/*Examples.cs, which the tests compile and run."],
        { Language: "console" } when !snippet.Code.StartsWith("$ ", StringComparison.Ordinal) => ["A console block starts with \"$ \"."],
        { IsCommands: true } => [],
        { IsNotRun: true } => TypedCommand.CallsIn(snippet.Code).SelectMany(ToolCommands.ParseErrors),
        { Title: { } name } => IsUsedAfter(snippet, page) ? [] : [$"No later command uses {name}."],
        { Language: "text" } => snippet.Code.Split('\n').SelectMany(MentionErrors),
        _ => ["Nothing tests this block. Make it sh, console, text or csharp, or give it title=\"FILE\" or <!-- from: FILE -->."],
    };

    private static IEnumerable<PageError> CommandErrors(Snippet snippet) =>
        TypedCommand.In(snippet).SelectMany(command => At(command.Line, CommandErrors(command, snippet.IsNotRun)));

    private static IEnumerable<string> CommandErrors(TypedCommand command, bool isExcused)
    {
        if (!isExcused && !command.IsOfProject)
        {
            return command.Calls.SelectMany(ReachErrors);
        }

        var projectErrors = command.Calls.Where(ProjectCommands.Includes).SelectMany(words => ProjectCommands.Errors(words, isExcused));
        var errors = projectErrors.Concat(command.Calls.SelectMany(ToolCommands.ParseErrors));
        var showsOutput = command.Shown.Any(line => line.Length > 0);
        return showsOutput && !isExcused ? errors.Append("No test runs this, so nothing checks the output that is shown.") : errors;
    }

    private static IEnumerable<string> ReachErrors(string[] words)
    {
        var isOpenToOthers = words.SkipWhile(word => word != "--listen").ElementAtOrDefault(1) is not (null or "127.0.0.1");
        var hasRealPort = words.Any(word => word.Contains("/dev/tty", StringComparison.Ordinal));
        return isOpenToOthers || hasRealPort ? ["A test opens no real port, and none to the network. Add <!-- not run: REASON -->."] : [];
    }

    private static bool IsPartOf(Snippet snippet, params string[] files) =>
        files.Any(file => Unindented(File.ReadAllText(file)).Contains(Unindented(snippet.Code), StringComparison.Ordinal));

    private static string Unindented(string code) => string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries));

    /// <summary>By its name or its folder's, in a command or in another saved file. Test runners find their files by themselves.</summary>
    private static bool IsUsedAfter(Snippet file, DocPage page)
    {
        string[] signs = [file.Title!.Split('/')[0], "pytest", "node --test"];
        var users = page.Snippets.Where(other => other.IsCommands ? other.Line > file.Line : other.Title is not null && other != file);
        return users.Any(user => !user.IsNotRun && signs.Any(sign => user.Code.Contains(sign, StringComparison.Ordinal)));
    }
}
