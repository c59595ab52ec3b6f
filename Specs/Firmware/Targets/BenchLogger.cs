using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using PlateLoadSim.Bench;
using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Firmware;

/// <summary>Our drivers, bench and engine, playing a vendor's logger. It steps the clock, so no load of the machine shows.</summary>
internal sealed class BenchLogger : ILoggerTarget
{
    public bool StepsClock => true;

    public IDevicePort OpenPort(InstrumentRole role, LineSettings settings, IPortListener instrument, TemporaryFolder folder) =>
        DevicePorts.Open(Transport.Memory, settings, instrument);

    public ILoggerConsole Start(LoggerStart start) => new Session(start);

    /// <summary>Waits for bytes by stepping the clock.</summary>
    private sealed class SteppedConnection(IConnection port, SteppedClock clock) : IConnection
    {
        public string Name => port.Name;

        public void Write(ReadOnlySpan<byte> bytes) => port.Write(bytes);

        public int Read(Span<byte> buffer, TimeSpan timeout)
        {
            var end = clock.Now + timeout;
            int count;
            while ((count = port.Read(buffer, TimeSpan.Zero)) == 0 && clock.Now < end)
            {
                clock.Advance((clock.NextDue is { } due && due < end ? due : end) - clock.Now);
            }

            return count;
        }

        public void DiscardInput() => port.DiscardInput();

        public void Dispose() => port.Dispose();
    }

    private sealed class Session : ILoggerConsole, ITechnician
    {
        private readonly BlockingCollection<string> _told = [];
        private readonly BlockingCollection<string> _said = [];
        private readonly SteppedClock _clock;
        private readonly TestPlan _plan;
        private readonly Pump? _pump;
        private readonly Task _work;

        public Session(LoggerStart start)
        {
            var (settings, ports) = (start.Settings, start.Ports);
            _clock = start.Clock!;
            var options = new DriverOptions { Timeout = TimeSpan.FromSeconds(0.2), Wall = _clock, Sleep = _clock.Advance };
            InstrumentLink Link(InstrumentRole role, string protocol) =>
                new(DriverKind.Named(protocol), _ => new SteppedConnection(ports[role].Connect(), _clock), options);
            _plan = new TestPlan(Plate.FromMillimetres(double.Parse(settings["PLATE_MM"], CultureInfo.InvariantCulture)))
            {
                Kind = settings.ContainsKey("TEST") ? TestKind.SubgradeReaction : TestKind.StrainModulus,
                Layer = settings.ContainsKey("LAYER") ? TestedLayer.Subbase : TestedLayer.Soil,
            };
            _pump = ports.ContainsKey(InstrumentRole.Pump) ? new Pump(Link(InstrumentRole.Pump, "pump")) : null;
            var arm = ContactArm.Fulcrum(double.Parse(settings["LEVER"], CultureInfo.InvariantCulture));
            var gauge = new Gauge(Link(InstrumentRole.Gauge, settings["GAUGE_PROTOCOL"]));
            var loadCell = new LoadCell(Link(InstrumentRole.LoadCell, settings["LOAD_CELL_PROTOCOL"]));
            _work = Task.Factory.StartNew(() => Work(gauge, loadCell, arm), TaskCreationOptions.LongRunning);
        }

        public string Printed { get; private set; } = "";

        public TimeSpan Now => _clock.Now;

        public TimeSpan Patience => TimeSpan.FromMinutes(2);

        public bool IsSpent { get; private set; }

        public string? TakeLine(TimeSpan patience)
        {
            if (_said.TryTake(out var line, TimeSpan.Max(patience, TimeSpan.Zero)))
            {
                Printed += $"{line}\n";
                return line;
            }

            IsSpent = _said.IsCompleted;
            return null;
        }

        public void Tell(string line) => _told.Add(line);

        public Outcome Breakdown() => Outcome.Fail(Phrase.Of($"The bench stopped. {_work.Exception}"));

        public void Dispose()
        {
            _told.CompleteAdding();
            ((IAsyncResult)_work).AsyncWaitHandle.WaitOne();
        }

        public void Pump(Force shown, Force target)
        {
            _pump!.LoadTo(target);
            while (_pump.TryRead() is null)
            {
                Wait(TimeSpan.FromSeconds(1));
            }
        }

        public void Release() => Pump(Force.Zero, Force.Zero);

        public void Wait(TimeSpan atMost) => _clock.Advance(atMost);

        public void PlaceGaugeBlock(Length nominal) => throw new NotSupportedException();

        private void Work(Gauge gauge, LoadCell loadCell, ContactArm arm)
        {
            try
            {
                var record = _pump is null ? Follow(gauge, loadCell, arm) : Drive(gauge, loadCell, arm);
                var result = record.Interruption is { } cause ? throw new IOException(cause) : Evaluation.Of(record);
                Say(new { ev1MPa = result.Ev1?.Megapascals, ev2MPa = result.Ev2?.Megapascals, ksMNm3 = result.Subgrade?.Modulus });
            }
            catch (Exception e) when (e is IOException or EvaluationException)
            {
                Say(new { invalid = e.Message });
            }
            finally
            {
                _said.CompleteAdding();
            }
        }

        private TestRecord Drive(Gauge gauge, LoadCell loadCell, ContactArm arm)
        {
            Say(new { ready = true });
            var bench = new TestBench(gauge, loadCell, this) { Arm = arm, ReadingTaken = record => Say(record.Readings[^1]) };
            return bench.Run(_plan, "own");
        }

        private TestRecord Follow(Gauge gauge, LoadCell loadCell, ContactArm arm)
        {
            var (tare, zero, readings) = (loadCell.Read(), (Length?)null, new List<Reading>());
            Say(new { ready = true });
            foreach (var _ in _told.GetConsumingEnumerable().Skip(1).TakeWhile(line => line != "end"))
            {
                var shown = gauge.Read();
                readings.Add(new Reading(_plan.Plate.StressUnder(loadCell.Read() - tare), arm.SettlementFor(shown - (zero ??= shown))));
                Say(readings is [.., var before, var now] && now.Settlement == before.Settlement
                    ? throw new IOException("The gauge is stuck.")
                    : readings[^1]);
            }

            return new TestRecord("own", _plan.Plate, readings) { Kind = _plan.Kind };
        }

        private void Say(Reading reading) =>
            Say(new { stressMPa = reading.Stress.Megapascals, settlementMm = reading.Settlement.Millimetres });

        private void Say(object message) => _said.Add(JsonSerializer.Serialize(message));
    }
}
