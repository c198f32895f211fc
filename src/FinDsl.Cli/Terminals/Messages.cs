using System.Text;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Terminals;

/// <summary>Standard error: errors, warnings and the progress bar, which makes way for them. Thread-safe.</summary>
internal sealed class Messages(Terminal terminal)
{
    private const int BarWidth = 24;

    private readonly Lock _gate = new();
    private readonly long _started = terminal.Clock.GetTimestamp();

    // Work that ends sooner than this shows no bar.
    private TimeSpan _nextDrawing = terminal.ErrorIsScreen ? TimeSpan.FromMilliseconds(500) : TimeSpan.MaxValue;
    private int _drawn;

    public Language Language { get; set; }

    public void Error(LocalText text) => Line(Language.Say("error: ", "błąd: "), Tone.Bad, text);

    public void Warning(LocalText text) => Line(Language.Say("warning: ", "uwaga: "), Tone.Doubtful, text);

    public void Remark(LocalText text) => Line("", Tone.Plain, text);

    public void Report(IEnumerable<LocalText> warnings, IEnumerable<LocalText> remarks)
    {
        foreach (var warning in warnings)
            Warning(warning);
        foreach (var remark in remarks)
            Remark(remark);
    }

    public void Write(Action<Page> write)
    {
        lock (_gate)
        {
            EraseBar();
            using var page = new Page(terminal.Error, terminal.Width, terminal.ErrorIsScreen && terminal.AllowsColour, Language);
            write(page);
        }
    }

    /// <summary>Shows how far the work is: as a bar where the share done is known, and in words.</summary>
    public void Progress(double? share, Func<LocalText> words)
    {
        lock (_gate)
        {
            var elapsed = terminal.Clock.GetElapsedTime(_started);
            if (elapsed < _nextDrawing)
                return;
            _nextDrawing = elapsed + TimeSpan.FromMilliseconds(100);

            var line = share is { } done
                ? $"[{new string('#', (int)(done * BarWidth)),-BarWidth}] {(int)(done * 100),3}%  {words().In(Language)}"
                : words().In(Language);
            line = line[..Math.Min(line.Length, terminal.Width - 1)].PadRight(_drawn);
            Send("\r" + line);
            _drawn = line.Length;
        }
    }

    public void EndProgress()
    {
        lock (_gate)
        {
            EraseBar();
            _nextDrawing = TimeSpan.MaxValue;
        }
    }

    private void Line(string label, Tone tone, LocalText text) => Write(page => page.Line(new(label, tone), text.In(Language)));

    private void EraseBar()
    {
        if (_drawn > 0)
            Send($"\r{new string(' ', _drawn)}\r");
        _drawn = 0;
    }

    private void Send(string text) => terminal.Error.Write(Encoding.UTF8.GetBytes(text));
}
