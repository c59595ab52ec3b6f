using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace PlateLoadSim.Web;

/// <summary>The server of <c>plateload serve</c>: the control API, and the live view at its root.</summary>
internal static class LiveSite
{
    public static LocalServer Start(ServerAddress address, IReadOnlyList<ServedRig> rigs) => LocalServer.Start(
        address, services => ControlApi.AddServices(services.AddPages().AddSingleton(rigs)), app => Map(app, rigs));

    /// <summary>
    /// Setting up routes takes longer than the rest of the start, and a test that starts a rig opens no page.
    /// So the API's routes are set up on another core, and the others when one of them is first asked for.
    /// </summary>
    private static void Map(IApplicationBuilder app, IReadOnlyList<ServedRig> rigs)
    {
        var api = Task.Run(() => ReadyApi(app.New(), rigs));
        var pages = new Lazy<Task<RequestDelegate>>(async () =>
        {
            // The API's description lists the routes that are there by then.
            await api;
            return Routed(app.New(), MapPages);
        });
        app.Run(async context =>
        {
            var answer = await (context.Request.Path.StartsWithSegments("/api") ? api : pages.Value);
            await answer(context);
        });
    }

    /// <summary>Routing puts off most of its work until the first request, so this makes one.</summary>
    private static async Task<RequestDelegate> ReadyApi(IApplicationBuilder branch, IReadOnlyList<ServedRig> rigs)
    {
        var api = Routed(branch.Use(RefusedException.Explain), new ControlApi(rigs).Map);
        await api(new DefaultHttpContext
        {
            RequestServices = branch.ApplicationServices,
            Request = { Method = HttpMethods.Get, Path = $"/api/rigs/{rigs[0].Id}" },
        });
        return api;
    }

    private static void MapPages(IEndpointRouteBuilder routes)
    {
        routes.MapOpenApi();
        routes.MapPages().MapGet("", (string? rig) => PageHosting.Page<LivePage>(new { Chosen = rig }));
    }

    private static RequestDelegate Routed(IApplicationBuilder branch, Action<IEndpointRouteBuilder> map) =>
        branch.UseRouting().UseEndpoints(map).Build();
}
