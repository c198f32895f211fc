using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace FinDsl.Package.Tests;

/// <summary>Runs samples/service, built from the packed packages, on a port of this machine that it picks itself.</summary>
[Collection(nameof(Packages))]
public sealed class ServiceTests(Packages packages) : IDisposable
{
    private readonly BlockingCollection<string> _log = [];
    private Process _service;

    [CloneFact]
    public async Task It_scores_an_upload_and_takes_only_a_sound_new_policy()
    {
        var project = packages.CopySample("service", "service");
        project.Succeed("dotnet", "build", "--output", "out");
        _service = project.Start("dotnet", "out/Service.dll", "--urls", "http://127.0.0.1:0");
        _service.OutputDataReceived += (_, line) => _log.Add(line.Data ?? "");
        _service.BeginOutputReadLine();
        var first = Logged("Loaded the policy ");
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(Logged("Now listening on: ")) };
        var policy = packages.Read("samples/service/policy.fin");

        // The filing's equity is 46% of its assets.
        Assert.Equal(("accept", first), await Upload(client));
        Assert.EndsWith($"by {first}", Logged("Decided 1234567890: "));

        packages.Write("service/policy.fin", policy.Replace("30%", "60%"));
        Assert.Contains("FIN0401", Logged("Kept the earlier policy: "));
        Assert.Equal(("accept", first), await Upload(client));

        packages.Write("service/policy.fin", policy.Replace("30%", "48%"));
        Assert.StartsWith("policy, zones: ", Logged("Changed: "));
        var second = Logged("Loaded the policy ");
        Assert.NotEqual(first, second);
        Assert.Equal(("review", second), await Upload(client));

        using var mistyped = await client.PostAsync("/score", new StringContent("""{"equty": 1}""", Encoding.UTF8, "application/json"));
        Assert.Equal(HttpStatusCode.BadRequest, mistyped.StatusCode);
        Assert.Contains("Did you mean 'equity'?", (string)JsonNode.Parse(await mistyped.Content.ReadAsStringAsync())["detail"]);
    }

    public void Dispose()
    {
        _service?.Kill(entireProcessTree: true);
        _service?.WaitForExit();
        _service?.Dispose();
        _log.Dispose();
    }

    /// <summary>Waits for a line of the log with this text, and gives the rest of it.</summary>
    private string Logged(string text)
    {
        while (_log.TryTake(out var line, TimeSpan.FromMinutes(2)))
        {
            if (line.Split(text, 2) is [_, var rest])
                return rest;
        }
        throw new TimeoutException($"The service did not log \"{text}\".");
    }

    private async Task<(string Zone, string Fingerprint)> Upload(HttpClient client)
    {
        using var response = await client.PostAsync("/score/filing.xml", new StringContent(packages.Read("samples/filing.xml")));
        var verdict = JsonNode.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync())["decisions"][0]["verdict"];
        return ((string)verdict["zone"], (string)verdict["fingerprint"]);
    }
}
