using FinDsl.Cli.Terminals;

namespace FinDsl.Cli.Sources;

/// <summary>Repeats a job whenever a <c>.fin</c> file changes, appears or goes.</summary>
internal static class Watch
{
    // Polling sees what file events miss: network drives, and editors that save by renaming.
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    public static ExitCode Repeat(IReadOnlyList<string> paths, Terminal terminal, Func<ExitCode> job)
    {
        var seen = StateOf(paths);
        var result = job();
        terminal.Messages.Remark(new("Watching for changes. Ctrl+C stops.", "Czekam na zmiany. Ctrl+C kończy."));
        var latest = seen;
        while (!terminal.Cancellation.WaitHandle.WaitOne(Interval))
        {
            // A file that is still changing is half saved.
            var before = latest;
            latest = StateOf(paths);
            if (latest == seen || latest != before)
                continue;

            seen = latest;
            var time = terminal.Clock.GetLocalNow();
            terminal.Messages.Write(page => page.Line());
            terminal.Messages.Remark(new($"Changed at {time:HH:mm:ss}.", $"Zmiana o {time:HH:mm:ss}."));
            try
            {
                result = job();
            }
            catch (Exception failure) when (Failures.IsExpected(failure))
            {
                terminal.Messages.Error(Failures.Describe(failure));
                result = ExitCode.NothingDone;
            }
        }
        return result;
    }

    private static string StateOf(IReadOnlyList<string> paths)
    {
        try
        {
            return string.Join(
                '\n', FinFiles.Find(paths).Select(file => $"{file} {File.GetLastWriteTimeUtc(file).Ticks} {new FileInfo(file).Length}"));
        }
        catch (Exception failure) when (Failures.IsExpected(failure))
        {
            return failure.Message;
        }
    }
}
