using System.Diagnostics;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary>The floor under any emulator: a process that opens a port and becomes <c>cat</c>, which only reads and writes.</summary>
internal sealed class MinimalResponder : IDisposable
{
    private const string Script = """
        import os, socket, sys, tty
        if sys.argv[1] == "pty":
            line, slave = os.openpty()
            tty.setraw(slave)
            os.set_inheritable(slave, True)
            print(os.ttyname(slave), flush=True)
        else:
            server = socket.create_server(("127.0.0.1", 0))
            print("%s:%d" % server.getsockname(), flush=True)
            client = server.accept()[0]
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            line = client.fileno()
        os.dup2(line, 0)
        os.dup2(line, 1)
        os.execvp("cat", ["cat"])
        """;

    private readonly Process _process;

    public MinimalResponder(string transport)
    {
        _process = Process.Start(new ProcessStartInfo("python3", ["-c", Script, transport]) { RedirectStandardOutput = true })!;
        Port = _process.StandardOutput.ReadLine()!;
    }

    public string Port { get; }

    public TimeSpan ProcessorTime
    {
        get
        {
            _process.Refresh();
            return _process.TotalProcessorTime;
        }
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
