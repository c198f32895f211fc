using System.Net.Sockets;
using FinDsl.Cli.Api;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Workbench;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FinDsl.Cli.Serving;

/// <summary>The server from its start to Ctrl+C. It reads no configuration, so nothing but the command line can widen its reach.</summary>
internal static class WebServer
{
    private static readonly TimeSpan LastCalls = TimeSpan.FromSeconds(3);

    /// <summary>Calls <c>started</c> with the address of the page, once that answers.</summary>
    public static void Run(Listening listening, string token, ModelFolder folder, Terminal terminal, Action<string> started)
    {
        foreach (var port in listening.Ports)
        {
            using var server = Build(listening, port, token, folder, terminal);
            try
            {
                server.Start();
            }
            catch (Exception failure) when (failure is IOException or SocketException)
            {
                if (port == listening.Ports[^1])
                    throw CannotListen(listening, port, failure.GetBaseException());
                continue;
            }

            started(listening.RootAt(new Uri(server.Urls.First()).Port));
            server.WaitForShutdownAsync(terminal.Cancellation).GetAwaiter().GetResult();
            return;
        }
    }

    private static WebApplication Build(Listening listening, int port, string token, ModelFolder folder, Terminal terminal)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(listening.Address, port);
            kestrel.AddServerHeader = false;

            // At its own limit Kestrel hangs up, and a client that is still sending never sees why. RequestBody has the limit.
            kestrel.Limits.MaxRequestBodySize = null;
        });
        builder.Services.AddRoutingCore().Configure<HostOptions>(host => host.ShutdownTimeout = LastCalls);

        var server = builder.Build();
        server.Use(new ProblemReplies(terminal).AroundAsync);
        server.UseRouting();
        server.Use(new Gate(listening, token).AroundAsync);
        new ApiRoutes(folder).AddTo(server);
        new PageRoutes(folder, terminal).AddTo(server);
        return server;
    }

    private static RefusalException CannotListen(Listening listening, int port, Exception cause) =>
        cause is SocketException { SocketErrorCode: SocketError.AddressAlreadyInUse }
            ? new(
                $"Port {port} is in use. Is findsl serve running already? Give --port another.",
                $"Port {port} jest zajęty. Czy findsl serve już działa? Podaj inny opcją --port.")
            : new(
                $"It cannot listen on {listening.Address}, port {port}: {cause.Message}",
                $"Nie można nasłuchiwać pod adresem {listening.Address}, port {port}. Komunikat systemu: „{cause.Message}”");
}
