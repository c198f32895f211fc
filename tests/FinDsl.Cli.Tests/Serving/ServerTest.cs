using System.IO.Pipelines;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FinDsl.Cli.Terminals;

namespace FinDsl.Cli.Tests.Serving;

/// <summary>Runs <c>findsl serve</c> in this process, on loopback, over a folder <c>models</c> of the test's own.</summary>
public abstract class ServerTest : CommandTest, IAsyncLifetime
{
    private readonly TaskCompletionSource _ended = new();
    private Task<ExitCode> _serving;

    /// <summary>The page's address, as it was printed.</summary>
    protected Uri Address { get; private set; }

    /// <summary>It sends the token.</summary>
    protected HttpClient Client { get; private set; }

    protected virtual string GivenToken => null;

    public virtual async Task InitializeAsync()
    {
        var (output, stop) = (new Pipe(), new CancellationTokenSource());
        _ = _ended.Task.ContinueWith(_ => stop.Cancel(), TaskScheduler.Default);
        var terminal = new Terminal(Stream.Null, output.Writer.AsStream(), output.Writer.AsStream())
        {
            Cancellation = stop.Token,
            Variables = name => name == "FINDSL_TOKEN" ? GivenToken : null,
        };
        string[] arguments = ["serve", "--models", Directory.CreateDirectory(PathOf("models")).FullName, "--port", "0", "--no-browser"];
        _serving = Task.Factory.StartNew(() => Tool.Run(arguments, terminal), TaskCreationOptions.LongRunning);

        var line = await new StreamReader(output.Reader.AsStream()).ReadLineAsync();
        Address = new(Assert.Single(Regex.Matches(line, @"http://\S+")).Value);
        Client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(Address, "/") };
        Client.DefaultRequestHeaders.Authorization = new("Bearer", GivenToken ?? Address.Fragment["#token=".Length..]);
    }

    public virtual async Task DisposeAsync()
    {
        Client.Dispose();
        _ended.SetResult();
        Assert.Equal(ExitCode.Done, await _serving);
    }

    protected static async Task<JsonNode> Problem(HttpStatusCode status, HttpResponseMessage reply)
    {
        Assert.Equal((status, "application/problem+json"), (reply.StatusCode, reply.Content.Headers.ContentType?.MediaType));
        var problem = await reply.Content.ReadFromJsonAsync<JsonNode>();
        Assert.Equal((int)status, (int)problem["status"]);
        return problem;
    }

    protected static async Task<JsonNode> Json(HttpResponseMessage reply)
    {
        Assert.True(reply.IsSuccessStatusCode, await reply.Content.ReadAsStringAsync());
        return await reply.Content.ReadFromJsonAsync<JsonNode>();
    }

    protected Task<HttpResponseMessage> Post(string address, string body) => Client.PostAsync(address, new StringContent(body));

    protected Task<HttpResponseMessage> Page(string call, object body) => Client.PostAsJsonAsync($"page/{call}", body);
}
