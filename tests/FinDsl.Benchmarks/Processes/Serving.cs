using System.Diagnostics;
using System.Text.RegularExpressions;
using FinDsl.Testing;
using PuppeteerSharp;

namespace FinDsl.Benchmarks.Processes;

/// <summary>The installed tool's server, on loopback: how soon the page follows an edit, and how it bears many callers.</summary>
internal static class Serving
{
    private const int Companies = 5000, Edits = 40, Clients = 50, Seconds = 60, SecondsBetweenLooks = 10;

    /// <summary>Runs in the page. From a key's edit to the first frame after the new picture is in place, the pause included.</summary>
    private const string TimeOneEdit = """
        (stretch, text) => new Promise((resolve) => {
          const [model, preview] = [monaco.editor.getModels()[0], document.querySelector("#preview")];
          const { range } = model.findMatches(stretch, false, true, true, null, false)[0];
          const started = performance.now();
          model.applyEdits([{ range, text }]);
          const watcher = new MutationObserver(() => {
            if (preview.ariaBusy === "true") return;
            watcher.disconnect();
            const moved = Number(document.querySelector("#picture:not(.stale) .tile b")?.textContent.replace(",", ""));
            requestAnimationFrame(() => setTimeout(() => resolve([performance.now() - started, moved])));
          });
          watcher.observe(preview, { attributes: true });
        })
        """;

    public static async Task MeasureAsync()
    {
        using var bench = new Bench();
        var start = new ProcessStartInfo(bench.InstallTool(), ["serve", "--port", "0", "--no-browser"]) { RedirectStandardOutput = true };
        start.Environment.Remove("FINDSL_TOKEN");
        using var server = Process.Start(start);
        try
        {
            var address = new Uri(Regex.Match(await server.StandardOutput.ReadLineAsync(), @"http://\S+").Value);
            await TypeAsync(address, bench.WriteTable(Companies));
            await LoadAsync(address, server, File.ReadAllBytes(bench.WriteTable(100)));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    private static async Task TypeAsync(Uri address, string table)
    {
        await using var browser = await Puppeteer.LaunchAsync(
            new() { ExecutablePath = InstalledChromium.Program, Args = InstalledChromium.QuietFlags });
        var page = await browser.NewPageAsync();
        await page.SetViewportAsync(new() { Width = 1400, Height = 860 });
        await page.GoToAsync(address.ToString());
        await page.WaitForSelectorAsync("#rows");
        await (await page.QuerySelectorAsync("#chooser")).UploadFileAsync(table);
        await page.WaitForFunctionAsync("() => document.querySelector('.paging')?.textContent.includes('5,000')");
        await page.ClickAsync("[data-action=tab][value=models]");

        Console.WriteLine("| Edited file | First edit, ms | Median | Slowest |\n|---|---|---|---|");
        await TimeAsync(page, "samples/trade_credit.fin", @"\* \d+ / sales", edit => $"* {400 + edit} / sales");
        await TimeAsync(page, "library/altman_z_prime.fin", @"0\.\d+ \* (?=\w)", edit => $"0.{900 + edit} * ");
        await TimeAsync(page, "library/polish_rating.fin", @"score = base.*", edit => $"score = base + {5 + edit}");
    }

    private static async Task TimeAsync(IPage page, string file, string stretch, Func<int, string> textOf)
    {
        await page.WaitForSelectorAsync("#preview[aria-busy=false]");
        await page.SelectAsync("select[name=file]", file);
        await page.WaitForFunctionAsync(
            "id => document.querySelector('#moves h3')?.textContent.startsWith(id)", Path.GetFileNameWithoutExtension(file));

        var times = new List<double>();
        for (var edit = 0; edit < Edits; edit++)
        {
            await Task.Delay(300);
            if (await page.EvaluateFunctionAsync<double?[]>(TimeOneEdit, stretch, textOf(edit)) is not [{ } time, > 0])
                throw new InvalidOperationException($"An edit to {file} moved nobody.");
            times.Add(time);
        }
        Console.WriteLine($"| {file} | {times[0]:0} | {times.Order().ElementAt(Edits / 2):0} | {times.Skip(1).Max():0} |");
    }

    /// <summary>Each reply must be the one that the same call got alone.</summary>
    private static async Task LoadAsync(Uri address, Process server, byte[] table)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address, "/") };
        client.DefaultRequestHeaders.Authorization = new("Bearer", address.Fragment["#token=".Length..]);
        var filing = File.ReadAllBytes(Bench.Filing);
        (string Path, byte[] Body)[] calls =
            [("api/score", filing), ("api/score?model=altman_z_prime", table), ("api/explain?model=poznanski", filing)];
        async Task<byte[]> CallAsync((string Path, byte[] Body) call)
        {
            using var reply = await client.PostAsync(call.Path, new ByteArrayContent(call.Body));
            return await reply.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync();
        }

        var (expected, clock, done) = (await Task.WhenAll(calls.Select(CallAsync)), Stopwatch.StartNew(), 0);
        var callers = Task.WhenAll(Enumerable.Range(0, Clients).Select(async first =>
        {
            for (var turn = first; clock.Elapsed.TotalSeconds < Seconds; turn++)
            {
                if (!(await CallAsync(calls[turn % calls.Length])).SequenceEqual(expected[turn % calls.Length]))
                    throw new InvalidOperationException("A reply under load differs from the same call's alone.");
                Interlocked.Increment(ref done);
            }
        }));

        Console.WriteLine($"\n| Seconds of {Clients} clients | Calls | Resident, MB |\n|---|---|---|");
        for (var second = SecondsBetweenLooks; second <= Seconds; second += SecondsBetweenLooks)
        {
            await Task.Delay(TimeSpan.FromSeconds(SecondsBetweenLooks));
            server.Refresh();
            Console.WriteLine($"| {second} | {done:N0} | {server.WorkingSet64 / 1e6:0} |");
        }
        await callers;
    }
}
