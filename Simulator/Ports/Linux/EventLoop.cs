using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PlateLoadSim.Ports;

/// <summary>The one thread that serves every pty, socket and timer of the process. It sleeps in epoll while nothing happens.</summary>
internal sealed unsafe class EventLoop
{
    private const int Add = 1;
    private const int Delete = 2;
    private const int Modify = 3;
    private const int Batch = 64;

    // struct epoll_event is packed on x64 alone: these are its size, and the place of its data, in 32-bit words.
    private static readonly int EventSize = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? 3 : 4;
    private static readonly int DataOffset = EventSize - 2;

    /// <summary>How soon a client in a tight loop asks again. On one core, waiting for it awake would only keep it from running.</summary>
    private static readonly long TightLoop = Environment.ProcessorCount > 1 ? 60 * Stopwatch.Frequency / 1_000_000 : 0;

    private static readonly Lazy<EventLoop> Shared = new(() => new EventLoop(), LazyThreadSafetyMode.ExecutionAndPublication);

    [ThreadStatic]
    private static bool _isLoopThread;

    private readonly int _epoll = Libc.Check(Libc.EpollCreate(Libc.CloseOnExec), "Ports cannot be watched");

    private readonly Lock _gate = new();

    // An event carries its descriptor, and a number that is never reused, as descriptors are, so that a late one cannot reach another port.
    private volatile Registration?[] _byDescriptor = new Registration[256];
    private uint _lastNumber;
    private int _quickTurns;

    private EventLoop() => PortThread.Start("PlateLoadSim ports", Run);

    public static bool IsSupported { get; } =
        OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture is Architecture.X64 or Architecture.Arm64 or Architecture.Arm;

    public static bool IsCurrentThread => _isLoopThread;

    public static IWatch Watch(int descriptor, Readiness readiness, Action ready) =>
        new Registration(Shared.Value, descriptor, readiness, ready);

    private void Run()
    {
        _isLoopThread = true;
        var events = stackalloc uint[Batch * EventSize];
        while (true)
        {
            ServeOnce(events);
        }
    }

    /// <summary>A method of its own, since the runtime optimises only what is called again.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ServeOnce(uint* events)
    {
        Scheduler.CountWaking();
        var count = Wait(events);
        for (var i = 0; i < count; i++)
        {
            var data = events + (i * EventSize) + DataOffset;
            if (_byDescriptor[data[0]] is { } registration && registration.Number == data[1])
            {
                PortThread.Shield(registration.Ready);
            }
        }
    }

    /// <summary>
    /// Being woken costs more than a whole reply.
    /// So after several events in quick succession, the thread stays awake that long for the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Wait(uint* events)
    {
        const int TurnsOfATightLoop = 4;
        var (start, count) = (Stopwatch.GetTimestamp(), 0);
        while (_quickTurns == TurnsOfATightLoop && Stopwatch.GetTimestamp() - start < TightLoop
            && (count = Libc.EpollWait(_epoll, events, Batch, timeout: 0)) == 0)
        {
            Thread.Yield();
        }

        count = count > 0 ? count : Libc.EpollWait(_epoll, events, Batch, timeout: -1);
        _quickTurns = Stopwatch.GetTimestamp() - start < TightLoop ? Math.Min(_quickTurns + 1, TurnsOfATightLoop) : 0;
        return count;
    }

    private void Register(int descriptor, Registration registration)
    {
        lock (_gate)
        {
            var table = _byDescriptor;
            if (descriptor >= table.Length)
            {
                Array.Resize(ref table, 2 * descriptor);
            }

            table[descriptor] = registration;
            _byDescriptor = table;
        }
    }

    private void Unregister(int descriptor, Registration registration)
    {
        lock (_gate)
        {
            if (_byDescriptor[descriptor] == registration)
            {
                _byDescriptor[descriptor] = null;
            }
        }
    }

    private sealed class Registration : IWatch
    {
        private readonly EventLoop _loop;
        private readonly int _descriptor;
        private Readiness _readiness;

        public Registration(EventLoop loop, int descriptor, Readiness readiness, Action ready)
        {
            (_loop, _descriptor, Ready, Number) = (loop, descriptor, ready, Interlocked.Increment(ref loop._lastNumber));
            loop.Register(descriptor, this);
            WaitFor(readiness);
        }

        public uint Number { get; }

        public Action Ready { get; }

        public void WaitFor(Readiness readiness)
        {
            if (readiness == _readiness)
            {
                return;
            }

            var operation = readiness == Readiness.None ? Delete : _readiness == Readiness.None ? Add : Modify;
            var interest = stackalloc uint[] { (uint)readiness, 0, 0, 0 };
            interest[DataOffset] = (uint)_descriptor;
            interest[DataOffset + 1] = Number;
            _readiness = readiness;
            Libc.Check(Libc.EpollControl(_loop._epoll, operation, _descriptor, interest), "A port cannot be watched");
        }

        public void Dispose()
        {
            WaitFor(Readiness.None);
            _loop.Unregister(_descriptor, this);
        }
    }
}
