using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using PlateLoadSim.Engine;
using PlateLoadSim.Rig;
using static System.FormattableString;

namespace PlateLoadSim.Web;

/// <summary>The routes by which a test drives served rigs, on a channel apart from the instruments' ports.</summary>
internal sealed class ControlApi(IReadOnlyList<ServedRig> rigs)
{
    public const string Description = "/openapi/v1.json";

    /// <summary>About 300 years, which keeps the rig's clock far from overflowing.</summary>
    private const double LatestSeconds = 1e10;

    private readonly Dictionary<string, ServedRig> _rigs = rigs.ToDictionary(rig => rig.Id);

    public static void AddServices(IServiceCollection services) => services
        .ConfigureHttpJsonOptions(json => RequestBody.Configure(json.SerializerOptions))
        .AddOpenApi(options => options.AddDocumentTransformer((document, _, _) =>
        {
            (document.Info.Title, document.Info.Version) = ("PlateLoadSim control API", "1");
            return Task.CompletedTask;
        }));

    public void Map(IEndpointRouteBuilder routes)
    {
        var all = routes.MapGroup("/api/rigs").WithTags("Rigs");
        Describe(all.MapGet("", () => rigs.Select(RigAnswer.Of)), "listRigs", "The rigs, with their instruments and ports.");

        var one = all.MapGroup("{id}").ProducesProblem(StatusCodes.Status404NotFound);
        MapMechanics(one);
        MapInstruments(one);
        MapMishaps(one);
        Describe(one.MapGet("operator", GetOperator), "getOperator", "The virtual technician's readings.");
        Describe(one.MapPost("operator", StartOperator), "startOperator", "Has the virtual technician perform the test from now on.");
    }

    private static RouteHandlerBuilder Describe(RouteHandlerBuilder route, string name, string summary) =>
        route.WithName(name).WithSummary(summary);

    private static void DescribeWith<TBody>(RouteHandlerBuilder route, string name, string summary)
        where TBody : notnull =>
        Describe(route, name, summary).Accepts<TBody>("application/json", "*/*").ProducesProblem(StatusCodes.Status400BadRequest);

    private static TruthAnswer Load(ServedRig served, LoadRequest request)
    {
        var capacity = served.Rig.Setup.Jack.Capacity.Kilonewtons;
        if (request.LoadKN > capacity)
        {
            throw new RefusedException(
                Invariant($"loadKN is {request.LoadKN}, but the jack gives {capacity} kN at most. Ask for less, or for a larger jack."));
        }

        RequireNoOperator(served);
        served.Rig.LoadTo(Force.FromKilonewtons(request.LoadKN));
        return TruthAnswer.Of(served);
    }

    private static TruthAnswer Advance(ServedRig served, AdvanceRequest request)
    {
        if (served.Rig.Speed > 0)
        {
            throw Conflict("This rig's clock runs by itself. Start serve with --clock manual, or put {\"speed\":0} to the rig's clock.");
        }

        if (served.Rig.Truth.Time.TotalSeconds + request.Seconds > LatestSeconds)
        {
            throw Conflict(Invariant($"The rig's clock ends at {LatestSeconds} s. Reset the rig."));
        }

        served.Rig.Advance(TimeSpan.FromSeconds(request.Seconds));
        return TruthAnswer.Of(served);
    }

    private static ClockRequest SetClock(ServedRig served, ClockRequest request)
    {
        served.Rig.Speed = request.Speed is > 0 and < ClockRequest.LeastSpeed
            ? throw new RefusedException(Invariant($"A running clock's speed is at least {ClockRequest.LeastSpeed}. Give 0 to stop it."))
            : request.Speed;
        return request;
    }

    private static TruthAnswer PressKey(ServedRig served, KeyRequest request)
    {
        RequestNames.Instrument(served, request.Instrument).PressKey();
        return TruthAnswer.Of(served);
    }

    private static FaultRequest[] Faults(ServedRig served) =>
        [.. served.Rig.Instruments.SelectMany(instrument => instrument.Faults.Select(fault => FaultRequest.Of(instrument.Slot, fault)))];

    private static FaultRequest[] StartFault(ServedRig served, FaultRequest request)
    {
        try
        {
            RequestNames.Instrument(served, request.Instrument).Inject(request.ToFault());
            return Faults(served);
        }
        catch (InvalidOperationException e)
        {
            throw Conflict(e.Message);
        }
    }

    private static ReadingRequest[] Readings(ServedRig served) =>
    [
        .. from instrument in served.Rig.Instruments
           let value = instrument.FixedReading
           where value is not null
           select new ReadingRequest { Instrument = instrument.Slot, Value = value.Value },
    ];

    private static ReadingRequest[] SetReading(ServedRig served, ReadingRequest request)
    {
        var instrument = RequestNames.Instrument(served, request.Instrument);
        instrument.SetReading(request is { Instrument: InstrumentSlot.Pump, Value: < 0 }
            ? throw new RefusedException("The pump's status has no sign. Give it a value from 0, or set the load cell's.")
            : request.Value);
        return Readings(served);
    }

    private static void RequireNoOperator(ServedRig served)
    {
        if (served.IsOperatorAtWork)
        {
            throw Conflict("The virtual technician is working the jack. Wait for the test to end, or start serve with --operator none.");
        }
    }

    private static RefusedException Conflict(string message) => new(message, StatusCodes.Status409Conflict);

