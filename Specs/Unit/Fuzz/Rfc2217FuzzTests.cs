using System.Text;
using PlateLoadSim.Ports;
using PlateLoadSim.Specs.Unit.Instruments;

namespace PlateLoadSim.Specs.Unit.Fuzz;

[Category("Fuzz")]
internal sealed class Rfc2217FuzzTests
{
    private static readonly LineSettings Line = new(9600);

    /// <summary>Longer than the longest command, so that it ends whatever was left open.</summary>
    private static readonly string Filler = new('.', 80);

    [Test]
    public void After_any_bytes_the_server_passes_data_on_again()
    {
        foreach (var random in Fuzzing.Seeds(2000).Select(seed => new Random(seed)))
        {
            var (device, answered, noise) = (new Device(), 0, Telnet(random, firstCommand: 0));
            var server = new Rfc2217Server(Line, device, bytes => answered += bytes.Length);

            foreach (var piece in Encoding.Latin1.GetBytes($"{noise}{Filler}1\xFF\xFF\r").Chunk(random.Next(1, 100)))
            {
                server.Receive(piece);
            }

            Assert.That(device.Heard.ToString(), Does.EndWith("1\xFF\r"));
            Assert.That(answered, Is.AtMost(6 * noise.Length));
        }
    }

    [Test]
    public void A_client_opens_and_reads_on_or_fails_as_a_device_does()
    {
        var opened = 0;
        foreach (var random in Fuzzing.Seeds(1000).Select(seed => new Random(seed)))
        {
            var (answer, hasNoise, requests) = (new StringBuilder(), true, 0);
            var server = new Rfc2217Server(Line, new Device(), bytes => answer.Append(Encoding.Latin1.GetString(bytes)));
            using var network = new ScriptedDevice(request =>
            {
                Assert.That(++requests, Is.LessThan(1000), "The two ends answer each other without end.");
                answer.Clear();
                server.Receive(Encoding.Latin1.GetBytes(request));
                return request == "?" ? $"{Telnet(random, firstCommand: 100)}{Filler}1\xFF\xFF\r"
                    : !hasNoise || random.Next(12) > 0 ? answer.ToString()
                    : random.Next(2) == 0 ? random.Mangle(answer.ToString()) : Telnet(random, firstCommand: 100) + answer;
            });
            try
            {
                using var client = new Rfc2217Connection(network, Line);
                hasNoise = false;
                client.Write("?"u8);
                Assert.That(ReadAll(client), Does.Contain("1\xFF\r"));
                opened++;
            }
            catch (IOException e)
            {
                Assert.That(e.Message, Does.StartWith("script: the server"));
            }
        }

        Assert.That(opened, Is.Positive);
    }

    private static string ReadAll(Rfc2217Connection client)
    {
        var (buffer, text) = (new byte[64], new StringBuilder());
        while (client.Read(buffer, TimeSpan.FromMinutes(1)) is > 0 and var count)
        {
            text.Append(Encoding.Latin1.GetString(buffer, 0, count));
        }

        return text.ToString();
    }

    /// <summary>Negotiations, com port commands with any value, their fragments, and noise.</summary>
    private static string Telnet(Random random, int firstCommand) => string.Concat(Enumerable.Range(0, random.Next(1, 8)).Select(_ =>
    {
        var value = string.Concat(Enumerable.Range(0, random.Pick([0, 1, 1, 4, 70]))
            .Select(_ => (char)random.Pick([0, 1, 5, 8, 127, 255, random.Next(20)])));
        var piece = random.Next(4) switch
        {
            0 => random.Noise(20),
            1 => $"\xFF{(char)random.Next(240, 256)}{(char)random.Pick([0, 1, 3, 44, 255])}",
            _ => $"\xFF\xFA,{(char)(firstCommand + random.Next(14))}{value.Replace("\xFF", "\xFF\xFF", StringComparison.Ordinal)}\xFF\xF0",
        };
        return random.Next(5) == 0 ? random.Mangle(piece) : piece;
    }));

    private sealed class Device : IPortListener
    {
        public StringBuilder Heard { get; } = new();

        public void Received(ReadOnlySpan<byte> bytes) => Heard.Append(Encoding.Latin1.GetString(bytes));

        public void ClientChose(LineSettings settings) =>
            Assert.That(
                settings is { BaudRate: > 0, DataBits: >= 5 and <= 8, StopBits: 1 or 2 } && Enum.IsDefined(settings.Parity), $"{settings}");
    }
}
