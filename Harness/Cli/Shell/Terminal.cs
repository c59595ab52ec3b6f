using System.Text.Json.Serialization.Metadata;
using PlateLoadSim.Formats;
using Spectre.Console;

namespace PlateLoadSim.Cli;

/// <summary>Results go to standard output, everything else to standard error. Colour appears only on a terminal.</summary>
internal static class Terminal
{
    /// <summary>Wide enough that output for a file or a pipe is never wrapped.</summary>
    private const int RedirectedWidth = 400;

    /// <summary>For tables and results. Users' text needs <see cref="Markup.Escape"/> or <see cref="Text"/>.</summary>
    public static IAnsiConsole Out => field ??= Create(Console.Out, Console.IsOutputRedirected);

    /// <summary>For progress bars and live lists.</summary>
    public static IAnsiConsole Side => field ??= Create(Console.Error, Console.IsErrorRedirected);

    /// <summary>Draws as <see cref="Out"/> does, and shows nothing.</summary>
    public static IAnsiConsole Nowhere() => Create(TextWriter.Null, isRedirected: true);

    /// <summary>A result as plain text.</summary>
    public static void Line(string text) => Console.Out.WriteLine(Printable(text));

    public static void Progress(string message) => Aside(message, colour: null);

    public static void Warn(string message) => Aside($"Warning: {message}", colour: "yellow");

    public static void Error(string message) => Aside(message, colour: "red");

    /// <summary>Prints one JSON document on one line, in ASCII.</summary>
    public static void Json<T>(T value, JsonTypeInfo<T> type)
    {
        using var output = OpenForJson();
        JsonOutput.WriteLine(output, value, type);
    }

    public static Stream OpenForJson() =>
        new AsciiJsonStream(OperatingSystem.IsWindows() ? WindowsConsole.OpenOutput() : Console.OpenStandardOutput());

    /// <summary>Loads the JSON writer and the console on another core while the command works. They are a quarter of a short run.</summary>
    public static void PrepareJson() => new Thread(() =>
    {
        using var nowhere = new AsciiJsonStream(Stream.Null);
        JsonOutput.WriteLine(nowhere, BatchJson.Sample, CommandJsonContext.Default.BatchJson);
        _ = Console.Out;
    })
    { IsBackground = true }.Start();

    /// <summary>Keeps text from a file or a device from being taken for terminal commands.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? '?' : c));

    private static void Aside(string message, string? colour)
    {
        try
        {
            if (colour is null || Console.IsErrorRedirected)
            {
                Console.Error.WriteLine(Printable(message));
            }
            else
            {
                InColour(Printable(message), colour);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A log on a full disk must cost neither the test nor its exit code.
        }
    }

    private static void InColour(string message, string colour) => Side.MarkupLine($"[{colour}]{Markup.Escape(message)}[/]");

    private static IAnsiConsole Create(TextWriter writer, bool isRedirected)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isRedirected ? AnsiSupport.No : AnsiSupport.Detect,
            ColorSystem = isRedirected ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,
            Interactive = isRedirected ? InteractionSupport.No : InteractionSupport.Detect,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (isRedirected)
        {
            console.Profile.Width = RedirectedWidth;
        }

        return console;
    }
}
