using System.IO.Ports;
using System.Text;
using CsCheck;
using Microsoft.Extensions.Time.Testing;
using Moq;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

internal sealed class TraceTests
{
    private const string Start = "format = 1\nport 1/gauge 10000 8N1 sylvac\n";

    private static readonly TracedPort Gauge = new("1", "gauge", "sylvac", new LineSettings(10_000));

    private FakeTimeProvider _time = null!;
    private List<string> _told = null!;

    [SetUp]
    public void StartAfresh() => (_time, _told) = (new FakeTimeProvider(), []);

    [Test]
    public void A_trace_of_format_1_opens_whole()
    {
        var traces = TraceText.Parse(File.ReadAllText(Repository.Fixture("session-format-1.trace")));

        Assert.That(traces.Select(trace => trace.Port), Is.EqualTo(new TracedPort[]
        {
            new("1", "gauge", "sylvac", new LineSettings(4800, 7, Parity.Even, 2)),
            new("1", "load-cell", "modbus", new LineSettings(9600)),
        }));
        Assert.That(
            traces.SelectMany(trace => trace.Entries).Select(entry => $"{entry.Time.Ticks / 10} {entry.Event} {Convert.ToHexString(entry.Bytes)}"),
            Is.EqualTo(new[]
            {
                "1204311 Request 49443F0D", "1215800 Reply 53593237360D", "1402000 Request 3F0D", "1408900 Reply 2B3030312E3233340D",
                "1650000 Reply 2B3030312E3233360D", "1310522 Request 01030007000275CA", "1323907 Reply 01030400008A0FDD57",
                "1700000 Request 011000050001020008A7C3", "1716000 Reply 01100005000111C8", "9000000 Unplug ", "10000000 Replug ",
            }));
    }

    [Test]
    public void Any_bytes_survive_being_written_and_read() => Gen.OneOf(Gen.Byte.Array[1, 20], Gen.Byte[9, 93].Array[1, 4]).ForAll(
        bytes => Assert.That(
            TraceText.Parse(Start + TraceText.Line(Gauge, new TraceEntry(default, TraceEvent.Reply, bytes)))[0].Entries[0].Bytes, Is.EqualTo(bytes)),
        cases: 1000);

    [TestCase("", null, "declares no port")]
    [TestCase("stress_MPa,settlement_mm", 1, "not a trace")]
    [TestCase("format = 2", 1, "Update plateload")]
    [TestCase("format = 1\nport ../x/gauge 9600 8N1 p", 2, "port cannot be read")]
    [TestCase(Start + "port 1/gauge 9600 8N1 p", 3, "declared twice")]
    [TestCase(Start + "1 2/gauge > 3F", 3, "not declared")]
    [TestCase(Start + "1 1/gauge > \"?\\r", 3, "bytes cannot be read")]
    [TestCase(Start + "1 1/gauge > 3F 0", 3, "bytes cannot be read")]
    [TestCase(Start + "1 1/gauge > \"\"", 3, "bytes cannot be read")]
    [TestCase(Start + "1,5 1/gauge > 3F", 3, "line cannot be read")]
    [TestCase(Start + "2 1/gauge > 3F\n1 1/gauge < 3F", 4, "backwards")]
    public void A_bad_line_is_named(string text, int? line, string message) => Assert.That(
        () => TraceText.Parse(text), Throws.TypeOf<TraceFormatException>().With.Property("Line").EqualTo(line).And.Message.Contains(message));

    [Test]
    public void Paced_bytes_are_recorded_as_one_line_until_a_pause()
    {
        var file = new MemoryStream();
        using (var recorder = new TraceRecorder(_time, _told.Add))
        {
            recorder.WriteTo(file);
            using var port = recorder.Tap(Gauge, Mock.Of<IPortListener>(), listener => new MemoryPort(listener));
            port.Send("to nobody"u8);
            using var client = port.Connect();
            foreach (var (milliseconds, text) in new[] { (500, "+1"), (1, ".2"), (1, "\r"), (200, "\x01") })
            {
                Pass(milliseconds);
                port.Send(Encoding.ASCII.GetBytes(text));
            }

            port.Unplug();
        }

        Assert.That(Encoding.UTF8.GetString(file.ToArray()), Does.EndWith("""
            port 1/gauge 10000 8N1 sylvac
               0.500000 1/gauge      < "+1.2\r"
               0.702000 1/gauge      < 01
               0.702000 1/gauge      unplug

            """));
    }

