using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace FinDsl.Cli.Tests.Serving;

/// <summary>The page in headless Chromium. A script's error, a breach of its policy or a request to another host fails the test.</summary>
[Collection("Browser")]
public abstract class BrowserTest : ServerTest
{
    private readonly List<string> _faults = [];
    private IBrowser _browser;

    protected IPage Tab { get; private set; }

    public override async Task DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        await base.DisposeAsync();
        Assert.Empty(_faults);
    }

    protected async Task Visit(string language = "en")
    {
        _browser = await Puppeteer.LaunchAsync(
            new() { ExecutablePath = InstalledChromium.Program, Args = InstalledChromium.QuietFlags, Timeout = 120_000 });
        Tab = await _browser.NewPageAsync();
        Tab.DefaultTimeout = Tab.DefaultNavigationTimeout = 120_000;
        Tab.PageError += (_, error) => Note(!error.Message.Contains("Canceled"), error.Message);
        Tab.Console += (_, said) => Note(said.Message.Text.Contains("Content Security Policy"), said.Message.Text);
        Tab.Request += (_, sent) =>
            Note(sent.Request.Url is ['h', ..] url && new Uri(url).Authority != Address.Authority, sent.Request.Url);
        await Tab.SetViewportAsync(new() { Width = 1400, Height = 860 });
        await Tab.Client.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = Folder });
        await Tab.GoToAsync($"{Client.BaseAddress}?lang={language}{Address.Fragment}");
        await Tab.WaitForSelectorAsync("#rows");
    }

    protected async Task Until(string selector, string text)
    {
        const string Has = "(selector, text) => document.querySelector(selector)?.textContent.replaceAll('\\u00a0', ' ').includes(text)";
        try
        {
            await Tab.WaitForFunctionAsync(Has, new WaitForFunctionOptions { PollingInterval = 30 }, selector, text);
        }
        catch (WaitTaskTimeoutException)
        {
            Assert.Fail($"{selector} never had '{text}': {string.Join('\n', await Texts($"{selector}, #alert"))}");
        }
    }

    protected Task<string[]> Texts(string selector) =>
        Tab.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(one => one.textContent)", selector);

    /// <summary>As a keyboard does it.</summary>
    protected async Task Press(string selector)
    {
        await (await Tab.WaitForSelectorAsync(selector, new() { Visible = true })).FocusAsync();
        await Tab.Keyboard.PressAsync("Enter");
    }

    protected async Task WithControl(string key)
    {
        await Tab.Keyboard.DownAsync("Control");
        await Tab.Keyboard.PressAsync(key);
        await Tab.Keyboard.UpAsync("Control");
    }

    protected Task Drop(string path) => Tab.EvaluateFunctionAsync(
        """
        (name, content) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }
        """,
        Path.GetFileName(path),
        Convert.ToBase64String(File.ReadAllBytes(path)));

    /// <summary>Selects a stretch of the editor's text, and types over it.</summary>
    protected async Task Retype(string stretch, string typed)
    {
        await Tab.EvaluateFunctionAsync(
            """
            (stretch) => {
              const editor = monaco.editor.getEditors()[0];
              editor.setSelection(editor.getModel().findMatches(stretch, false, false, true, null, false)[0].range);
              editor.focus();
            }
            """,
            stretch);
        await Tab.Keyboard.TypeAsync(typed, new TypeOptions { Delay = 20 });
    }

    protected Task<string> EditorText() => Tab.EvaluateExpressionAsync<string>("monaco.editor.getEditors()[0].getValue()");

    protected async Task<string> Downloaded(string name)
    {
        for (var tries = 0; tries < 1200 && new FileInfo(PathOf(name)) is not { Exists: true, Length: > 0 }; tries++)
            await Task.Delay(100);
        return PathOf(name);
    }

    /// <summary>Leaves a picture in <c>artifacts/screenshots</c>, for people to look at.</summary>
    protected async Task Screenshot(string name)
    {
        // The editor asks for its colours a moment after an edit.
        await Task.Delay(TimeSpan.FromSeconds(1));
        await Tab.ScreenshotAsync(Path.Join(Directory.CreateDirectory(Repository.PathOf("artifacts/screenshots")).FullName, name + ".png"));
    }

    private void Note(bool isFault, string what)
    {
        lock (_faults)
            _faults.AddRange(isFault ? [what] : []);
    }
}
