using System.Text;
using System.Text.Unicode;

namespace PlateLoadSim.Certification;

/// <summary>What a target has printed, up to a limit. One thread adds to it while another reads.</summary>
internal sealed class Capture
{
    private const int MostMegabytes = 4;
    private const int TailBytes = 600;
    private const int ExcerptLength = 100;

    private readonly object _gate = new();
    private readonly List<byte> _bytes = [];
    private int _taken;
    private bool _isClosed;

    public static Outcome Flood { get; } = Outcome.Fail(
        $"It flooded its output with more than {MostMegabytes} MB, and was stopped.",
        $"Das Programm gab mehr als {MostMegabytes} MB aus und wurde beendet.").EndRunUnlessPassed();

    public bool IsFlooded { get; private set; }

    /// <summary>Whether every byte has been taken, and no more can come.</summary>
    public bool IsSpent { get; private set; }

    /// <summary>The last few lines, as plain text.</summary>
    public string Tail => Plain(Decode([.. Last(TailBytes).SkipWhile(IsInsideLetter)])).Trim();

    /// <summary>UTF-8, or else Latin-1, in which small devices print µ, ² and umlauts.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);

    /// <summary>Keeps a target's words from being taken for commands by a terminal, or from breaking XML.</summary>
    public static string Plain(string text) => string.Concat(text.ReplaceLineEndings("\n").Select(
        letter => (char.IsControl(letter) && letter != '\n') || letter is '\uFFFE' or '\uFFFF' ? '?' : letter));

    /// <summary>The start of a target's line, to be quoted in a message.</summary>
    public static string Excerpt(string line)
    {
        var letters = line.Trim().EnumerateRunes().Take(ExcerptLength + 1).ToList();
        return Plain(string.Concat(letters.Take(ExcerptLength))) + (letters.Count > ExcerptLength ? "..." : "");
    }

    public byte[] Last(int count)
    {
        lock (_gate)
        {
            return [.. _bytes[Math.Max(0, _bytes.Count - count)..]];
        }
    }

    /// <summary>Reads until the source ends or floods.</summary>
    /// <param name="read">Gives 0 at the end.</param>
    public void Fill(Func<byte[], int> read)
    {
        var chunk = new byte[16 * 1024];
        while (!_isClosed)
        {
            if (read(chunk) is > 0 and var count)
            {
                Add(chunk.AsSpan(0, count));
            }
            else
            {
                Close();
            }
        }
    }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            _bytes.AddRange(_isClosed ? [] : bytes);
            IsFlooded = _bytes.Count > MostMegabytes * Files.InputFile.Megabyte;
            _isClosed |= IsFlooded;
            Monitor.PulseAll(_gate);
        }
    }

    public void Close()
    {
        lock (_gate)
        {
            _isClosed = true;
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>All that has come since the last call, whether or not it ends a line.</summary>
    /// <returns>Nothing if no byte comes in time, or none is left.</returns>
    public byte[] TakeBytes(TimeSpan patience)
    {
        lock (_gate)
        {
            if (_taken == _bytes.Count && !_isClosed && patience > TimeSpan.Zero)
            {
                Monitor.Wait(_gate, patience);
            }

            byte[] bytes = [.. _bytes[_taken..]];
            _taken = _bytes.Count;
            IsSpent = _isClosed && bytes.Length == 0;
            return bytes;
        }
    }

    /// <summary>In UTF-8, a byte that continues a letter.</summary>
    private static bool IsInsideLetter(byte value) => (value & 0xC0) == 0x80;
}