    [Test]
    public void A_flood_ends_the_trace_at_a_size_that_can_be_replayed()
    {
        using var recorder = new TraceRecorder(_time, _told.Add, mostMegabytes: 1);
        var file = new MemoryStream();
        recorder.WriteTo(file);
        using var port = recorder.Tap(Gauge, Mock.Of<IPortListener>(), listener => new MemoryPort(listener));
        using var client = port.Connect();

        port.Send(new byte[2_000_000]);
        Pass(200);

        Assert.That(file.Length, Is.InRange(500_000, 1024 * 1024));
        Assert.That(_told, Has.One.Items.And.One.Contains("limit"));
    }

    [Test]
    public void A_full_disk_leaves_whole_lines()
    {
        var disk = new SmallDisk(300);
        using var recorder = new TraceRecorder(_time, _told.Add);
        recorder.WriteTo(disk);
        using var port = recorder.Tap(Gauge, Mock.Of<IPortListener>(), listener => new MemoryPort(listener));
        using var client = port.Connect();

        for (var i = 0; i < 10; i++)
        {
            port.Send("+001.234\r"u8);
            Pass(200);
        }

        Assert.That(TraceText.Parse(Encoding.UTF8.GetString(disk.ToArray()))[0].Entries, Has.Count.InRange(1, 9));
        Assert.That(disk.ToArray()[^1], Is.EqualTo((byte)'\n'));
        Assert.That(_told.Single(), Does.Contain("cannot be written"));
    }

    [Test]
    public void Each_reply_waits_for_its_request_and_its_recorded_pause_and_is_paced()
    {
        using var player = Play("5 1/gauge > \"?\\r\"\n5.1 1/gauge < \"abc\"\n5.3 1/gauge < \"d\"");
        using var client = player.Port.Connect();
        Assert.That(After(1000, client), Is.Empty);

        client.Write("?"u8);
        client.Write("\r"u8);

        Assert.That(
            new[] { After(99, client), After(1, client), After(2, client), After(197, client), After(1, client) },
            Is.EqualTo(new[] { "", "a", "bc", "", "d" }));
        Assert.That(_told, Is.EqualTo(new[] { "1/gauge: the trace has ended." }));
    }

    [Test]
    public void Another_request_is_reported_and_gets_no_reply()
    {
        using var player = Play("0 1/gauge > \"?\\r\"\n0 1/gauge < \"a\"");
        using var client = player.Port.Connect();

        client.Write("PRI\r"u8);
        Assert.That(After(100, client), Is.Empty);
        Assert.That(_told.Single(), Is.EqualTo("""1/gauge: the client sent "PRI\r", but the trace goes on only after "?\r"."""));

        client.Write("?\r"u8);
        Assert.That(After(1, client), Is.EqualTo("a"));
    }

    [Test]
    public void What_was_sent_unasked_waits_for_a_client()
    {
        using var player = Play("7 1/gauge < \"a\"\n7.1 1/gauge < \"b\"");
        Pass(10_000);
        using var client = player.Port.Connect();

        Assert.That(After(500, client), Is.EqualTo("ab"));
    }

    [Test]
    public void A_loop_answers_again_and_speed_shortens_the_pauses()
    {
        using var player = Play("0 1/gauge > \"?\"\n1 1/gauge < \"abc\"", new Playback(Speed: 100, IsPaced: false, Loops: true));
        using var client = player.Port.Connect();

        client.Write("??"u8);

        Assert.That(new[] { After(10, client), After(10, client), After(10, client) }, Is.EqualTo(new[] { "abc", "abc", "" }));
    }

    [Test]
    public void A_pulled_cable_is_played_too()
    {
        using var player = Play("0 1/gauge > \"?\"\n0.1 1/gauge unplug\n0.2 1/gauge replug");
        using var client = player.Port.Connect();
        client.Write("?"u8);

        Pass(100);
        Assert.That(player.Port.Connect, Throws.InstanceOf<IOException>());
        Pass(100);
        Assert.That(player.Port.Connect, Throws.Nothing);
    }

    private TracePlayer Play(string lines, Playback? playback = null) =>
        new(TraceText.Parse(Start + lines)[0], playback ?? new Playback(), _time, listener => new MemoryPort(listener), _told.Add);

    private void Pass(int milliseconds)
    {
        for (var i = 0; i < milliseconds; i++)
        {
            _time.Advance(TimeSpan.FromMilliseconds(1));
        }
    }

    private string After(int milliseconds, IConnection client)
    {
        Pass(milliseconds);
        var buffer = new byte[64];
        return Encoding.ASCII.GetString(buffer, 0, client.Read(buffer, TimeSpan.Zero));
    }

    private sealed class SmallDisk(int size) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            var count = Math.Min(buffer.Length, size - (int)Length);
            Write(buffer.ToArray(), 0, count);
            if (count < buffer.Length)
            {
                throw new IOException("No space left on device.");
            }
        }
    }
}
