using System.Globalization;

namespace PlateLoadSim.Specs.EndToEnd.Serve;

/// <summary>Clients that we did not write, and clients that behave badly.</summary>
[Platform("Linux")]
[Parallelizable(ParallelScope.Children)]
internal sealed class RoughClientTests
{
    [Test]
    public void Pyserial_reads_and_works_the_modem_lines_over_rfc2217()
    {
        using var server = Server.Serve("--clock", "manual", "--ideal", "--transport", "rfc2217");
        server.Load(20);

        var output = Clients.RunPython(
            """
            import serial, sys
            for _ in range(2):
                with serial.serial_for_url(sys.argv[1] + "?timeout=60", 9600, parity="E", timeout=60) as port:
                    port.dtr, port.rts = True, False
                    port.reset_input_buffer()
                    port.write(b"MSV?;")
                    print(port.readline().decode().strip(), port.cts, port.dsr, port.cd, port.ri)
            """,
            server.Port("load-cell"));

        Assert.That(output.Split('\n'), Has.Length.EqualTo(2).And.All.EqualTo("0200000,31,008 True True True False"));
        server.Stop();
        Assert.That(server.Errors.Trim(), Is.Empty);
    }

    [Test]
    public void Noise_and_an_endless_line_from_a_client_that_never_reads_cost_no_memory_and_no_other_port([Values("pty", "tcp")] string transport)
    {
        using var server = Server.Serve("--clock", "manual", "--pacing", "off", "--ideal", "--transport", transport);
        var before = server.Megabytes;

        var output = Clients.RunPython(
            """
            import os, random, socket, sys
            def connect(name):
                if ":" not in name:
                    return os.open(name, os.O_RDWR | os.O_NOCTTY)
                host, number = name.split(":")
                return socket.create_connection((host, int(number))).detach()
            rough, gauge = os.fdopen(connect(sys.argv[1]), "wb"), os.fdopen(connect(sys.argv[2]), "r+b", 0)
            for flood in (b"MSV?;" * 200_000, b"A" * 3_000_000, random.Random(1).randbytes(1_000_000)):
                rough.write(flood)
                rough.flush()
                gauge.write(b"1\r")
                print(gauge.read(13).decode().strip(), flush=True)
            os._exit(0)
            """,
            server.Port("load-cell"),
            server.Port("gauge"));

        Assert.That(output.Split('\n'), Has.Length.EqualTo(3).And.All.EqualTo("01A+0000.000"));
        Assert.That(server.Megabytes - before, Is.LessThan(60));
        Assert.That((server.Stop(), server.Errors.Trim()), Is.EqualTo((0, "")));
    }

    /// <summary>Root ignores the exclusive flag, so as root both programs run without that privilege, as an ordinary user's do.</summary>
    [Test]
    public void A_client_that_dies_with_exclusive_use_does_not_lock_out_the_next()
    {
        const string Script = """
            import errno, fcntl, os, sys, termios, time
            def is_busy():
                try:
                    os.close(os.open(sys.argv[1], os.O_RDWR | os.O_NOCTTY))
                    return False
                except OSError as error:
                    return error.errno == errno.EBUSY
            if os.fork() == 0:
                fcntl.ioctl(os.open(sys.argv[1], os.O_RDWR | os.O_NOCTTY), termios.TIOCEXCL)
                print(is_busy(), flush=True)
                os.kill(os.getpid(), 9)
            os.wait()
            print(all(is_busy() and not time.sleep(0.05) for _ in range(600)))
            """;
        Clients.RequirePyserial();
        string[] unprivileged = Environment.IsPrivilegedProcess ? ["setpriv", "--bounding-set=-all", "--inh-caps=-all"] : ["env"];
        using var server = Server.Start(unprivileged[0], [.. unprivileged[1..], "dotnet", Tool.Assembly, "serve", "--json"]);

        var client = Tool.Finish(
            Tool.Describe(Repository.Root, unprivileged[0], [.. unprivileged[1..], Clients.Python, "-c", Script, server.Port("gauge")]));

        Assert.That(client.Output, Is.EqualTo("True\nFalse\n"), client.Error);
    }

    [Test]
    public void A_pty_without_a_client_is_waited_for_without_spinning()
    {
        using var server = Server.Serve("--rigs", "20");
        server.AskGauge();
        Thread.Sleep(200);
        var before = ProcessorTicksOfPortsThread(server);

        Thread.Sleep(1000);

        Assert.That(ProcessorTicksOfPortsThread(server) - before, Is.LessThan(5));
    }

    /// <summary>Its user and system time, which a thread that spins would add to at up to 100 ticks a second.</summary>
    private static int ProcessorTicksOfPortsThread(Server server) => Directory.GetDirectories($"/proc/{server.ProcessId}/task")
        .Select(ReadStat).Single(stat => stat.Contains("(PlateLoadSim po)", StringComparison.Ordinal))
        .Split(") ")[1].Split(' ')[11..13].Sum(ticks => int.Parse(ticks, CultureInfo.InvariantCulture));

    private static string ReadStat(string thread)
    {
        try
        {
            return File.ReadAllText($"{thread}/stat");
        }
        catch (IOException)
        {
            return "It has ended meanwhile.";
        }
    }
}
