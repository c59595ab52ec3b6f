using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Certification;

/// <summary>Starts a program for one test, and serves it the <see cref="ClockProtocol"/> on a loopback socket.</summary>
internal sealed class ClockServer : IClockStepper
{
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(50);

    private readonly LoopbackListener _listener = new();
    private readonly List<byte> _received = [];
    private readonly ClockProtocol _protocol;
    private readonly TargetProcess _process;
    private LoopbackConnection? _client;
    private bool _hasStepped;

    public ClockServer(TargetCommand command, IReadOnlyDictionary<string, string> settings, SteppedRig rig)
    {
        _protocol = new ClockProtocol(rig);
        try
        {
            _process = new TargetProcess(command, new Dictionary<string, string>(settings) { ["CLOCK"] = _listener.Address.ToString() });
        }
        catch (IOException)
        {
            _listener.Dispose();
            throw;
        }

        _process.CloseInput();
    }

    public Outcome? End { get; private set; }

    public Phrase? Hint =>
        _client is null ? new Phrase(
            "It has not connected to the address in PLATELOAD_CLOCK, as a program on a stepped clock has to.",
            "Es hat sich nicht mit der Adresse in PLATELOAD_CLOCK verbunden, wie es die geführte Uhr verlangt.")
        : _process.Output.Tail.Contains("{\"", StringComparison.Ordinal) ? new Phrase(
            "It printed JSON on its standard output. On a stepped clock, send it to the line console.",
            "Es schrieb JSON auf die Standardausgabe. Bei geführter Uhr gehört es auf die Leitung console.")
        : !_hasStepped ? new Phrase(
            "It has taken no step. Bytes come only in the answer to a step, and each line ends with a line feed.",
            "Es hat keinen Schritt getan. Bytes kommen nur als Antwort auf step, und jede Zeile endet mit einem Zeilenvorschub.")
        : null;

    public string Log => _process.Output.Tail.Length + _process.Errors.Tail.Length == 0 ? "" : _process.Printed;

    public void Proceed(TimeSpan patience)
    {
        if (_protocol.IsStepping)
        {
            _hasStepped = true;
            if (_protocol.ContinueStep() is { } answer)
            {
                _client!.Write(Encoding.ASCII.GetBytes(answer));
            }
        }
        else if (TakeLine() is { } line)
        {
            Refuse(line, _protocol.Obey(line));
        }
        else if (_received.Count > ClockProtocol.LongestLine)
        {
            var problem = new Phrase("It has no end. Finish each line with a line feed.", "Ihr fehlt der Zeilenvorschub am Ende.");
            Refuse(Encoding.UTF8.GetString([.. _received]), problem);
        }
        else
        {
            Receive(TimeSpan.Min(patience, LookEvery));
        }
    }

    public void Dispose()
    {
        _process.Dispose();
        _client?.Dispose();
        _listener.Dispose();
    }

    private void Receive(TimeSpan patience)
    {
        // Asked first, so that all which an ended program has sent is still read.
        var hasEnded = _process.HasEnded(TimeSpan.Zero);
        _client ??= _listener.Accept(patience);
        var bytes = _client is null ? [] : _client.Read(patience);
        _received.AddRange(bytes);
        if (bytes.IsEmpty && (hasEnded || _client?.IsClosed == true))
        {
            End = _process.EndedEarly();
        }
    }

    private string? TakeLine()
    {
        var end = _received.IndexOf((byte)'\n');
        if (end < 0)
        {
            return null;
        }

        var line = Encoding.UTF8.GetString([.. _received[..end]]);
        _received.RemoveRange(0, end + 1);
        return line;
    }

    private void Refuse(string line, Phrase? problem)
    {
        if (problem is not null)
        {
            var shown = Capture.Excerpt(line);
            End = Outcome.Fail(
                $"It sent the clock the line \"{shown}\". {problem}", $"Es sandte der Uhr die Zeile „{shown}“. {problem}") with
            {
                EndsRun = true,
            };
        }
    }
}
