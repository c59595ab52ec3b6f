using System.Diagnostics;
using System.IO.Ports;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

internal sealed class PtyTests
{
    [Test]
    public void A_client_that_sets_nothing_up_gets_no_echo_and_keeps_its_carriage_returns()
    {
        using var device = TestDevice.On(Transport.Pty);

        var output = Shell("""exec 3<>"$0"; printf 'a\rb\n' >&3; head -c 4 <&3""", device.Port.Name);

        Assert.That(output, Is.EqualTo("a\rb\n"));
    }

    [TestCase(4800, 7, Parity.Even, 2)]
    [TestCase(9600, 8, Parity.Even, 1)]
    public void A_client_may_reopen_the_port_for_every_request_at_a_framing_that_a_pty_lacks(int baud, int bits, Parity parity, int stops)
    {
        using var device = TestDevice.On(Transport.Pty, new LineSettings(baud, bits, parity, stops));
        for (var i = 0; i < 25; i++)
        {
            using var client = device.Port.Connect();

            Assert.That(client.Ask("?\r"), Is.EqualTo("?\r"));
        }
    }

    [Test]
    public void So_may_a_client_that_wrongly_asks_a_plain_device_for_parity()
    {
        using var device = TestDevice.On(Transport.Pty);
        for (var i = 0; i < 3; i++)
        {
            using var client = Connection.Open(device.Port.Name, TestDevice.Plain with { Parity = Parity.Even });

            Assert.That(client.Ask("?\r"), Is.EqualTo("?\r"));
        }
    }

    [Test]
    public void The_device_learns_the_clients_speed_and_stop_bits_before_its_bytes()
    {
        var own = new LineSettings(4800, 7, Parity.Even, 2);
        using var device = TestDevice.On(Transport.Pty, own);
        using var client = Connection.Open(device.Port.Name, new LineSettings(115_200));

        client.Ask("?");

        Assert.That(device.Choices.Last(), Is.EqualTo(own with { BaudRate = 115_200, StopBits = 1 }));
    }

    [Test]
    public void A_client_goes_on_without_the_modem_lines()
    {
        using var device = TestDevice.On(Transport.Pty);
        using var client = new SerialConnection(device.Port.Name, TestDevice.Plain);

        Assert.That((client.HasModemLines, client.Ask("?")), Is.EqualTo((false, "?")));
    }

    [Test]
    public void One_of_two_clients_may_leave_without_cutting_off_the_other()
    {
        using var device = TestDevice.On(Transport.Pty);

        var output = Shell("""exec 3<>"$0" 4<>"$0"; exec 4>&-; printf 'ok' >&3; head -c 2 <&3""", device.Port.Name);

        Assert.That(output, Is.EqualTo("ok"));
    }

    [Test]
    public void A_client_that_discards_a_full_buffer_is_not_sent_the_overflow()
    {
        using var device = TestDevice.On(Transport.Pty);
        using var client = device.Port.Connect();
        using var ports = new HeldPortsThread();
        device.Port.Send(new byte[200_000]);

        client.DiscardInput();
        ports.Dispose();

        Assert.That(client.Ask("fresh"), Is.EqualTo("fresh"));
    }

    [Test]
    public void When_the_device_vanishes_every_call_of_the_client_ends()
    {
        using var device = TestDevice.On(Transport.Pty);
        var client = device.Port.Connect();
        device.Dispose();

        Assert.That(() => client.Read(new byte[1], Talk.Patience), Throws.InstanceOf<IOException>());
        Assert.That(() => client.Write("?"u8), Throws.InstanceOf<IOException>());
        Assert.That(Task.Run(client.Dispose).Wait(Talk.Patience));
    }

    [Test]
    public void A_device_on_a_real_port_answers_at_the_other_end_of_the_cable()
    {
        using var left = TestDevice.On(Transport.Pty);
        using var right = TestDevice.On(Transport.Pty);
        (left.Habit, right.Habit) = (right.Port.Send, left.Port.Send);
        using var device = new TestDevice(listener => DevicePorts.OpenSerial(left.Port.Name, TestDevice.Plain, listener));
        using var client = right.Port.Connect();

        Assert.That(client.Ask("across\r"), Is.EqualTo("across\r"));
    }

    [Test]
    public void A_device_on_a_real_port_opens_it_again_when_it_returns()
    {
        using var folder = new ScratchFolder();
        using var adapter = TestDevice.On(Transport.Pty, link: folder["adapter"]);
        var heard = 0;
        adapter.Habit = bytes => heard += bytes.Length;
        using var device = new TestDevice(listener => DevicePorts.OpenSerial(adapter.Port.Name, TestDevice.Plain, listener));

        adapter.Port.Unplug();
        adapter.Port.Replug();

        Talk.Until(() =>
        {
            adapter.Port.Send("?"u8);
            return heard > 0;
        });
    }

    private static string Shell(string script, string port)
    {
        using var shell = Process.Start(new ProcessStartInfo("timeout", ["30", "sh", "-c", script, port]) { RedirectStandardOutput = true })!;
        return shell.StandardOutput.ReadToEnd();
    }
}