    private void MapMechanics(RouteGroupBuilder rig)
    {
        Describe(rig.MapGet("", (string id) => TruthAnswer.Of(Find(id))), "getTruth", "What the rig is really doing.");
        Describe(rig.MapPost("reset", Reset), "reset", "Fresh ground, the same seed and time zero.");
        DescribeWith<LoadRequest>(
            rig.MapPut("load", (string id, HttpRequest request) => Answer<LoadRequest, TruthAnswer>(id, request, Load)),
            "setLoad", "The jack goes to this load as time passes, and holds it.");
        DescribeWith<AdvanceRequest>(
            rig.MapPost("advance", (string id, HttpRequest request) => Answer<AdvanceRequest, TruthAnswer>(id, request, Advance)),
            "advance", "Steps a manual clock.");
        Describe(rig.MapGet("clock", (string id) => new ClockRequest { Speed = Find(id).Rig.Speed }), "getClock", "The clock's speed.");
        DescribeWith<ClockRequest>(
            rig.MapPut("clock", (string id, HttpRequest request) => Answer<ClockRequest, ClockRequest>(id, request, SetClock)),
            "setClock", "Changes the clock's speed, or makes it manual.");
    }

    private void MapInstruments(RouteGroupBuilder rig)
    {
        DescribeWith<KeyRequest>(
            rig.MapPost("key", (string id, HttpRequest request) => Answer<KeyRequest, TruthAnswer>(id, request, PressKey)),
            "pressKey", "Presses an instrument's send button.");
        Describe(rig.MapGet("faults", (string id) => Faults(Find(id))), "listFaults", "The faults that are at work or still to come.");
        DescribeWith<FaultRequest>(
            rig.MapPost("faults", (string id, HttpRequest request) => Answer<FaultRequest, FaultRequest[]>(id, request, StartFault)),
            "startFault", "Starts a fault, or plans it.");
        Describe(rig.MapDelete("faults", EndFaults), "endFaults", "Ends all faults, or those that the query names.");
        Describe(rig.MapGet("reading", (string id) => Readings(Find(id))), "listReadings", "The readings that have been set.");
        DescribeWith<ReadingRequest>(
            rig.MapPut("reading", (string id, HttpRequest request) => Answer<ReadingRequest, ReadingRequest[]>(id, request, SetReading)),
            "setReading", "Makes an instrument show a value.");
        Describe(rig.MapDelete("reading", ClearReadings), "clearReadings", "Makes the instruments show their sensors' values again.");
        Describe(rig.MapGet("exchanges", ListExchanges), "listExchanges", "The latest requests and replies, decoded, oldest first.")
            .Produces<ExchangeAnswer[]>().ProducesProblem(StatusCodes.Status400BadRequest);
    }

    private void MapMishaps(RouteGroupBuilder rig)
    {
        Describe(rig.MapGet("mishaps", (string id) => MishapTable.Of(Find(id).Rig)), "listMishaps", "What has gone wrong on site.");
        Describe(rig.MapPut("mishaps", ChangeMishaps), "changeMishaps", $"Sets mishaps, or with null ends them. Keys: {MishapTable.Keys}.")
            .Accepts<Dictionary<string, double?>>("application/json", "*/*").ProducesProblem(StatusCodes.Status400BadRequest);
        Describe(rig.MapDelete("mishaps", (string id) => MishapTable.Clear(Find(id).Rig)), "endMishaps", "Ends all mishaps.");
    }

    private TruthAnswer Reset(string id)
    {
        var served = Find(id);
        return TruthAnswer.Of(served.Reset(), served.Plate);
    }

    private OperatorAnswer GetOperator(string id) => OperatorAnswer.Of(Find(id).Rig);

    private FaultRequest[] EndFaults(
        string id,
        [Description("Only this instrument's faults.")] string? instrument,
        [Description("Only faults of this kind.")] string? fault)
    {
        var (served, kind) = (Find(id), RequestNames.Choice<FaultKind>(nameof(fault), fault));
        foreach (var affected in RequestNames.Instruments(served, instrument))
        {
            affected.ClearFaults(kind);
        }

        return Faults(served);
    }

    private ReadingRequest[] ClearReadings(string id, [Description("Only this instrument's.")] string? instrument)
    {
        var served = Find(id);
        foreach (var affected in RequestNames.Instruments(served, instrument))
        {
            affected.ClearReading();
        }

        return Readings(served);
    }

    private IResult ListExchanges(string id, [AsParameters] ExchangeQuery query, HttpRequest request) =>
        query.Answer(Find(id), request.Query);

    private async Task<Dictionary<string, double>> ChangeMishaps(string id, HttpRequest request) =>
        MishapTable.Change(Find(id).Rig, await RequestBody.ReadObject(request));

    private OperatorAnswer StartOperator(string id)
    {
        var served = Find(id);
        RequireNoOperator(served);
        served.StartOperator();
        return OperatorAnswer.Of(served.Rig);
    }

    private ServedRig Find(string id) => _rigs.GetValueOrDefault(id)
        ?? throw new RefusedException(
            $"There is no rig {id}. The rigs are numbered from 1 to {rigs.Count}.", StatusCodes.Status404NotFound);

    private async Task<TAnswer> Answer<TRequest, TAnswer>(string id, HttpRequest request, Func<ServedRig, TRequest, TAnswer> handle) =>
        handle(Find(id), await RequestBody.Read<TRequest>(request));
}
