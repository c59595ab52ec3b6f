using System.Xml.Linq;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Net.Http.Headers;

namespace PlateLoadSim.Web;

/// <summary>What the trainer and the live view both need from the server.</summary>
internal static class PageHosting
{
    private const string OnlyOurOwn = "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'self'; form-action 'self'";

    private static readonly EntityTagHeaderValue Build = new($"\"{typeof(PageHosting).Module.ModuleVersionId:N}\"");

    /// <summary>Without prerendering, so that no button is ever on show before it works.</summary>
    public static IComponentRenderMode Interactive { get; } = new InteractiveServerRenderMode(prerender: false);

    public static IServiceCollection AddPages(this IServiceCollection services)
    {
        // No page holds state of its own: one that loses its connection loads afresh.
        services.AddRazorComponents().AddInteractiveServerComponents(circuits => circuits.DisconnectedCircuitMaxRetained = 0);

        // Blazor's one hosted service makes its signing key as the server starts. Without it, the first page does.
        services.RemoveAll<IHostedService>();
        return services.AddScoped<Visitor>().Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory());
    }

    /// <returns>The group for the pages' routes.</returns>
    public static RouteGroupBuilder MapPages(this IEndpointRouteBuilder routes)
    {
        var pages = routes.MapGroup("").ExcludeFromDescription();
        pages.MapBlazorHub();
        pages.MapGet("assets/{name}", Asset);

        // A page that reloaded from a server that is shutting down would get only half of itself.
        var stopping = routes.ServiceProvider.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        pages.MapGet("ready", () => TypedResults.StatusCode(
            stopping.IsCancellationRequested ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status204NoContent));
        return pages.MapGroup("").AddEndpointFilter((call, next) =>
        {
            var context = call.HttpContext;
            context.RequestServices.GetRequiredService<Visitor>().Meet(context);
            (context.Response.Headers.ContentSecurityPolicy, context.Response.Headers.CacheControl) = (OnlyOurOwn, "no-store");
            return next(call);
        });
    }

    public static IResult Page<TPage>(object? parameters = null, int? status = null)
        where TPage : IComponent => new RazorComponentResult<TPage>(parameters ?? new { }) { StatusCode = status };

    private static IResult Asset(string name, HttpResponse response)
    {
        response.Headers.CacheControl = "no-cache";
        var type = Path.GetExtension(name) switch { ".css" => "text/css", ".js" => "text/javascript", _ => "image/svg+xml" };
        return typeof(PageHosting).Assembly.GetManifestResourceStream(name) is { } content
            ? TypedResults.Stream(content, $"{type}; charset=utf-8", entityTag: Build)
            : TypedResults.NotFound();
    }

    /// <summary>Blazor signs what it sends. By default it would keep the key for that in the user's home folder.</summary>
    private sealed class KeysInMemory : IXmlRepository
    {
        private XElement[] _keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => _keys;

        public void StoreElement(XElement element, string friendlyName) => _keys = [.. _keys, element];
    }
}
