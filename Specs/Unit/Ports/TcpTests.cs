using System.Net;
using System.Net.Sockets;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

internal sealed class TcpTests
{
    [Test]
    public void A_port_listens_on_loopback_only()
    {
        using var device = TestDevice.On(Transport.Tcp);

        Assert.That(IPEndPoint.Parse(device.Port.Name).Address, Is.EqualTo(IPAddress.Loopback));
    }

    [Test]
    public void Health_checks_do_not_throw_a_logger_off()
    {
        using var device = TestDevice.On(Transport.Tcp);
        using var logger = device.Port.Connect();
        for (var i = 0; i < 3 * TcpPort.MostClients; i++)
        {
            device.Port.Connect().Dispose();

            Assert.That(logger.Ask("a") + logger.Ask("b"), Is.EqualTo("ab"));
        }
    }

    [Test]
    [Platform("Linux")]
    public void Commands_from_a_burst_of_brief_clients_are_all_heard()
    {
        using var device = TestDevice.On(Transport.Tcp);
        var heard = 0;
        device.Habit = bytes => heard += bytes.Length;
        using (new HeldPortsThread())
        {
            for (var i = 0; i < 30; i++)
            {
                using var client = device.Port.Connect();
                client.Write("Z"u8);
            }
        }

        Talk.Until(() => heard == 30);
    }

    [Test]
    public void A_client_that_has_finished_sending_still_gets_a_late_reply()
    {
        using var device = TestDevice.On(Transport.Tcp);
        using var client = new TcpClient { ReceiveTimeout = 30_000 };
        client.Connect(IPEndPoint.Parse(device.Port.Name));
        using var reader = new StreamReader(client.GetStream());
        Talk.Until(() => device.Port.HasClient);

        client.Client.Shutdown(SocketShutdown.Send);
        Talk.Until(() => !device.Port.HasClient);
        device.Port.Send("late\n"u8);

        Assert.That(reader.ReadLine(), Is.EqualTo("late"));
    }

    [Test]
    public void Without_epoll_threads_carry_the_same_bytes()
    {
        using var device = new TestDevice(
            listener => new TcpPort(null, TestDevice.Plain, listener, speaksRfc2217: true, (socket, ready) => new SocketWatch(socket, ready)));
        using var client = device.Port.Connect();

        Assert.That(client.Ask("portable\xFF"), Is.EqualTo("portable\xFF"));
    }

    [Test]
    public void A_taken_number_is_refused_with_a_way_out()
    {
        using var device = TestDevice.On(Transport.Tcp);

        Assert.That(
            () => DevicePorts.Open(Transport.Tcp, TestDevice.Plain, device, listenOn: IPEndPoint.Parse(device.Port.Name)),
            Throws.TypeOf<IOException>().With.Message.Contains("Choose another"));
    }

    [Test]
    public void An_address_where_nothing_listens_is_named_in_the_error()
    {
        using var reserved = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        reserved.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var name = $"{reserved.LocalEndPoint}";

        Assert.That(
            () => Connection.Open(name, TestDevice.Plain),
            Throws.TypeOf<IOException>().With.Message.StartsWith($"{name}: nothing answers"));
    }

    [TestCase("bench.example:4001", "bench.example", false)]
    [TestCase("socket://127.0.0.1:4001", "127.0.0.1", false)]
    [TestCase("RFC2217://[::1]:4001/", "::1", true)]
    public void Addresses_are_read_in_their_usual_spellings(string name, string host, bool speaksRfc2217) =>
        Assert.That(NetworkAddress.Parse(name), Is.EqualTo(new NetworkAddress(host, 4001, speaksRfc2217)));

    [TestCase("COM3")]
    [TestCase("/dev/serial/by-path/pci-0000:00:14.0-usb-0:2")]
    public void Names_of_serial_ports_are_not_addresses(string name) => Assert.That(NetworkAddress.Parse(name), Is.Null);

    [TestCase("", "no such port")]
    [TestCase("no-such-port", "no such port")]
    [TestCase("127.0.0.1:99999", "no port's name")]
    [TestCase("rfc2217://127.0.0.1", "no port's name")]
    [TestCase("http://127.0.0.1:80", "no port's name")]
    public void A_bad_name_gets_a_clear_error(string name, string message) =>
        Assert.That(() => Connection.Open(name, TestDevice.Plain), Throws.TypeOf<IOException>().With.Message.Contains(message));
}
