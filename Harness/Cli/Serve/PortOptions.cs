using System.CommandLine;
using System.Net;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Cli;

/// <summary>Opens the port of one instrument of one rig.</summary>
internal delegate IDevicePort PortOpener(TracedPort owner, IPortListener device);

/// <summary>The options that say where ports appear, which <c>serve</c> and <c>replay</c> share.</summary>
internal sealed class PortOptions
{
    private readonly Option<bool> _json = new("--json") { Description = "Once the ports are ready, print them as one line of JSON." };
    private readonly Option<string> _pacing = ServeOption.OneOf("--pacing", "Whether bytes travel at the baud rate.", "on", "off");
    private readonly Option<string> _link = new("--link")
    {
        Description = "Give the ptys lasting names here, such as DIR/rig1-gauge.",
        HelpName = "DIR",
        Hidden = LocalHelp.HidesPtyOptions,
    };
    private readonly Option<bool> _allUsers = new("--all-users")
    {
        Description = "Let every user of this machine open the ptys.",
        Hidden = LocalHelp.HidesPtyOptions,
    };
    private readonly Option<int?> _tcpPort = new("--tcp-port")
    {
        Description = "The first TCP port; the others follow. [default: free ones]",
        HelpName = "N",
    };
    private readonly ListenOption _listen = new();

    public PortOptions(Command command) => Array.ForEach<Option>([_pacing, _link, _allUsers, _tcpPort, _listen, _json], command.Add);

    public bool WantsJson(ParseResult line) => line.GetValue(_json);

    public bool IsPaced(ParseResult line) => line.GetValue(_pacing) == "on";

    public IPAddress Interface(ParseResult line) => _listen.Interface(line);

    /// <param name="line">The command line.</param>
    /// <param name="chosen">The transport, unless the best that this system has will do.</param>
    /// <param name="count">How many ports will be opened.</param>
    /// <param name="usualFolder">Where ptys get their links without <c>--link</c>.</param>
    /// <param name="onEthernet">How many of the ports are TCP whatever the transport.</param>
    public PortOpener Opener(ParseResult line, Transport? chosen, int count, string? usualFolder = null, int onEthernet = 0)
    {
        var (folder, address) = (line.GetValue(_link), Interface(line));
        var number = line.Within(_tcpPort, 1, IPEndPoint.MaxPort + 1 - count);
        var transport = chosen ?? (number is not null ? Transport.Tcp : BestTransport(count - onEthernet));
        if (transport == Transport.Memory)
        {
            var serial = OperatingSystem.IsWindows() ? "com0com" : "pty";
            throw new InputException("--transport", null, $"no other program can reach memory. Use {serial}, tcp or rfc2217.");
        }

        if (folder is not null && (transport != Transport.Pty || folder.Length == 0))
        {
            throw new InputException(
                _link.Name, null, "this takes a folder, and needs the transport pty. TCP ports keep their names with --tcp-port.");
        }

        if (number is not null && transport is not (Transport.Tcp or Transport.Rfc2217))
        {
            throw new InputException(_tcpPort.Name, null, "this needs the transport tcp or rfc2217. Ptys keep their names with --link.");
        }

        var isShared = line.GetValue(_allUsers);
        folder ??= usualFolder;
        return (owner, device) =>
        {
            try
            {
                var link = folder is null ? null : Path.Combine(folder, $"rig{owner.Rig}-{owner.Role}");
                var port = DevicePorts.Open(transport, owner.Settings, device, link, new IPEndPoint(address, number++ ?? 0));
                if (isShared && port is PtyPort pty)
                {
                    pty.LetOtherUsersOpen();
                }

                return port;
            }
            catch (LinkException e)
            {
                throw new InputException(e.Path, null, e.Problem, e);
            }
        };
    }

    private static Transport BestTransport(int count)
    {
        if (DevicePorts.HasPty || Setupc.Find() is null)
        {
            return DevicePorts.HasPty ? Transport.Pty : Transport.Tcp;
        }

        if (FreePairs.ShortageOnThisMachine(count) is not { } shortage)
        {
            return Transport.Com0com;
        }

        Terminal.Warn($"the instruments are on TCP, and not on COM ports. {shortage}");
        return Transport.Tcp;
    }
}
