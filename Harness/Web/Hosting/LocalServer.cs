using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace PlateLoadSim.Web;

/// <summary>Where a <see cref="LocalServer"/> listens, and under which names.</summary>
/// <param name="Port">0 for a free one.</param>
internal sealed record ServerAddress(int Port = 0)
{
    public IPAddress Interface { get; init; } = IPAddress.Loopback;

    /// <summary>Names beside <c>localhost</c> and plain addresses by which clients may call.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];
}

/// <summary>A web server for this machine's user. It reads no configuration, so no stray variable or file can widen its reach.</summary>
internal sealed class LocalServer : IDisposable
{
    public const int MostBodyBytes = 64 * 1024;

    private static readonly TimeSpan StoppingPatience = TimeSpan.FromSeconds(2);

    private readonly WebApplication _app;

    private LocalServer(WebApplication app) => _app = app;

    /// <summary>Such as <c>http://127.0.0.1:5180</c>.</summary>
    public string Url => _app.Urls.First();

    /// <param name="address">Where to listen.</param>
    /// <param name="configure">Adds services.</param>
    /// <param name="map">Adds middleware and routes, which all lie behind the <see cref="OriginGuard"/>.</param>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static LocalServer Start(ServerAddress address, Action<WebApplicationBuilder> configure, Action<WebApplication> map)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(address.Interface, address.Port);
            kestrel.Limits.MaxRequestBodySize = MostBodyBytes;
            kestrel.AddServerHeader = false;
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, CallersLifetime>();
        configure(builder);

        var app = builder.Build();
        app.Use(new OriginGuard(address.HostNames).Check);
        map(app);
        try
        {
            app.Start();
            return new LocalServer(app);
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            ((IDisposable)app).Dispose();
            var place = new IPEndPoint(address.Interface, address.Port);
            throw new IOException(
                $"{place}: cannot listen there. Give another --http-port, or none for a free one. ({e.GetBaseException().Message})", e);
        }
    }

    public void Dispose()
    {
        _app.StopAsync(StoppingPatience).GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
    }

    /// <summary>Leaves signals to <see cref="StopSignal"/>, since the caller has more to close than the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
