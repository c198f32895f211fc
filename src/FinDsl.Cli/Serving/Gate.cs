using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;

namespace FinDsl.Cli.Serving;

/// <summary>Lets through only calls that name this machine, come from no other site, and have the token.</summary>
internal sealed class Gate(Listening listening, string token)
{
    private const string Scheme = "Bearer ";

    /// <summary>The editor sets styles on its elements, has its icons inside its stylesheet, and starts its worker from a blob.</summary>
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; "
        + "img-src 'self' data:; font-src data:; worker-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private readonly byte[] _digest = DigestOf(token);

    public Task AroundAsync(HttpContext call, RequestDelegate next)
    {
        var (request, headers) = (call.Request, call.Response.Headers);
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        if (!listening.Answers(request.Host.Host))
        {
            throw new CallException(StatusCodes.Status403Forbidden, new(
                "The Host header does not name this machine. Call the server by the address that it printed.",
                "Nagłówek Host nie wskazuje tego komputera. Użyj adresu, który wypisał serwer."));
        }
        if (request.Headers.Origin is [_, ..] origin && !IsOwn(origin.ToString(), request.Host))
        {
            throw new CallException(StatusCodes.Status403Forbidden, new(
                "Pages of other origins may not call this server.", "Strony z innych witryn nie mogą wywoływać tego serwera."));
        }

        // A browser sends no token when it opens an address, so the empty page and its scripts need none.
        if (call.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null && !HasToken(request))
        {
            headers.WWWAuthenticate = "Bearer";
            throw new CallException(StatusCodes.Status401Unauthorized, new(
                "The token is missing or wrong. Send Authorization: Bearer, with FINDSL_TOKEN or the token in the printed address.",
                "Brak tokenu albo jest on błędny. Wyślij Authorization: Bearer z FINDSL_TOKEN lub z tokenem z wypisanego adresu."));
        }
        return next(call);
    }

    private static bool IsOwn(string origin, HostString host) => origin.Split("://") is ["http" or "https", var authority]
        && authority.Equals(host.Value, StringComparison.OrdinalIgnoreCase);

    /// <summary>Digests are of one length, so the time of a comparison tells nothing of the token.</summary>
    private static byte[] DigestOf(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    private bool HasToken(HttpRequest request) => request.Headers.Authorization is [{ } header]
        && header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase)
        && CryptographicOperations.FixedTimeEquals(DigestOf(header[Scheme.Length..].Trim()), _digest);
}
