using System.Globalization;
using System.Net;

namespace PlateLoadSim.Ports;

/// <summary>A port's name that means a TCP server.</summary>
internal sealed record NetworkAddress(string Host, int Port, bool SpeaksRfc2217)
{
    public const string Rfc2217Prefix = "rfc2217://";

    /// <summary>The last two are how pyserial and others spell bare TCP.</summary>
    private static readonly string[] Prefixes = [Rfc2217Prefix, "socket://", "tcp://"];

    /// <returns>Null for the name of a serial port.</returns>
    /// <exception cref="IOException">The name is meant as an address, but is none.</exception>
    public static NetworkAddress? Parse(string name)
    {
        var prefix = Array.Find(Prefixes, prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        var address = name[(prefix?.Length ?? 0)..].TrimEnd('/');
        var colon = address.LastIndexOf(':');
        if (prefix is null && !name.Contains("://", StringComparison.Ordinal) && (colon < 0 || name.AsSpan().ContainsAny('/', '\\')))
        {
            return null;
        }

        var host = address[..Math.Max(colon, 0)].Trim('[', ']');
        return Uri.CheckHostName(host) != UriHostNameType.Unknown
            && int.TryParse(address.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            && port is > 0 and <= IPEndPoint.MaxPort
            ? new NetworkAddress(host, port, prefix == Rfc2217Prefix)
            : throw new IOException($"{name}: this is no port's name. Write it as /dev/ttyUSB0, COM3, HOST:PORT or rfc2217://HOST:PORT.");
    }
}
