using System.Globalization;

namespace PlateLoadSim.Specs.EndToEnd.Clients;

/// <summary>pyserial on every protocol, at its own line settings, with the port opened anew for each request.</summary>
internal sealed class PyserialTests
{
    private const string Script = """
        import struct, sys, serial

        def ask(line, request, end=None, size=None):
            with serial.Serial(path, *line, timeout=30) as port:
                port.write(request)
                return port.read(size) if size else port.read_until(end)

        def keller():
            ask((9600,), bytes.fromhex("FA 30 04 43"), size=4 + 10)
            reply = ask((9600,), bytes.fromhex("FA 49 01 A1 A7"), size=5 + 9)
            return struct.unpack(">f", reply[7:11])[0] / 10 * 2000 / 1000

        CRLF = b"\r\n"
        KG = 9.80665 / 1000
        read = {
            "mitutoyo": lambda: float(ask((2400,), b"1\r", b"\r")[3:]),
            "sylvac": lambda: float(ask((4800, 7, "E", 2), b"?\r", b"\r")),
            "hbm-aed": lambda: int(ask((9600, 8, "E"), b"MSV?;", CRLF)[:8]) / 1e6 * 100,
            "modbus": lambda: int.from_bytes(ask((9600,), bytes.fromhex("01 03 00 07 00 02 75 CA"), size=9)[3:7], "big") / 1000,
            "mt-sics": lambda: float(ask((9600,), b"S\r\n", CRLF)[4:14]) * KG,
            "mark10": lambda: float(ask((115200,), b"?\r", CRLF).split()[0]) / 1000,
            "and": lambda: float(ask((2400, 7, "E"), b"S\r\n", CRLF)[3:12]) * KG,
            "keller": keller,
            "pump": lambda: float(ask((9600,), b"STATUS?\r\n", CRLF).split()[1]),
        }
        protocol, path = sys.argv[1:]
        for _ in range(5):
            print(read[protocol]())
        """;

    [TestCase("gauge", "mitutoyo")]
    [TestCase("gauge", "sylvac")]
    [TestCase("load-cell", "hbm-aed")]
    [TestCase("load-cell", "modbus")]
    [TestCase("load-cell", "mt-sics")]
    [TestCase("load-cell", "mark10")]
    [TestCase("load-cell", "and")]
    [TestCase("pressure", "keller")]
    [TestCase("pump", "pump")]
    public void Pyserial_reads_the_truth(string role, string protocol)
    {
        Assume.That(OperatingSystem.IsLinux());
        string[] instrument = role == "pump" ? ["--pump"] : [$"--{role}", protocol];
        using var server = Server.Serve([.. instrument, "--clock", "manual", "--ideal"]);
        var truth = server.Load(20).GetProperty(role == "gauge" ? "settlementMm" : "loadKN").GetDouble();

        var values = OutsideClient.RunPython("serial", Script, protocol, server.Port(role));

        Assert.That(values, Has.Length.EqualTo(5));
        Assert.That(values.Select(value => double.Parse(value, CultureInfo.InvariantCulture)), Is.All.EqualTo(truth).Within(0.0005));
    }
}
