using System.Globalization;
using System.Text;
using PlateLoadSim.Bench;
using PlateLoadSim.Files;

namespace PlateLoadSim.Certification;

/// <summary>Each protocol's confirmed part.</summary>
internal static class Dialects
{
    private const string CrLf = "\r\n";
    private const string Number = @"-? *[0-9]+(\.(?<decimals>[0-9]+))?";
    private const string UnknownCommand = "An unknown command";
    private const double MillimetresPerInch = 25.4;

    public static Dialect Of(SensorTarget target)
    {
        var (options, driver) = (target.Options, target.Kind.Create(target.Options));
        return target.Declaration is { } declared ? Declared(declared) : target.Kind.Name switch
        {
            "mitutoyo" => Mitutoyo(options.Address ?? 1),
            "sylvac" => Sylvac(),
            "hbm-aed" => Aed(driver, options),
            "mt-sics" => Sics(),
            "mark10" => Mark10(),
            "modbus" => Modbus(driver, options.Address ?? 1),
            "keller" => Keller(driver, options.Address ?? 250),
            _ => new DriverDialect(driver, _ => null) { Wake = driver.Prepare },
        };
    }

    /// <summary>The form of its error replies is unconfirmed, so none is asked for.</summary>
    private static TextDialect Mitutoyo(int channel) =>
        new($"{channel}\r", "\r", $@"0{channel}A[+-](?=.{{8}}\z) *[0-9]*\.(?<decimals>[0-9]+)", "9[0-9]+", LengthUnit) { RequestEnd = "\r" };

    /// <summary>Whether a setting is answered is unconfirmed, so any answer is let pass.</summary>
    private static TextDialect Sylvac() => new("?\r", "\r", @"[-+ ] *[0-9]+\.(?<decimals>[0-9]+)", "ERR[03]", LengthUnit)
    {
        RequestEnd = "\r",
        Wake = device => device.Tell("OUT0\r"),
        Refusals = [Refused(UnknownCommand, "XYZ\r", "ERR1", "\r")],
    };

    private static DriverDialect Aed(Driver driver, DriverOptions options) => new(driver, device =>
        int.TryParse(device.Ask("NOV?;", CrLf), CultureInfo.InvariantCulture, out var scale)
            ? options.NominalLoad.Kilonewtons / (scale > 0 ? scale : 1e6)
            : null)
    {
        RequestEnd = ";",
        Wake = device =>
        {
            driver.Prepare(device);
            device.Ask("ESR?;", CrLf);
        },
        Refusals = [Refused(UnknownCommand, "XYZ;", "?", CrLf), Refused("The error register after it", "ESR?;", "032", CrLf)],
    };

    /// <summary>Its error replies are known from clients only, so any of the three will do.</summary>
    private static TextDialect Sics() => new("SI\r\n", CrLf, $"S [SD] (?=.{{10}} [^ ]+\\z) *{Number} (?<unit>[a-zA-Z]+)", "S [I+-]", ForceUnit)
    {
        RequestEnd = CrLf,
        Wake = device => device.Ask("SI\r\n", CrLf),
        Refusals =
        [
            new(UnknownCommand, "an error", device => device.Ask("XYZ\r\n", CrLf) switch
            {
                "ES" or "ET" or "EL" => "an error",
                var reply => Quoted(reply),
            }),
        ],
    };

    private static TextDialect Mark10() => new("?C\r", CrLf, $" *{Number} (?<unit>[a-zA-Z]+)", @"\*11|\*22", ForceUnit)
    {
        RequestEnd = "\r",
        Refusals = [Refused(UnknownCommand, "XYZ\r", "*10", CrLf)],
    };

    private static DriverDialect Modbus(Driver driver, int address)
    {
        var exchange = new CheckedExchange(address, isHighByteFirst: false);
        byte[] request = [3, 0, 7, 0, 2];
        var whole = exchange.Sealed([(byte)address, .. request]);
        double? Step(Conversation device) =>
            exchange.Ask(device, 3, [0, 13, 0, 1], replyLength: 3).Data is [2, var unit, var division] ? Division(unit, division) : null;
        return new DriverDialect(driver, Step)
        {
            Refusals =
            [
                Excepted("An unknown function", 1, device => exchange.Ask(device, 1, [0, 0, 0, 1], replyLength: 2)),
                Excepted("A register that does not exist", 2, device => exchange.Ask(device, 3, [0x70, 0, 0, 1], replyLength: 3)),
            ],
            Ignored =
            [
                ("A request with a wrong CRC", [.. whole[..^1], (byte)~whole[^1]]),
                ("A request to another address", exchange.Sealed([(byte)(address % 247 + 1), .. request])),
            ],
        };
    }

    private static DriverDialect Keller(Driver driver, int address) => new(driver, _ => null)
    {
        Wake = driver.Prepare,
        Refusals = [Excepted("An unknown function", 1, device =>
            new CheckedExchange(address, isHighByteFirst: true).Ask(device, 120, [], replyLength: 1))],
    };

    private static DriverDialect Declared(Declaration declared)
    {
        var driver = new DeclaredDriver(declared);
        var unit = declared.Reading.Units[0];
        return new DriverDialect(driver, _ => unit.Size / Math.Pow(10, unit.Decimals))
        {
            RequestEnd = declared.RequestEnd,
            Streams = driver.Streams,
            Wake = driver.Prepare,
            Refusals = !driver.Streams && declared.Errors.UnknownCommand is { } refusal
                ? [Refused(UnknownCommand, $"~?~{declared.RequestEnd}", refusal, declared.ReplyEnd)]
                : [],
        };
    }

    private static Refusal Refused(string what, string request, string reply, string replyEnd) =>
        new(what, Quoted(reply), device => Quoted(device.Ask(request, replyEnd)));

    private static Refusal Excepted(string what, int code, Func<Conversation, (byte[] Data, int? Exception)> ask) =>
        new(what, $"exception {code}", device => ask(device).Exception is { } seen ? $"exception {seen}" : "data");

    private static string Quoted(string reply) => BadReplyException.Show(Encoding.Latin1.GetBytes(reply));

    /// <summary>No unit is sent. Inches have more decimals than millimetres.</summary>
    private static double? LengthUnit(string unit, int decimals) => decimals > 3 ? MillimetresPerInch : 1;

    private static double? ForceUnit(string unit, int decimals) => unit switch
    {
        "N" => ForceUnits.Newton,
        "kN" => 1,
        "g" or "gF" => ForceUnits.Gram,
        "kg" or "kgF" => ForceUnits.Kilogram,
        "t" => ForceUnits.Tonne,
        "lb" or "lbF" => ForceUnits.Pound,
        _ => null,
    };

    /// <summary>Divisions run 100, 50, 20, 10, 5 and so on.</summary>
    private static double? Division(int unit, int division) =>
        ForceUnit(unit switch { 0 => "kg", 1 => "g", 2 => "t", 3 => "lb", 4 => "N", _ => "" }, 0)
        * (division % 3) switch { 0 => 100, 1 => 50, _ => 20 } / Math.Pow(10, division / 3);
}
