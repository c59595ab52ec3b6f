using System.Text;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Fuzz;

[Category("Fuzz")]
internal sealed class PortFuzzTests
{
    [Test]
    public void Modbus_TCP_passes_on_whole_requests_however_they_are_cut_and_loses_no_byte()
    {
        foreach (var random in Fuzzing.Seeds(500).Select(seed => new Random(seed)))
        {
            var device = new Device();
            var port = new ModbusTcpRequests(device, new Lock(), () => { });
            var requests = Enumerable.Range(0, random.Next(1, 5)).Select(_ => Request(random.Noise(255))).ToList();
            var sent = string.Concat(requests) + random.Mutate(Request(random.Noise(20)));

            foreach (var piece in Encoding.Latin1.GetBytes(sent).Chunk(random.Next(1, 300)))
            {
                port.Received(piece);
            }

            var heard = string.Concat(device.Heard);
            Assert.That(device.Heard.Take(requests.Count), Is.EqualTo(requests));
            Assert.That(sent.StartsWith(heard, StringComparison.Ordinal));
            Assert.That(sent.Length - heard.Length, Is.LessThan(6 + 255), "More than one request's bytes are kept waiting.");
        }

        static string Request(string content) => $"\x12\x34\0\0\0{(char)content.Length}{content}";
    }

    [Test]
    [Platform("Linux")]
    public void Any_argument_of_a_serial_call_leaves_settings_that_a_line_can_have()
    {
        using var terminal = new PseudoTerminal();
        var (uart, calls) = (new EmulatedUart(terminal), Enum.GetValues<SerialCall>());
        foreach (var random in Fuzzing.Seeds(1000).Select(seed => new Random(seed)))
        {
            var call = random.Pick(calls);
            var sound = new byte[SerialCallArgument.LargestSize];
            uart.Answer(SerialCall.GetSettings2, sound.AsSpan(0, SerialCall.GetSettings2.ArgumentSize()));
            var argument = Encoding.Latin1.GetBytes(random.Overwrite(Encoding.Latin1.GetString(sound)));

            uart.Answer(call, argument.AsSpan(0, call.ArgumentSize()));

            if (uart.TakeChanges().Settings is { } line)
            {
                Assert.That(line is { BaudRate: > 0, DataBits: >= 5 and <= 8, StopBits: 1 or 2 } && Enum.IsDefined(line.Parity), $"{line}");
            }
        }
    }

    private sealed class Device : IPortListener
    {
        public List<string> Heard { get; } = [];

        public void Received(ReadOnlySpan<byte> bytes) => Heard.Add(Encoding.Latin1.GetString(bytes));
    }
}
