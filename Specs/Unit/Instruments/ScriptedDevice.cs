using System.Text;
using PlateLoadSim.Bench;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Instruments;

/// <summary>Gives a driver the replies that a test has written out, one byte at a time, with no emulator involved.</summary>
internal sealed class ScriptedDevice(Func<string, string> answer) : IConnection
{
    private readonly Queue<byte> _input = new();

    public string Name => "script";

    public List<string> Requests { get; } = [];

    /// <summary>One attempt of a driver, whose request has to be the one given.</summary>
    public static Sample Read(string protocol, string request, string reply) =>
        Read(DriverKind.Named(protocol), heard => heard == request ? reply : Settings(heard));

    public static Sample Read(DriverKind kind, Func<string, string> answer)
    {
        var (driver, device) = (kind.Create(new DriverOptions()), new Conversation(new ScriptedDevice(answer), TimeSpan.FromSeconds(1)));
        driver.Prepare(device);
        return driver.Read(device);
    }

    /// <summary>What the devices answer while their drivers prepare them.</summary>
    public static string Settings(string request) => request switch
    {
        ";STP;S31;COF9;" or "TEX172;" or "TAS1;" => "0\r\n",
        "SET?\r" => "MM RES2 REF1 B1\r",
        "@\r\n" => "I4 A \"serial\"\r\n",
        "\xFA\x30\x04\x43" => Frames.Keller("FA 30 05 14 0C 1C 0D 00"),
        _ => "",
    };

    public void Write(ReadOnlySpan<byte> bytes)
    {
        Requests.Add(Encoding.Latin1.GetString(bytes));
        Array.ForEach(Encoding.Latin1.GetBytes(answer(Requests[^1])), _input.Enqueue);
    }

    public int Read(Span<byte> buffer, TimeSpan timeout) => _input.TryDequeue(out buffer[0]) ? 1 : 0;

    public void DiscardInput() => _input.Clear();

    public void Dispose()
    {
    }
}
