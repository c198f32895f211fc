using System.Diagnostics;
using static FinDsl.Testing.InstalledChromium;

namespace FinDsl.Testing;

/// <summary>A headless browser, for pages in local files.</summary>
internal static class Chromium
{
    public static string SkipReason => Repository.IsCi || Program is not null ? null : "Needs chromium on PATH";

    /// <summary>Opens a page, and gives what the browser prints.</summary>
    public static async Task<string> Open(string page, params string[] flags)
    {
        using var profile = new TempFolder();
        string[] arguments = ["--headless", .. QuietFlags, $"--user-data-dir={profile.Path}", .. flags, new Uri(page).AbsoluteUri];
        var start = new ProcessStartInfo(Program ?? "chromium", arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var browser = Process.Start(start);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var stop = patience.Token.Register(() => browser.Kill(entireProcessTree: true));
        var (output, error) = (browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
        await browser.WaitForExitAsync();
        Assert.True(browser.ExitCode == 0, await error);
        return await output;
    }
}

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.SkipReason;
}
