using System.Globalization;
using System.IO.Ports;
using System.Text.RegularExpressions;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Bench;

/// <summary>HBM's AD104 and AD105 load cell electronics, read in format COF9.</summary>
internal sealed partial class AedDriver(Force nominalLoad) : Driver
{
    private const int Overflow = 0b0111;
    private const int Standstill = 0b1000;

    public static DriverKind Kind { get; } =
        new("hbm-aed", InstrumentRole.LoadCell, new LineSettings(9600, 8, Parity.Even), options => new AedDriver(options.NominalLoad));

    [GeneratedRegex(@"\A(?<value>[ -][0-9]{7}),[0-9]{2},(?<status>[0-9]{3})\z")]
    private static partial Regex Reading { get; }

    public override Sample Read(Conversation device)
    {
        var reply = device.Ask("MSV?;", "\r\n");
        var reading = Reading.Match(reply) is { Success: true } match ? match : throw BadReplyException.Garbled(reply);
        var status = int.Parse(reading.Groups["status"].ValueSpan, CultureInfo.InvariantCulture);
        var value = int.Parse(reading.Groups["value"].ValueSpan, CultureInfo.InvariantCulture);
        return (status & Overflow) == 0
            ? new Sample(value / 1e6 * nominalLoad.Kilonewtons, IsStable: (status & Standstill) != 0)
            : throw new BadReplyException("reported an overload");
    }
}
