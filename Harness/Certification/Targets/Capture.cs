using System.Diagnostics;
using System.Text;

namespace PlateLoadSim.Certification;

/// <summary>What a target has printed, up to a limit. One thread adds to it while another reads.</summary>
internal sealed class Capture
{
    private const int MostMegabytes = 4;
    private const int TailBytes = 600;

    private readonly object _gate = new();
    private readonly List<byte> _bytes = [];
    private int _taken;
    private int _searched;
    private bool _isClosed;

    public static Outcome Flood { get; } =
        Outcome.Fail($"It flooded its output with more than {MostMegabytes} MB, and was stopped.") with { EndsRun = true };

    public bool IsFlooded { get; private set; }

    /// <summary>Whether every line has been taken, and no more can come.</summary>
    public bool IsSpent { get; private set; }

    /// <summary>The last few lines, as plain text.</summary>
    public string Tail => Plain(Encoding.UTF8.GetString(Last(TailBytes))).Trim();

    /// <summary>Keeps a target's words from being taken for commands by a terminal, or from breaking XML.</summary>
    public static string Plain(string text) => string.Concat(text.ReplaceLineEndings("\n").Select(
        letter => (char.IsControl(letter) && letter != '\n') || letter is '\uFFFE' or '\uFFFF' ? '?' : letter));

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
            var count = read(chunk);
            lock (_gate)
            {
                _bytes.AddRange(chunk.AsSpan(0, count));
                IsFlooded = _bytes.Count > MostMegabytes * Files.InputFile.Megabyte;
                _isClosed = count == 0 || IsFlooded;
                Monitor.PulseAll(_gate);
            }
        }
    }

    /// <returns><see langword="null"/> if no line comes in time, or none is left.</returns>
    public string? TakeLine(TimeSpan patience)
    {
        var started = Stopwatch.GetTimestamp();
        lock (_gate)
        {
            int end;
            while ((end = _bytes.IndexOf((byte)'\n', _searched)) < 0 && !_isClosed)
            {
                _searched = _bytes.Count;
                if (patience - Stopwatch.GetElapsedTime(started) is not { Ticks: > 0 } left)
                {
                    return null;
                }

                Monitor.Wait(_gate, left);
            }

            var line = _bytes[_taken..(end < 0 ? _bytes.Count : end + 1)];
            _searched = _taken += line.Count;
            IsSpent = line.Count == 0;
            return IsSpent ? null : Encoding.UTF8.GetString([.. line]);
        }
    }
}
