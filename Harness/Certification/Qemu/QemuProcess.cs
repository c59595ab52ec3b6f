using System.Diagnostics;

namespace PlateLoadSim.Certification;

/// <summary>One run of QEMU, halted at the image's first instruction, with its debugger port and its UARTs connected to us.</summary>
internal sealed class QemuProcess : IDisposable
{
    public const string VersionAdvice = "Use qemu-system-arm 7.2 or later, as Debian 12 has it.";

    private const string ImageName = "image";

    private static readonly TimeSpan StartWithin = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan ExitWithin = TimeSpan.FromSeconds(10);

    private readonly TargetProcess _process;
    private readonly List<LoopbackConnection> _connections = [];
    private readonly CoreLease? _core;

    /// <param name="logger">The image and the board.</param>
    /// <param name="uarts">The numbers of those that are wired. What the image sends on any other is dropped.</param>
    /// <param name="folder">Where QEMU runs.</param>
    /// <exception cref="IOException">QEMU does not start.</exception>
    public QemuProcess(LoggerImage logger, IReadOnlyList<int> uarts, TemporaryFolder folder)
    {
        using var listener = new LoopbackListener();
        logger.Image.CopyTo(folder[ImageName]);
        var command = new TargetCommand(Words(logger.Qemu, uarts, listener), folder[""]);
        _process = new TargetProcess(command, new Dictionary<string, string>());
        try
        {
            // QEMU connects in the order of its arguments.
            Debugger = Accept(listener);
            Uarts = uarts.Order().ToDictionary(number => number, _ => Accept(listener));
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }

        _core = CoreLease.Take();
    }

    public LoopbackConnection Debugger { get; }

    public IReadOnlyDictionary<int, LoopbackConnection> Uarts { get; }

    public TimeSpan ProcessorTime => _process.ProcessorTime;

    /// <summary>Call this once QEMU answers, when it has made all its threads.</summary>
    public void KeepOnOneCore() => _core?.Confine(_process.Id);

    /// <summary>Waits for a QEMU that is ending.</summary>
    /// <returns>Its complaint, or <see langword="null"/> if it ended in good order.</returns>
    public string? AwaitEnd()
    {
        if (_process.HasEnded(ExitWithin) && _process.ExitCode == 0 && Complaints() is [])
        {
            return null;
        }

        return Complaints() is [var first, ..] ? Capture.Excerpt(first) : "no message";
    }

    public void Dispose()
    {
        _process.Dispose();
        _connections.ForEach(connection => connection.Dispose());
        _core?.Dispose();
    }

    private static string[] Words(QemuSetup setup, IReadOnlyList<int> uarts, LoopbackListener listener)
    {
        var socket = Invariant($"socket,host={listener.Address.Address},port={listener.Address.Port},nodelay=on");

        // A multiplexer gives a UART a queue that needs no help from QEMU's main loop. Its escape key is set to no byte at all.
        string[] Uart(int number) => uarts.Contains(number)
            ? ["-chardev", Invariant($"{socket},id=uart{number},mux=on"), "-serial", Invariant($"chardev:uart{number}")]
            : ["-serial", "null"];
        return
        [
            setup.Program, "-machine", setup.Machine, "-nodefaults", "-no-user-config", "-nic", "none", "-display", "none",
            "-icount", Invariant($"shift={setup.InstructionShift},sleep=off"), "-accel", "tcg,tb-size=32",
            "-device", $"loader,file={ImageName}", "-no-reboot", "-S",
            "-chardev", $"{socket},id=debugger", "-gdb", "chardev:debugger",
            "-echr", "256", .. Enumerable.Range(0, Mps2.Uarts.Count).SelectMany(Uart),
        ];
    }

    /// <summary>QEMU warns at each start that the Ethernet chip has no network.</summary>
    private string[] Complaints() => [.. Capture.Decode(_process.Errors.Last(PrintedJson.MostBytes)).Split('\n')
        .Where(line => line.Trim().Length > 0 && !line.Contains("warning:", StringComparison.Ordinal))];

    private LoopbackConnection Accept(LoopbackListener listener)
    {
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < StartWithin)
        {
            if (listener.Accept(LookEvery) is { } connection)
            {
                _connections.Add(connection);
                return connection;
            }

            if (_process.HasEnded(TimeSpan.Zero))
            {
                throw new IOException($"QEMU ended as it started ({AwaitEnd() ?? "no message"}). {VersionAdvice}");
            }
        }

        throw new IOException(Invariant($"QEMU has not started within {StartWithin.TotalSeconds} s. {VersionAdvice}"));
    }
}
