namespace PlateLoadSim.Files;

/// <summary>Reads those texts of an instrument file that travel on its line, and refuses what could not.</summary>
internal sealed class WireTexts
{
    private const int Longest = 48;
    private const int LongestEnd = 4;

    private readonly int _dataBits;

    public WireTexts(Settings line, int dataBits)
    {
        _dataBits = dataBits;
        (RequestEnd, ReplyEnd) = (End(line, "request_end"), End(line, "reply_end"));
    }

    public string RequestEnd { get; }

    public string ReplyEnd { get; }

    public string? Request(Settings table, string key) => Without(RequestEnd + "\r\n", table, key);

    public string? Reply(Settings table, string key) => Without(ReplyEnd, table, key);

    private string End(Settings line, string key) => (Carried(line, key, LongestEnd) ?? "\r\n") is var end
        && !end.Any(letter => char.IsAsciiDigit(letter) || letter is '+' or '-' or '.' or ' ' or '\\')
        ? end
        : throw line.Refuse(key, $"{key} holds a backslash or a character of a number. Write it in double quotes, as in \"\\r\\n\".");

    private string? Without(string terminators, Settings table, string key) => Carried(table, key, Longest) is var text
        && text.AsSpan().ContainsAny(terminators)
        ? throw table.Refuse(key, $"{key} holds a character that ends a line. Leave it out: [line] adds the terminator.")
        : text;

    private string? Carried(Settings table, string key, int longest) => table.Text(key) switch
    {
        null => null,
        { Length: var length } when length == 0 || length > longest =>
            throw table.Refuse(key, $"{key} must have 1 to {longest} characters. Correct it."),
        var text when text.Any(letter => letter == 0 || letter >= 1 << _dataBits) =>
            throw table.Refuse(key, $"{key} holds a character that a line of {_dataBits} data bits does not carry. Remove it."),
        var text => text,
    };
}
