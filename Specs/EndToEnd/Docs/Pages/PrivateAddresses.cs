using System.Globalization;
using System.Net.NetworkInformation;
using System.Text.RegularExpressions;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>Pages run side by side, so each gets port numbers of its own for those that it names, and a <c>/tmp</c> of its own.</summary>
internal sealed partial class PrivateAddresses
{
    /// <summary>The instruments' ports count up from <c>--tcp-port</c>.</summary>
    private const int PortsInARow = 8;

    /// <summary>Below the ports that Linux hands out by itself, and apart from another test run's.</summary>
    private static int _lastPort = 10_000 + (Environment.ProcessId % 50 * 400);

    private readonly Dictionary<string, string> _ports = [];
    private readonly string _temporaryFolder;

    public PrivateAddresses(DocPage page, string temporaryFolder)
    {
        _temporaryFolder = temporaryFolder;
        var named = PortOption.Matches(page.Text).Select(option => int.Parse(option.Groups["port"].Value, CultureInfo.InvariantCulture));
        foreach (var port in named.Distinct())
        {
            var free = FirstOfFreeRow();
            for (var offset = 0; offset < PortsInARow; offset++)
            {
                _ports.TryAdd(Digits(port + offset), Digits(free + offset));
            }
        }
    }

    [GeneratedRegex(@"--(http|tcp)-port[ =](?<port>\d{4,5})\b")]
    private static partial Regex PortOption { get; }

    [GeneratedRegex(@"(?<![\w.])\d{4,5}(?!\w|\.\d)")]
    private static partial Regex WholeNumber { get; }

    public string In(string text) => WholeNumber.Replace(text, number => _ports.GetValueOrDefault(number.Value, number.Value))
        .Replace("/tmp/", $"{_temporaryFolder}/", StringComparison.Ordinal);

    private static int FirstOfFreeRow()
    {
        var taken = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Select(listener => listener.Port).ToHashSet();
        while (true)
        {
            var first = Interlocked.Add(ref _lastPort, PortsInARow);
            if (!Enumerable.Range(first, PortsInARow).Any(taken.Contains))
            {
                return first;
            }
        }
    }

    private static string Digits(int port) => port.ToString(CultureInfo.InvariantCulture);
}
