using System.Collections.Concurrent;
using System.Text;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

/// <summary>A device on a port that notes all it is told, and echoes unless given another habit.</summary>
internal sealed class TestDevice : IPortListener, IDisposable
{
    public static readonly LineSettings Plain = new(9600);

    public TestDevice(Func<IPortListener, IDevicePort> open) => Port = open(this);

    public IDevicePort Port { get; }

    public Action<ReadOnlySpan<byte>>? Habit { get; set; }

    public ConcurrentQueue<LineSettings> Choices { get; } = new();

    public ConcurrentQueue<(bool Dtr, bool Rts)> ModemLines { get; } = new();

    public static TestDevice On(Transport transport, LineSettings? settings = null, string? link = null)
    {
        Prerequisite.Require(transport != Transport.Pty || DevicePorts.HasPty, "Linux");
        return new TestDevice(listener => DevicePorts.Open(transport, settings ?? Plain, listener, link));
    }

    public void Received(ReadOnlySpan<byte> bytes) => (Habit ?? Port.Send)(bytes);

    public void ClientChose(LineSettings settings) => Choices.Enqueue(settings);

    public void ModemLinesChanged(bool dataTerminalReady, bool requestToSend) => ModemLines.Enqueue((dataTerminalReady, requestToSend));

    public void Dispose() => Port.Dispose();
}

internal static class Talk
{
    /// <summary>Long, since only a failing test waits it out.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static byte[] ReadExactly(this IConnection connection, int count)
    {
        var (bytes, length) = (new byte[count], 0);
        while (length < count && connection.Read(bytes.AsSpan(length), Patience) is > 0 and var more)
        {
            length += more;
        }

        return bytes[..length];
    }

    public static string ReadText(this IConnection connection, int count) => Encoding.Latin1.GetString(connection.ReadExactly(count));

    public static string Ask(this IConnection connection, string request, int? replyLength = null)
    {
        connection.Write(Encoding.Latin1.GetBytes(request));
        return connection.ReadText(replyLength ?? request.Length);
    }

    public static void Until(Func<bool> condition) => Assert.That(SpinWait.SpinUntil(condition, Patience), "The wait ran out.");
}
