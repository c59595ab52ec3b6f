using System.Text;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.EndToEnd.Hardening;

/// <summary>Untidy clients of served default rigs, which come and go while faults start and end.</summary>
internal sealed class Crowd(Server server, int rigs)
{
    private const int MostAtOnce = 30;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>Polls, half requests, noise, and the start and end of a stream.</summary>
    private static readonly (string Role, LineSettings Line, string[] Requests)[] Instruments =
    [
        ("gauge", new(2400), ["1\r", "1\r", "1\r1\r1\r", "1", "\xFF\0noise\r"]),
        ("load-cell", new(9600), ["MSV?;", "MSV?;", "MSV?20;", "MSV?0;", "STP;", "STP;", "MS", "\xFF\0noise;"]),
    ];

    private readonly Random _random = new(1);
    private int _visits;
    private int _faults;
    private long _bytes;

    /// <summary>Leaves no client connected, and every rig reset.</summary>
    public void Pester(TimeSpan duration)
    {
        var (present, deadline) = (new Dictionary<string, IConnection>(), new Deadline(duration));
        while (!deadline.HasPassed)
        {
            var (rig, (role, line, requests)) = (_random.Next(rigs) + 1, Pick(Instruments));
            Visit(present, server.Port(role, rig), line, Pick(requests));
            if (_random.Next(4) == 0)
            {
                Meddle(rig, role);
            }

            Thread.Sleep(Pause);
        }

        present.Values.ToList().ForEach(client => client.Dispose());
        for (var rig = 1; rig <= rigs; rig++)
        {
            server.Call($"POST {rig}/reset");
        }
    }

    public override string ToString() => $"{_visits} connections, {_faults} faults, {_bytes} bytes read";

    private void Visit(Dictionary<string, IConnection> present, string port, LineSettings line, string request)
    {
        if (present.Count == MostAtOnce || present.ContainsKey(port))
        {
            present.Remove(present.ContainsKey(port) ? port : Pick([.. present.Keys]), out var leaving);
            using (leaving)
            {
                // Half of them leave with their replies unread.
                Try(() => _bytes += _random.Next(2) == 0 ? leaving!.Read(new byte[4096], TimeSpan.Zero) : 0);
            }
        }

        Try(() =>
        {
            present[port] = Connection.Open(port, line);
            _visits++;
            present[port].Write(Encoding.Latin1.GetBytes(request));
        });
    }

    private void Meddle(int rig, string role)
    {
        switch (_random.Next(5))
        {
            case 0:
                server.Call($"DELETE {rig}/faults");
                break;
            case 1:
                server.Call($"PUT {rig}/load", $$"""{"loadKN":{{_random.Next(36)}}}""");
                break;
            default:
                var kind = Pick(KebabCase.Names<FaultKind>());
                server.Call($"POST {rig}/faults", $$"""{"instrument":"{{role}}","fault":"{{kind}}","durationS":{{_random.Next(1, 20)}}}""");
                _faults++;
                break;
        }
    }

    private static void Try(Action use)
    {
        try
        {
            use();
        }
        catch (IOException)
        {
            // The port is unplugged.
        }
    }

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];
}
