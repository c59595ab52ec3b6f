using System.Text;
using System.Text.Json.Nodes;
using PlateLoadSim.Ports;
using static PlateLoadSim.Specs.EndToEnd.Compatibility.FirstRelease;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>One client works both releases' servers, and release 0.1 keeps a trace of it.</summary>
[Explicit(WhyExplicit)]
[Category("Compatibility")]
internal sealed class ServedRigTests
{
    private static readonly string[] Serve =
    [
        "serve", "--json", "--clock", "manual", "--transport", "tcp", "--soil", "fixtures/ground/base-on-clay.toml",
        "--gauge", "sylvac", "--load-cell", "mark10",
    ];

    private static readonly (string Route, string? Body)[] Calls =
    [
        ("PUT 1/mishaps", """{"wind_m_per_s":1,"stone_mm":null}"""),
        ("GET 1/mishaps", null),
        ("DELETE 1/mishaps", null),
        ("POST 1/faults", """{"instrument":"gauge","fault":"delay","onRequest":3,"requests":2,"waitS":2}"""),
        ("POST 1/faults", """{"instrument":"load-cell","fault":"drift","atS":500,"durationS":30,"driftPerMin":0.1}"""),
        ("GET 1/faults", null),
        ("DELETE 1/faults?instrument=gauge", null),
        ("PUT 1/clock", """{"speed":0}"""),
        ("GET 1/clock", null),
        ("POST 1/key", """{"instrument":"gauge"}"""),
        ("POST 1/reset", null),
        ("PUT 1/load", """{"loadKN":20}"""),
        ("POST 1/advance", """{"seconds":120}"""),
        ("GET 1", null),
        ("POST 1/reset", null),
        ("POST 1/operator", null),
        ("POST 1/advance", """{"seconds":200}"""),
        ("GET 1/operator", null),
    ];

    private Visit _then;

    [OneTimeSetUp]
    public void VisitTheFirstRelease()
    {
        using var server = new Server(Describe([.. Serve, "--trace", "session.trace"]));
        _then = VisitTo(server);
        server.Stop();
    }

    [Test]
    public void Every_route_is_still_there_and_gives_the_same_answer()
    {
        using var server = new Server(Tool.DescribeIn(Folder, Serve));

        var today = VisitTo(server);

        using var all = Assert.EnterMultipleScope();
        Assert.That(today.Routes, Is.SupersetOf(_then.Routes));
        Kept.AssertKeys(_then.Ports, today.Ports);
        Kept.AssertValues(_then.Answers, today.Answers);
        Assert.That(today.Replies, Is.EqualTo(_then.Replies));
    }

    [Test]
    public void A_trace_opens_whole_and_is_replayed()
    {
        AssertOpensWhole(StoredFormat.Trace, Find("./session.trace", "fixtures/*.trace"));

        using var replay = new Server(Tool.DescribeIn(Folder, "replay", "session.trace", "--json", "--transport", "tcp"));

        Assert.That(AskInstruments(replay), Is.EqualTo(_then.Replies));
    }

    private static Visit VisitTo(Server server)
    {
        var paths = JsonNode.Parse(server.Http.GetStringAsync("/openapi/v1.json").Result)!["paths"]!.AsObject();
        var routes = paths.SelectMany(path => path.Value!.AsObject().Select(call => $"{call.Key} {path.Key} {call.Value!["operationId"]}"));
        var ports = JsonNode.Parse($$"""{"ready":{{server.Ready}},"rigs":{{server.Http.GetStringAsync("/api/rigs").Result}}}""")!;
        var answers = Calls.Select(call => JsonNode.Parse($"{server.Call(call.Route, call.Body)}"));
        return new Visit([.. routes], ports, [.. answers], AskInstruments(server));
    }

    private static string[] AskInstruments(Server server) => [Ask(server.Port("gauge"), '\r'), Ask(server.Port("load-cell"), '\n')];

    private static string Ask(string port, char lastOfReply)
    {
        using var line = Connection.Open(port, new LineSettings(9600));
        var (reply, buffer) = (new StringBuilder(), new byte[1]);
        line.Write("?\r"u8);
        while (buffer[0] != lastOfReply)
        {
            Assert.That(line.Read(buffer, TimeSpan.FromMinutes(1)), Is.Positive, $"{port} does not answer.");
            reply.Append((char)buffer[0]);
        }

        return reply.ToString();
    }

    private sealed record Visit(string[] Routes, JsonNode Ports, JsonArray Answers, string[] Replies);
}
