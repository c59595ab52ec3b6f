using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>A Digimatic gauge on one channel of a MUX-10 style interface.</summary>
internal sealed class MitutoyoGauge(Wiring wiring) : Instrument(wiring)
{
    private const int Channels = 4;
    private const double MillimetresPerInch = 25.4;

    private readonly RequestBuffer _request = new();
    private bool _showsInches;

    public static Protocol Protocol { get; } =
        new("mitutoyo", InstrumentRole.Gauge, new LineSettings(2400), wiring => new MitutoyoGauge(wiring)) { HighestAddress = Channels };

    public override bool Take(byte next, TimeSpan now)
    {
        if (next is not ((byte)'\r' or (byte)'\n'))
        {
            _request.Add(next);
        }

        return next == '\r' && !_request.IsEmpty;
    }

    public override void Answer(TimeSpan now)
    {
        var channel = _request.Remove() is [var digit] ? digit - '0' : 0;
        if (channel == Wiring.Address)
        {
            SendReading();
        }
        else if (channel is >= 1 and <= Channels && SpeaksForEmpty(channel))
        {
            SendText($"9{channel}1\r");
        }
    }

    public override void PressKey() => SendReading();

    public override void UseForeignUnit(bool isForeign) => _showsInches = isForeign;

    /// <summary>The interface reports an empty channel once, however many gauges it has.</summary>
    private bool SpeaksForEmpty(int channel) => Wiring.Address == Wiring.Setup.Addresses[0] && !Wiring.Setup.Addresses.Contains(channel);

    private void SendReading()
    {
        var millimetres = Measure().Value;
        if (_showsInches)
        {
            SendText($"0{Wiring.Address}A{millimetres / MillimetresPerInch:+00.00000;-00.00000;+00.00000}\r");
        }
        else
        {
            SendText($"0{Wiring.Address}A{millimetres:+0000.000;-0000.000;+0000.000}\r");
        }
    }
}
