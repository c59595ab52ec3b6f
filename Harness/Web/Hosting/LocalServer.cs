using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;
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

    private readonly IHost _host;

    private LocalServer(IHost host) => _host = host;

    /// <summary>Such as <c>http://127.0.0.1:5180</c>.</summary>
    public string Url =>
        _host.Services.GetRequiredService<IServer>().Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.First();

    /// <param name="address">Where to listen.</param>
    /// <param name="addServices">Adds services.</param>
    /// <param name="map">Adds middleware and routes, which all lie behind the <see cref="OriginGuard"/>.</param>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static LocalServer Start(ServerAddress address, Action<IServiceCollection> addServices, Action<IApplicationBuilder> map)
    {
        var host = Build(address, addServices, map);
        try
        {
            host.Start();
            return new LocalServer(host);
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            host.Dispose();
            var place = new IPEndPoint(address.Interface, address.Port);
            throw new IOException(
                $"{place}: cannot listen there. Give another --http-port, or none for a free one. ({e.GetBaseException().Message})", e);
        }
    }

    public void Dispose()
    {
        _host.StopAsync(StoppingPatience).GetAwaiter().GetResult();
        _host.Dispose();
    }

    /// <summary>Not a <see cref="WebApplication"/>, which would add middleware for authorization, and build every route for it.</summary>
    private static IHost Build(ServerAddress address, Action<IServiceCollection> addServices, Action<IApplicationBuilder> map)
    {
        void ConfigureWeb(IWebHostBuilder web) => web
            .UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(address.Interface, address.Port);
                kestrel.Limits.MaxRequestBodySize = MostBodyBytes;
                kestrel.AddServerHeader = false;
            })
            .ConfigureServices(services => addServices(services.AddRoutingCore().AddSingleton<IHostLifetime, CallersLifetime>()))
            .Configure((_, app) => map(app.Use(new OriginGuard(address.HostNames).Check)));

        return new HostBuilder().ConfigureSlimWebHost(ConfigureWeb, options => options.SuppressEnvironmentConfiguration = true).Build();
    }

    /// <summary>Leaves signals to <see cref="StopSignal"/>, since the caller has more to close than the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
