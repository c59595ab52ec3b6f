using System.ComponentModel;
using System.Diagnostics;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Certification;

/// <summary>One run of a vendor's program. When the program ends, floods its output or is disposed of, all of its processes go.</summary>
internal sealed class TargetProcess : IDisposable
{
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan ExitWithin = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan DrainWithin = TimeSpan.FromSeconds(10);

    private readonly Process _process;
    private readonly Thread[] _readers;
    private readonly Thread _watcher;
    private volatile bool _isUnwanted;

    /// <exception cref="IOException">The system cannot start it.</exception>
    public TargetProcess(TargetCommand command, IReadOnlyDictionary<string, string> environment, params string[] lastArguments)
        : this(command, environment, ports: [], lastArguments)
    {
    }

    /// <summary>Starts a program whose ptys behave as serial ports for it, as under <c>exec</c>.</summary>
    /// <exception cref="IOException">The system cannot start it.</exception>
    public TargetProcess(
        TargetCommand command, IReadOnlyDictionary<string, string> environment, IEnumerable<IDevicePort> ports, string[] lastArguments)
    {
        var start = command.Describe(lastArguments);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.Environment.Keys.Where(name => name.StartsWith(RigVariables.Prefix, StringComparison.Ordinal))
            .ToList().ForEach(name => start.Environment.Remove(name));
        foreach (var (name, value) in environment)
        {
            start.Environment[RigVariables.Prefix + name] = value;
        }

        _process = PortSupervisor.Start(ports, () => Reaper.Start(start));
        _readers = [StartReader(_process.StandardOutput.BaseStream, Output), StartReader(_process.StandardError.BaseStream, Errors)];
        _watcher = InBackground(Watch);
    }

    public Capture Output { get; } = new();

    public Capture Errors { get; } = new();

    public int Id => _process.Id;

    /// <summary>What it has used so far. Zero once it has ended.</summary>
    public TimeSpan ProcessorTime
    {
        get
        {
            try
            {
                _process.Refresh();
                return _process.TotalProcessorTime;
            }
            catch (Exception e) when (e is InvalidOperationException or Win32Exception)
            {
                return TimeSpan.Zero;
            }
        }
    }

    /// <summary>Once it has ended.</summary>
    public int ExitCode => _process.ExitCode;

    public Outcome? Flood => Output.IsFlooded || Errors.IsFlooded ? Capture.Flood : null;

    /// <summary>The end of what it has printed.</summary>
    public string Printed =>
        string.Join('\n', new (string Name, string Text)[] { ("Standard output", Output.Tail), ("Standard error", Errors.Tail) }
            .Where(stream => stream.Text.Length > 0)
            .Select(stream => $"{stream.Name}:\n{stream.Text}")
            .DefaultIfEmpty("It printed nothing."));

    public bool HasEnded(TimeSpan patience) => _watcher.Join(patience);

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _process.StandardInput.BaseStream.Write(bytes);
            _process.StandardInput.BaseStream.Flush();
        }
        catch (IOException)
        {
            // It has ended, which its output will show.
        }
    }

    /// <summary>The verdict on a logger that has stopped talking before its test was over.</summary>
    public Outcome EndedEarly() => HasEnded(ExitWithin)
        ? Flood ?? Outcome.Fail(
            $"It ended with exit code {ExitCode}, and gave neither a result nor declared the test invalid.",
            $"Das Programm endete mit dem Exit-Code {ExitCode}, ohne ein Ergebnis zu nennen oder den Versuch für ungültig zu erklären.")
        : Outcome.Fail(
            $"It closed its output, and gave neither a result nor declared the test invalid.",
            $"Das Programm schloss seine Ausgabe, ohne ein Ergebnis zu nennen oder den Versuch für ungültig zu erklären.");

    public void CloseInput() => _process.StandardInput.BaseStream.Dispose();

    public void Dispose()
    {
        _isUnwanted = true;
        _watcher.Join();
        _process.Dispose();
    }

    private static Thread StartReader(Stream stream, Capture capture) => InBackground(() =>
    {
        using (stream)
        {
            capture.Fill(chunk => stream.Read(chunk));
        }
    });

    /// <summary>The thread pool grows too slowly for calls that block.</summary>
    private static Thread InBackground(ThreadStart work)
    {
        var thread = new Thread(work) { IsBackground = true };
        thread.Start();
        return thread;
    }

    private void Watch()
    {
        while (!_process.WaitForExit(LookEvery) && !_isUnwanted && Flood is null)
        {
            // Still at work.
        }

        Reaper.End(_process);
        Array.ForEach(_readers, reader => reader.Join(DrainWithin));
    }
}
