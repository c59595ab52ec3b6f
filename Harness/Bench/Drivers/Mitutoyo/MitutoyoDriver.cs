using System.Globalization;
using System.Text.RegularExpressions;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Bench;

/// <summary>A Digimatic gauge behind a MUX-10 style interface.</summary>
internal sealed partial class MitutoyoDriver(int channel) : Driver
{
    /// <summary>No unit is sent, but only inches have this many decimals.</summary>
    private const int DecimalsOfInches = 4;

    public static DriverKind Kind { get; } =
        new("mitutoyo", InstrumentRole.Gauge, new LineSettings(2400), options => new MitutoyoDriver(options.AddressWithin(1, 4, factory: 1)));

    [GeneratedRegex(@"\A0(?<channel>[1-4])A(?<value>[+-](?=.{8}\z)[0-9]+\.(?<decimals>[0-9]{2,5}))\z")]
    private static partial Regex Reading { get; }

    public override Sample Read(Conversation device)
    {
        var reply = device.Ask($"{channel}\r", "\r");
        if (reply is ['9', _, var code and ('1' or '2')])
        {
            throw new BadReplyException($"reported error {code}, {(code == '1' ? "no" : "bad")} data from the gauge")
            {
                Advice = $"Check that the gauge is switched on, within its travel, and plugged into channel {channel}.",
            };
        }

        var reading = Reading.Match(reply);
        if (!reading.Success || reading.Groups["channel"].ValueSpan[0] - '0' != channel)
        {
            throw BadReplyException.Garbled(reply);
        }

        var value = double.Parse(reading.Groups["value"].ValueSpan, CultureInfo.InvariantCulture);
        return new Sample(reading.Groups["decimals"].Length >= DecimalsOfInches ? value * 25.4 : value);
    }
}
