using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace PlateLoadSim.Web;

/// <summary>The server of <c>plateload serve</c>: the control API, and the live view at its root.</summary>
internal static class LiveSite
{
    public static LocalServer Start(ServerAddress address, IReadOnlyList<ServedRig> rigs) => LocalServer.Start(
        address,
        builder => ControlApi.AddServices(builder.Services.AddPages().AddSingleton(rigs)),
        app =>
        {
            new ControlApi(rigs).Map(app);
            app.MapPages().MapGet("", (string? rig) => PageHosting.Page<LivePage>(new { Chosen = rig }));
        });
}
