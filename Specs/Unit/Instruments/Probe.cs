using System.Text;
using Microsoft.Extensions.Time.Testing;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Instruments;

/// <summary>A terminal on one instrument of an ideal rig. Real time stands still until the test lets it pass.</summary>
internal sealed class Probe : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(0.25);

    private readonly FakeTimeProvider _wall = new();
    private readonly IConnection _connection;

    public Probe(string protocol, Func<InstrumentSetup, InstrumentSetup>? change = null, bool isPaced = false, JackSetup? jack = null)
    {
        var spoken = Protocol.Named(protocol);
        var setup = new RigSetup().With(spoken).Ideal();
        setup = setup with { Jack = jack ?? setup.Jack };
        setup = setup.With(spoken.Role, change?.Invoke(setup[spoken.Role]!) ?? setup[spoken.Role]!);
        Rig = VirtualRig.Create(setup, new RigTiming { IsPaced = isPaced, Wall = _wall });
        Instrument = Rig.Find(spoken.Role)!;
        _connection = Instrument.Connect();
    }

    public VirtualRig Rig { get; }

    public VirtualInstrument Instrument { get; }

    public Probe Under(double kilonewtons)
    {
        Rig.LoadTo(Force.FromKilonewtons(kilonewtons));
        Rig.Advance(TimeSpan.FromMinutes(2));
        return this;
    }

    public Probe MovedBy(double millimetres)
    {
        Rig.Use(mechanics => mechanics.GaugeBlock = Length.FromMillimetres(millimetres));
        return this;
    }

    /// <returns>What has come back at once. Each character stands for one byte.</returns>
    public string Ask(string request)
    {
        _connection.Write(Encoding.Latin1.GetBytes(request));
        return Heard();
    }

    /// <returns>What comes back while this much real time passes.</returns>
    public string Listen(TimeSpan duration)
    {
        for (var left = duration; left > TimeSpan.Zero; left -= Tick)
        {
            _wall.Advance(left < Tick ? left : Tick);
        }

        return Heard();
    }

    public string Heard()
    {
        var buffer = new byte[64 * 1024];
        return Encoding.Latin1.GetString(buffer, 0, _connection.Read(buffer, TimeSpan.Zero));
    }

    public void Dispose()
    {
        _connection.Dispose();
        Rig.Dispose();
    }
}
