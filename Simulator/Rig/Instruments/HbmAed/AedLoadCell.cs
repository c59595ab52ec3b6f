using System.IO.Ports;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>HBM's AD104 load cell electronics.</summary>
internal sealed class AedLoadCell(Wiring wiring) : Instrument(wiring)
{
    private readonly RequestBuffer _request = new();

    public static Protocol Protocol { get; } =
        new("hbm-aed", InstrumentRole.LoadCell, new LineSettings(9600, 8, Parity.Even), wiring => new AedLoadCell(wiring))
        {
            DefaultAddress = 31,
            LowestAddress = 0,
            HighestAddress = 31,
        };

    public override bool Take(byte next, TimeSpan now)
    {
        var isEnd = next is (byte)';' or (byte)'\n';
        if (!isEnd && next > ' ')
        {
            _request.Add(next);
        }

        return isEnd && !_request.IsEmpty;
    }

    public override void Answer(TimeSpan now)
    {
        if (!_request.Remove().Equals("MSV?", StringComparison.OrdinalIgnoreCase))
        {
            Send("?\r\n"u8);
            return;
        }

        var load = Measure();
        var status = (load.IsOverloaded ? 2 : 0) | (load.IsStable ? 8 : 0);
        SendText($"{load.Value / Wiring.Setup.Sensor.Range * 1e6: 0000000;-0000000; 0000000},{Wiring.Address:00},{status:000}\r\n");
    }
}
