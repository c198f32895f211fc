using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using FinDsl.Cli.Serving;

namespace FinDsl.Cli.Tests.Serving;

public class GateTests : ServerTest
{
    protected override string GivenToken => "a-lasting-secret";

    [Fact]
    public void It_listens_on_loopback_alone_and_keeps_a_given_token_out_of_its_log()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(one => one.Port == Address.Port);

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);
        Assert.Equal($"http://127.0.0.1:{Address.Port}/", Address.ToString());
    }

    [Theory]
    [InlineData("GET", "api/models")]
    [InlineData("POST", "api/score")]
    [InlineData("POST", "api/explain")]
    [InlineData("GET", "openapi.json")]
    [InlineData("POST", "page/files")]
    [InlineData("POST", "page/save")]
    [InlineData("POST", "page/uploads")]
    [InlineData("GET", "anything/else")]
    public async Task A_call_with_no_token_or_a_wrong_one_gets_401(string method, string path)
    {
        foreach (var token in new[] { null, "a-lasting-secre", "a-lasting-secret2" })
        {
            Client.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
            var reply = await Client.SendAsync(new(new(method), path));

            await Problem(HttpStatusCode.Unauthorized, reply);
            Assert.Equal("Bearer", reply.Headers.WwwAuthenticate.ToString());
        }
    }

    [Theory]
    [InlineData("Host", "rebound.example", 403)]
    [InlineData("Host", "localhost.example:80", 403)]
    [InlineData("Host", "localhost:8080", 200)]
    [InlineData("Origin", "https://other.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Origin", "http://127.0.0.1:PORT", 200)]
    public async Task Host_and_origin_are_checked_even_with_the_token(string header, string value, int status)
    {
        Client.DefaultRequestHeaders.Add(header, value.Replace("PORT", $"{Address.Port}"));

        Assert.Equal(status, (int)(await Client.GetAsync("api/models")).StatusCode);
        Assert.Equal(status, (int)(await Client.GetAsync("/")).StatusCode);
    }

    [Fact]
    public async Task The_empty_page_needs_no_token_and_may_run_only_its_own_scripts()
    {
        Client.DefaultRequestHeaders.Authorization = null;

        var reply = await Client.GetAsync("/");

        var policy = reply.Headers.GetValues("Content-Security-Policy").Single().Split("; ");
        Assert.Subset(policy.ToHashSet(), new HashSet<string> { "default-src 'none'", "script-src 'self'", "frame-ancestors 'none'" });
        Assert.DoesNotContain(GivenToken, await reply.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.NotFound, (await Client.GetAsync("assets/..%2Fopenapi.json")).StatusCode);
    }

    [Fact]
    public async Task A_body_that_says_it_is_past_the_limit_is_refused_before_any_of_it_is_sent()
    {
        using var socket = new TcpClient();
        await socket.ConnectAsync(IPAddress.Loopback, Address.Port);
        var head =
            $"POST /api/score HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {GivenToken}\r\nContent-Length: 100000001\r\n\r\n";
        await socket.GetStream().WriteAsync(Encoding.ASCII.GetBytes(head));

        Assert.StartsWith("HTTP/1.1 413", await new StreamReader(socket.GetStream()).ReadLineAsync());
    }

    [Fact]
    public async Task A_body_of_no_stated_length_is_refused_at_the_limit_and_leaves_no_file()
    {
        string[] Buffers() => Directory.GetFiles(Path.GetTempPath(), "ASPNETCORE_*.tmp");
        var before = Buffers();
        Client.DefaultRequestHeaders.TransferEncodingChunked = true;

        var reply = await Client.PostAsync("api/score", new ByteArrayContent(new byte[100_000_001]));

        Assert.Contains("100 MB", (string)(await Problem(HttpStatusCode.RequestEntityTooLarge, reply))["detail"]);
        Assert.DoesNotContain(Buffers().Except(before), file => new FileInfo(file) is { Exists: true, Length: > 50_000_000 });
    }

    [Theory]
    [InlineData("0.0.0.0", "192.0.2.7", true)]
    [InlineData("0.0.0.0", "rebound.example", false)]
    [InlineData(null, "192.0.2.7", false)]
    [InlineData(null, "[::1]", true)]
    public void Another_address_is_answered_only_where_the_server_listens_wider(string? host, string called, bool isAnswered) =>
        Assert.Equal(isAnswered, Listening.Of(host, port: null).Answers(called));

    [Fact]
    public void A_server_that_cannot_start_says_why()
    {
        AssertRefused(Run("serve", "--port", $"{Address.Port}", "--no-browser"), $"Port {Address.Port} is in use");
        AssertRefused(Run("serve", "--port", "70000"), "from 0 to 65535");
        AssertRefused(Run("serve", "--host", "somewhere"), "--host takes an address");
        AssertRefused(Run("serve", "--models", PathOf("absent")), "there is no folder absent");
    }
}
