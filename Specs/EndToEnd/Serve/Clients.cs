using System.Text;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.EndToEnd.Serve;

/// <summary>Clients of a served default rig.</summary>
internal static class Clients
{
    public const string Python = "/usr/bin/python3";

    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static IConnection OpenGauge(this Server server, int rig = 1) => Connection.Open(server.Port("gauge", rig), new LineSettings(2400));

    public static string AskGauge(this Server server, int rig = 1)
    {
        using var gauge = server.OpenGauge(rig);
        return gauge.Ask("1\r", 13);
    }

    public static string Ask(this IConnection connection, string request, int replyLength)
    {
        connection.Write(Encoding.Latin1.GetBytes(request));
        var (reply, length) = (new byte[replyLength], 0);
        while (length < replyLength && connection.Read(reply.AsSpan(length), Patience) is > 0 and var count)
        {
            length += count;
        }

        return Encoding.Latin1.GetString(reply, 0, length);
    }

    public static void RequirePyserial() => Prerequisite.Require(Directory.Exists("/usr/lib/python3/dist-packages/serial"), "python3-serial");

    /// <returns>What the script printed.</returns>
    public static string RunPython(string script, params string[] args)
    {
        RequirePyserial();
        var outcome = Tool.Finish(Tool.Describe(Repository.Root, Python, ["-c", script, .. args]));
        Assert.That(outcome.ExitCode, Is.Zero, outcome.Error);
        return outcome.Output.Trim();
    }

    public static void Until(Func<bool> condition)
    {
        var deadline = new Deadline(Patience);
        while (!condition())
        {
            Assert.That(deadline.HasPassed, Is.False, "The wait ran out.");
            Thread.Sleep(20);
        }
    }
}
