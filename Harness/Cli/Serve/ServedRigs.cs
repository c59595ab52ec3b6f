using PlateLoadSim.Ports;
using PlateLoadSim.Web;

namespace PlateLoadSim.Cli;

/// <summary>The served rigs with their ports open. Disposing of it closes them, however far the opening came.</summary>
internal sealed class ServedRigs(PortOpener open, TraceRecorder? trace, Action<string> warn) : IDisposable
{
    public List<ServedRig> Rigs { get; } = [];

    public List<(TracedPort Owner, string Name)> Ports { get; } = [];

    public void Add(ServedRig served)
    {
        Rigs.Add(served);
        foreach (var instrument in served.Rig.Instruments)
        {
            var protocol = instrument.Setup.Protocol;
            var owner = new TracedPort(served.Id, instrument.Name, protocol.Name, protocol.Line);
            instrument.WatchMistakes(new Complaints(message => warn($"rig {owner.Rig}, {owner.Role}: {message}")).Tell);
            var port = instrument.Attach((_, device) => trace?.Tap(owner, device, tap => open(owner, tap)) ?? open(owner, device));
            Ports.Add((owner, port.Name));
        }
    }

    public void Dispose() => Rigs.ForEach(served => served.Rig.Dispose());

    /// <summary>Says each thing once, since some clients open the port for every request.</summary>
    private sealed class Complaints(Action<string> warn)
    {
        private const int MostRemembered = 20;

        private readonly HashSet<string> _said = [];

        public void Tell(string message)
        {
            if (_said.Count < MostRemembered && _said.Add(message))
            {
                warn(message);
            }
        }
    }
}
