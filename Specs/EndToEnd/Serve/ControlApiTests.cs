using System.Globalization;
using System.Net;
using System.Text.Json;

namespace PlateLoadSim.Specs.EndToEnd.Serve;

/// <summary>One server for all, reset before each test.</summary>
internal sealed class ControlApiTests
{
    private Server _server = null!;

    [OneTimeSetUp]
    public void StartServer() =>
        _server = Server.Serve(
            "--rigs", "2", "--clock", "manual", "--pacing", "off", "--ideal", "--transport", "tcp", "--allow-host", "rig.example");

    [OneTimeTearDown]
    public void StopServer() => _server.Dispose();

    [SetUp]
    public void Reset()
    {
        _server.Call("PUT 1/clock", """{"speed":0}""");
        _server.Call("DELETE 1/mishaps");
        _server.Call("POST 1/reset");
    }

    [Test]
    public void A_load_comes_as_time_passes_and_the_gauge_shows_the_truth()
    {
        Assert.That(_server.Call("PUT 1/load", """{"loadKN":20}""").GetProperty("loadKN").GetDouble(), Is.Zero);

        _server.Call("POST 1/advance", """{"seconds":120}""");

        var truth = _server.Call("GET 1");
        Assert.That(truth.GetProperty("timeS").GetDouble(), Is.EqualTo(120));
        Assert.That(truth.GetProperty("loadKN").GetDouble(), Is.EqualTo(20).Within(1e-9));
        Assert.That(truth.GetProperty("stressMPa").GetDouble(), Is.EqualTo(20_000 / (Math.PI * 150 * 150)).Within(1e-9));
        var shown = double.Parse(_server.AskGauge()[3..], CultureInfo.InvariantCulture);
        Assert.That(shown, Is.GreaterThan(0.5).And.EqualTo(truth.GetProperty("settlementMm").GetDouble()).Within(0.0005));
        Assert.That(_server.AskGauge(rig: 2), Is.EqualTo("01A+0000.000\r"), "The other rig has its own ground.");
    }

    [Test]
    public void A_reset_gives_the_same_ground_again()
    {
        var first = _server.Load(30).GetRawText();

        Assert.That(_server.Call("POST 1/reset").GetRawText(), Is.EqualTo("""{"timeS":0,"loadKN":0,"stressMPa":0,"settlementMm":0}"""));
        Assert.That(_server.Load(30).GetRawText(), Is.EqualTo(first));
    }

    [Test]
    public void The_list_of_rigs_has_the_ports_of_the_ready_line()
    {
        var rigs = _server.Call("GET ");

        Assert.That(rigs.EnumerateArray().Select(rig => rig.GetProperty("seed").GetInt32()), Is.EqualTo(new[] { 1, 2 }));
        Assert.That(
            rigs[1].GetProperty("instruments").GetRawText(),
            Is.EqualTo(_server.Ready.GetProperty("rigs")[1].GetProperty("instruments").GetRawText()));
        Assert.That(new[] { _server.Api, _server.Port("gauge") }, Is.All.Match(@"^(http://)?127\.0\.0\.1:\d+$"));
    }

    [Test]
    public void A_fault_hits_its_request_and_ends_when_told()
    {
        using var gauge = _server.OpenGauge();
        _server.Call("POST 1/faults", """{"instrument":"load-cell","fault":"silence"}""");
        _server.Call("POST 1/faults", """{"instrument":"gauge","fault":"dashes","onRequest":2,"requests":5}""");

        Assert.That(gauge.Ask("1\r1\r", 26), Is.EqualTo("01A+0000.000\r--A+----.---\r"));
        Assert.That(
            _server.Call("DELETE 1/faults?instrument=gauge").EnumerateArray().Single().GetProperty("fault").GetString(),
            Is.EqualTo("silence"));
        Assert.That(gauge.Ask("1\r", 13), Is.EqualTo("01A+0000.000\r"));
        Assert.That(_server.Call("DELETE 1/faults").GetArrayLength(), Is.Zero);
    }

    [Test]
    public void A_key_press_sends_a_reading_unasked()
    {
        using var gauge = _server.OpenGauge();

        _server.Call("POST 1/key", """{"instrument":"gauge"}""");

        Assert.That(gauge.Ask("", 13), Is.EqualTo("01A+0000.000\r"));
    }

    [Test]
    public void A_mishap_acts_on_the_rig_and_a_bad_one_changes_nothing()
    {
        _server.Call("PUT 1/mishaps", """{"reaction_load_kN":10,"wind_m_per_s":8}""");
        _server.Call("PUT 1/mishaps", """{"wind_m_per_s":null}""");
        _server.Send("PUT 1/mishaps", """{"sun_K":1,"stone_mm":9999}""").Dispose();

        Assert.That(_server.Call("GET 1/mishaps").GetRawText(), Is.EqualTo("""{"reaction_load_kN":10}"""));
        Assert.That(_server.Load(20).GetProperty("loadKN").GetDouble(), Is.InRange(5, 10.001));
    }

    [Test]
    public void A_running_clock_moves_by_itself_and_cannot_be_stepped()
    {
        _server.Call("PUT 1/clock", """{"speed":10000}""");

        Clients.Until(() => _server.Call("GET 1").GetProperty("timeS").GetDouble() > 600);
        AssertProblem(_server.Send("POST 1/advance", """{"seconds":1}"""), 409, "--clock manual");
    }

