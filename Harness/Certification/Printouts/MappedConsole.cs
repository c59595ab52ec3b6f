using System.Diagnostics;
using System.Globalization;
using System.Text;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>Works a logger's own console as an operator would: presses its keys, answers its prompts, and reads its printout.</summary>
internal sealed class MappedConsole(ITargetConsole console, ConsoleMap map) : ILoggerConsole
{
    public const string ReadyLine = """{"ready":true}""";

    /// <summary>A prompt that comes again and again has had a wrong answer. More keys could fill a pipe that nobody reads.</summary>
    private const int MostAnswerBytes = 16 * 1024;

    private readonly ConsoleText _text = new();
    private readonly PrintoutReader? _printout = map.Printout is null ? null : new PrintoutReader(map.Printout);
    private readonly Dictionary<string, string> _settings = [];

    /// <summary>So much of the unfinished line was a prompt, and has been dealt with.</summary>
    private int _promptLength;
    private int _answerBytes;
    private bool _hasPrintedText;
    private bool _hasPrintedJson;

    public bool IsSpent { get; private set; }

    public string Printed => console.Printed;

    public Phrase? Hint
    {
        get
        {
            var hints = new[] { _printout?.Hint, UnmappedHint, OpenLineHint, console.Hint }.OfType<Phrase>().ToList();
            return hints.Count == 0 ? null : Phrase.Join(" ", hints);
        }
    }

    private string OpenText => After(_promptLength, _text.Unfinished);

    private Phrase? UnmappedHint => _hasPrintedText && !_hasPrintedJson
        ? new Phrase(
            "None of its lines is JSON. A target file (--target) can map a printout of its own.",
            "Keine seiner Zeilen ist JSON. Eine Zieldatei (--target) kann einen eigenen Ausdruck zuordnen.")
        : null;

    private Phrase? OpenLineHint => Capture.Excerpt(OpenText) is { Length: > 0 } text
        ? Phrase.Of(
            $"Its last words, \"{text}\", have no line end. End and flush each line, or answer a prompt in a target file.",
            $"Auf seine letzten Worte „{text}“ folgt kein Zeilenende. Eine Rückfrage lässt sich in der Zieldatei beantworten.")
        : null;

    public string? TakeLine(TimeSpan patience)
    {
        var started = Stopwatch.GetTimestamp();
        while (true)
        {
            if (_text.TakeLine() is { } line)
            {
                return Translate(line) ?? "";
            }

            if (FollowOpenLine() is { } ready)
            {
                return ready;
            }

            if (!ReadMore(patience - Stopwatch.GetElapsedTime(started)))
            {
                return null;
            }
        }
    }

    /// <param name="line">Such as <c>start plate_mm=300 lever=1</c>.</param>
    public void Tell(string line)
    {
        var words = line.Split(' ');
        foreach (var setting in words.Skip(1).Select(word => word.Split('=', 2)))
        {
            _settings[setting[0]] = setting[^1];
        }

        if (_printout is not null && _settings.TryGetValue("plate_mm", out var plate))
        {
            _printout.PlateMillimetres = double.Parse(plate, CultureInfo.InvariantCulture);
        }

        console.Write(map.Keys.KeysFor(words[0]) is { } keys ? Typed(keys) : Encoding.UTF8.GetBytes($"{line}\n"));
    }

    public Outcome Breakdown() => console.Breakdown();

    public void Dispose() => console.Dispose();

    private static string After(int length, string text) => text[Math.Min(length, text.Length)..];

    /// <returns>Whether there is more to look at.</returns>
    private bool ReadMore(TimeSpan patience)
    {
        if (console.IsSpent)
        {
            IsSpent = true;
            return false;
        }

        var bytes = console.Read(patience);
        _text.Add(bytes);
        if (console.IsSpent)
        {
            _text.EndLine();
        }

        return bytes.Length > 0 || console.IsSpent;
    }

    /// <summary>A target that does not echo keys goes on printing behind its prompt.</summary>
    private string? Translate(string line)
    {
        var rest = After(_promptLength, line);
        _promptLength = 0;
        Answer(rest);
        if (_printout is not null)
        {
            return _printout.Translate(rest == line || _printout.Knows(line) ? line : rest);
        }

        _hasPrintedText = true;
        _hasPrintedJson |= line.Contains('{', StringComparison.Ordinal);
        return line;
    }

    private string? FollowOpenLine()
    {
        var text = OpenText;
        var isReady = _printout?.SaysReady(text) == true;
        _promptLength += Answer(text) || isReady ? text.Length : 0;
        return isReady ? ReadyLine : null;
    }

    /// <returns>Whether the text is a prompt.</returns>
    private bool Answer(string text)
    {
        if (map.Keys.Prompts.FirstOrDefault(prompt => prompt.When.Match(text, map.DecimalMark).IsMatch) is not { } shown)
        {
            return false;
        }

        var keys = Typed(shown.Press);
        _answerBytes += keys.Length;
        console.Write(_answerBytes <= MostAnswerBytes ? keys : []);
        return true;
    }

    private byte[] Typed(string keys) => Encoding.UTF8.GetBytes(map.Keys.Fill(keys, _settings, map.DecimalMark));
}
