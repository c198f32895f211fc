using System.Globalization;
using System.Net;

namespace FinDsl.Cli.Serving;

/// <summary>Where the server listens, and by which names it may be called.</summary>
/// <param name="Address">Of this machine.</param>
/// <param name="Ports">To try in turn.</param>
internal sealed record Listening(IPAddress Address, IReadOnlyList<int> Ports)
{
    /// <summary>A browser keeps unsaved text by port, so the default is not a random one.</summary>
    public const int UsualPort = 5731;

    private const int PortsTried = 20;

    public bool IsLoopback => IPAddress.IsLoopback(Address);

    public static Listening Of(string? host, string? port) => new(AddressOf(host), PortsOf(port));

    /// <summary>Any other name may be one that a foreign site has pointed at this machine.</summary>
    public bool Answers(string host)
    {
        if (IPAddress.TryParse(host, out var called))
            return !IsLoopback || IPAddress.IsLoopback(called);
        return host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (!IsLoopback && host.Equals(Dns.GetHostName(), StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The address that a browser on this machine opens.</summary>
    public string RootAt(int port)
    {
        var address = Address.Equals(IPAddress.Any) ? IPAddress.Loopback
            : Address.Equals(IPAddress.IPv6Any) ? IPAddress.IPv6Loopback
            : Address;
        return $"http://{new IPEndPoint(address, port)}/";
    }

    private static IPAddress AddressOf(string? host) => host switch
    {
        null or "localhost" => IPAddress.Loopback,
        _ when IPAddress.TryParse(host, out var address) => address,
        _ => throw new RefusalException(
            $"--host takes an address of this machine, or 0.0.0.0 for all of them, and '{host}' is neither.",
            $"Opcja --host przyjmuje adres IP tego komputera albo 0.0.0.0 (wszystkie), a podano „{host}”."),
    };

    private static int[] PortsOf(string? port) => port switch
    {
        null => [.. Enumerable.Range(UsualPort, PortsTried)],
        _ when ushort.TryParse(port, NumberStyles.None, CultureInfo.InvariantCulture, out var number) => [number],
        _ => throw new RefusalException(
            $"--port takes a number from 0 to 65535, and '{port}' is not one.",
            $"Opcja --port przyjmuje liczbę od 0 do 65535, a podano „{port}”."),
    };
}
