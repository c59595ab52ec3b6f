namespace PlateLoadSim.Specs.EndToEnd.Clients;

internal sealed class ModbusClientTests
{
    private const string Script = """
        import inspect, sys
        from pymodbus.client import ModbusSerialClient

        client = ModbusSerialClient(sys.argv[1], baudrate=9600, timeout=30)
        assert client.connect()
        parameters = inspect.signature(client.read_holding_registers).parameters
        device = {"device_id" if "device_id" in parameters else "slave": 1}

        def show():
            status, gross_high, gross_low, net_high, net_low = client.read_holding_registers(6, count=5, **device).registers
            print(hex(status), gross_high << 16 | gross_low, net_high << 16 | net_low)

        show()
        for command in 7, 9, 8:
            assert not client.write_registers(5, [command], **device).isError()
            show()
        refused = [
            client.write_register(5, 8, **device),
            client.read_holding_registers(14, count=1, **device),
            client.read_holding_registers(0, count=33, **device),
        ]
        print(*(reply.exception_code for reply in refused))
        """;

    [Test]
    public void Mbpoll_reads_the_load_and_is_refused_function_06()
    {
        using var server = Serve();
        const string Line = "-m rtu -b 9600 -P none -a 1 -o 10";

        var read = OutsideClient.RunMbpoll($"{Line} -t 4:int -B -r 8 -1 {server.Port("load-cell")}");
        var write = OutsideClient.RunMbpoll($"{Line} -t 4 -r 6 -1 {server.Port("load-cell")} 8");

        Assert.That(read.Output, Does.Match(@"\[8\]:\s+70343\n"), read.Error);
        Assert.That(write.Error, Does.Contain("Illegal function"));
    }

    [Test]
    public void Pymodbus_reads_tares_zeroes_and_gets_the_three_exceptions()
    {
        using var server = Serve();

        Assert.That(
            OutsideClient.RunPython("pymodbus", Script, server.Port("load-cell")),
            Is.EqualTo(new[] { "0x800 70343 70343", "0x1c00 70343 0", "0x800 70343 70343", "0x1800 0 0", "1 2 3" }));
    }

    /// <summary>The load needs both words.</summary>
    private static Server Serve()
    {
        Assume.That(OperatingSystem.IsLinux());
        var server = Server.Serve("--load-cell", "modbus", "--plate", "600", "--clock", "manual", "--ideal");
        server.Load(70.343);
        return server;
    }
}