    [Test]
    public void The_technician_performs_a_test_when_asked_and_has_the_jack_meanwhile()
    {
        _server.Call("POST 1/operator");
        AssertProblem(_server.Send("PUT 1/load", """{"loadKN":1}"""), 409, "technician");

        _server.Call("POST 1/advance", """{"seconds":7200}""");

        var test = _server.Call("GET 1/operator");
        Assert.That(test.GetProperty("state").GetString(), Is.EqualTo("finished"));
        Assert.That(
            test.GetProperty("stages").EnumerateArray().Max(stage => stage.GetProperty("stressMPa").GetDouble()),
            Is.EqualTo(0.5).Within(0.005));
    }

    [TestCase("GET 3", null, 404, "from 1 to 2")]
    [TestCase("GET 1/nothing", null, 404, "no route")]
    [TestCase("POST 1/load", "{}", 405, "no route")]
    [TestCase("PUT 1/load", null, 400, "missing")]
    [TestCase("PUT 1/load", "{loadKN:20}", 400, "quotes")]
    [TestCase("PUT 1/load", "[20]", 400, "JSON object")]
    [TestCase("PUT 1/load", "{}", 400, "loadKN is missing")]
    [TestCase("PUT 1/load", """{"load":20}""", 400, "Did you mean loadKN?")]
    [TestCase("PUT 1/load", """{"loadKN":1,"loadKN":2}""", 400, "repeats a key")]
    [TestCase("PUT 1/load", """{"\ud800":1}""", 400, "UTF-8")]
    [TestCase("PUT 1/load", """{"loadKN":"20"}""", 400, "must be a number")]
    [TestCase("PUT 1/load", """{"loadKN":null}""", 400, "must be a number")]
    [TestCase("PUT 1/load", """{"loadKN":-0.4}""", 400, "must be a number")]
    [TestCase("PUT 1/load", """{"loadKN":20000}""", 400, "the jack gives")]
    [TestCase("POST 1/advance", """{"seconds":1e999}""", 400, "from 0 to 10000000")]
    [TestCase("PUT 1/clock", """{"speed":1e-300}""", 400, "at least 0.01")]
    [TestCase("POST 1/faults", """{"instrument":"gauge","fault":"silent"}""", 400, "Did you mean silence?")]
    [TestCase("POST 1/faults", """{"instrument":"gauge","fault":"\ud800"}""", 400, "UTF-8")]
    [TestCase("POST 1/faults", """{"instrument":"pump","fault":"silence"}""", 400, "gauge, load-cell")]
    [TestCase("POST 1/faults", """{"instrument":"gauge","fault":"echo","rate":1.2}""", 400, "from 0 to 1")]
    [TestCase("POST 1/faults", """{"instrument":"gauge","fault":"echo","requests":1.5}""", 400, "whole number")]
    [TestCase("DELETE 1/faults?fault=eco", null, 400, "Did you mean echo?")]
    [TestCase("PUT 1/mishaps", """{"wind":3}""", 400, "Did you mean wind_m_per_s?")]
    [TestCase("PUT 1/mishaps", """{"sun_K":"hot"}""", 400, "must be a number")]
    public void A_bad_request_gets_problem_details(string route, string? body, int status, string detail) =>
        AssertProblem(_server.Send(route, body), status, detail);

    [Test]
    public void A_huge_body_is_refused() =>
        AssertProblem(_server.Send("PUT 1/load", $$"""{"loadKN":1{{new string(' ', 70_000)}}}""", ("Expect", "100-continue")), 413, "too large");

    [TestCase("Origin", "https://elsewhere.example")]
    [TestCase("Origin", "http://127.0.0.1:1")]
    [TestCase("Origin", "null")]
    [TestCase("Sec-Fetch-Site", "cross-site")]
    [TestCase("Host", "rebound.example")]
    [TestCase("Host", "localhost.rebound.example")]
    public void Another_site_cannot_drive_the_rig(string header, string value)
    {
        AssertProblem(_server.Send("POST 1/advance", """{"seconds":1}""", (header, value)), 403, "server");
        Assert.That(_server.Call("GET 1").GetProperty("timeS").GetDouble(), Is.Zero);
    }

    [TestCase("localhost:8080")]
    [TestCase("[::1]:8080")]
    [TestCase("rig.example")]
    public void Its_own_pages_can_under_each_of_its_names(string host)
    {
        using var response = _server.Send("POST 1/reset", null, ("Host", host), ("Origin", $"http://{host}"));

        Assert.That(response.StatusCode, Is.EqualTo(HttpStatusCode.OK));
    }

    [Test]
    public async Task The_manual_lists_exactly_the_routes_of_the_OpenAPI_description()
    {
        var description = JsonElement.Parse(await _server.Http.GetStringAsync("/openapi/v1.json"));
        var routes = description.GetProperty("paths").EnumerateObject()
            .SelectMany(path => path.Value.EnumerateObject().Select(method => $"{method.Name.ToUpperInvariant()} {path.Name.Replace("{id}", "1")}"));

        var documented = File.ReadLines(Repository.File("docs/reference/serve.md")).Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('`')[1]).Where(cell => cell.Contains(" /api/", StringComparison.Ordinal));
        Assert.That(routes, Is.EquivalentTo(documented).And.Contain("PUT /api/rigs/1/load"));
    }

    private static void AssertProblem(HttpResponseMessage response, int status, string detail)
    {
        using (response)
        {
            var text = response.Content.ReadAsStringAsync().Result;
            Assert.That(
                ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType),
                Is.EqualTo((status, "application/problem+json")), text);
            Assert.That(JsonElement.Parse(text).GetProperty("detail").GetString(), Does.Contain(detail));
        }
    }
}
