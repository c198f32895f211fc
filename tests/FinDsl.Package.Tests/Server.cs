using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace FinDsl.Package.Tests;

/// <summary>A running <c>findsl serve</c>, called at the address and with the token that it printed.</summary>
internal sealed partial class Server(Process process) : IDisposable
{
    private readonly HttpClient _client = new(new HttpClientHandler { UseProxy = false });

    public string Greeting { get; private set; }

    public static async Task<Server> StartAsync(Shell shell, string program, params string[] arguments)
    {
        var server = new Server(shell.Start(program, [.. arguments, "--port", "0", "--no-browser"]));
        try
        {
            await server.ConnectAsync().WaitAsync(TimeSpan.FromMinutes(2));
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    public async Task<double> ScoreAsync(string model, string file)
    {
        var rows = await ReadAsync(_client.PostAsync($"/api/score?model={model}", new StringContent(file)));
        return (double)rows[0]["score"];
    }

    /// <summary>Saves as the page does, and gives the version that a later save must name.</summary>
    public async Task<string> SaveAsync(string file, string text, string version = null)
    {
        var saved = await ReadAsync(_client.PostAsJsonAsync("/page/save", new { shelf = "folder", file, text, baseline = "", version }));
        return (string)saved["version"];
    }

    public async Task<HttpStatusCode> StatusWithoutTokenAsync(string path)
    {
        using var stranger = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = _client.BaseAddress };
        using var response = await stranger.GetAsync(path);
        return response.StatusCode;
    }

    public void Dispose()
    {
        _client.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private static async Task<JsonNode> ReadAsync(Task<HttpResponseMessage> call)
    {
        using var response = await call;
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, body);
        return JsonNode.Parse(body);
    }

    private async Task ConnectAsync()
    {
        var errors = process.StandardError.ReadToEndAsync();
        Greeting = await process.StandardOutput.ReadLineAsync() ?? await errors;
        var address = Address().Match(Greeting);
        Assert.True(address.Success, $"The server gave no address: {Greeting}");
        _client.BaseAddress = new(address.Groups["root"].Value);
        _client.DefaultRequestHeaders.Authorization = new("Bearer", address.Groups["token"].Value);
    }

    [GeneratedRegex(@"(?<root>http://127\.0\.0\.1:\d+/)\S*#token=(?<token>\w+)")]
    private static partial Regex Address();
}
